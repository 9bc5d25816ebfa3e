// A library drops an attribute of a type that it does not take, such as a URL. Redaction can make
// text of it, which the library would then send.
import {
  isContainer,
  isObject,
  isPlainObject,
  isUint8Array,
  setField,
  stored,
} from '@blackbar/classify';
import { SAFE } from '@blackbar/engine';
import { hasMarks } from './marks.js';

/** Stands for such an attribute. It holds nothing, and the library does with it as with the original. */
export const DROPPED: object = Object.freeze(new (class Dropped {})());

/** Whether an object is the program's own, and not one that is meant to be turned into its result. */
export function isUnwrapped(value: unknown): value is object {
  return isObject(value) && !isContainer(value) && !(SAFE in value) && !hasMarks(value);
}

/** Whether a value is or holds an instance of a class. No getter runs. */
export function holdsInstance(value: unknown): boolean {
  const objects = new Set([value]);
  for (const each of objects) {
    if (!isUnwrapped(each) || isUint8Array(each)) continue;
    if (!Array.isArray(each) && !isPlainObject(each)) return true;
    for (const key of Object.keys(each)) {
      const inner = stored(each, key);
      if (isObject(inner)) objects.add(inner);
    }
  }
  return false;
}

/** `shown`, a redacted copy, less the text that was made of an instance. It is changed in place. */
export function withInstancesDropped(value: unknown, shown: unknown, seen = new Set()): unknown {
  if (shown === value || !isUnwrapped(value) || isUint8Array(value)) return shown;
  if (!Array.isArray(value) && !isPlainObject(value)) return isObject(shown) ? shown : DROPPED;
  if (!isObject(shown) || seen.has(shown)) return shown;
  seen.add(shown);
  for (const key of Object.keys(shown)) {
    const inner = stored(value, key);
    if (isObject(inner) && withInstancesDropped(inner, shown[key], seen) === DROPPED)
      setField(shown, key, DROPPED);
  }
  return shown;
}
