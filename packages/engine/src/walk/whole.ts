import { builtinOf } from '@blackbar/classify';

/** Whether an object is one piece of data, with no parts to visit. */
export function isWhole(value: object): boolean {
  const builtin = builtinOf(value);
  return builtin === 'date' || builtin === 'url' || builtin === 'bytes' || builtin === 'boxed';
}
