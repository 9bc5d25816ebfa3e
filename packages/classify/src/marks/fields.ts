// Reads and copies the fields of any object, and never changes it.
import { builtinOf, defineHidden, stored } from '../values/objects.js';
import { orFailed } from '../values/placeholder.js';
import { type Fields, INSPECT } from '../values/protocol.js';
import { planOf } from './plan.js';

/** In place of a value: the copy has no such field. */
export const LEFT_OUT = Symbol();

/** Inside `readingOnce`: what each record's marked getters gave. */
let gotten: Map<object, Map<string, unknown>> | undefined;

/** Runs `job`, in which `get` and `read` run each marked getter of a record once. */
export function readingOnce<T>(job: () => T): T {
  if (gotten !== undefined) return job();
  gotten = new Map();
  try {
    return job();
  } finally {
    gotten = undefined;
  }
}

/** `holder[key]`. It throws where its getter does. */
export function get(holder: object, key: string): unknown {
  if (gotten === undefined || !planOf(holder)?.accessors.includes(key))
    return (holder as Fields)[key];
  let values = gotten.get(holder);
  if (values === undefined) gotten.set(holder, (values = new Map()));
  if (!values.has(key)) values.set(key, (holder as Fields)[key]);
  return values.get(key);
}

/** Reads a field or a dotted path, and gives `undefined` where its getter throws. */
export function read(holder: object, key: string): unknown {
  try {
    if (!key.includes('.') || key in holder) return get(holder, key);
    const step = (value: unknown, name: string): unknown =>
      Array.isArray(value) ? value.map((item) => step(item, name)) : (value as Fields)?.[name];
    return key.split('.').reduce(step, holder);
  } catch {
    return undefined;
  }
}

/** A shallow copy of the same type, with other values under some keys. */
export function withChanges(holder: object, changes: Map<string, unknown>): object {
  if (changes.size === 0) return holder;
  const fields = Object.getOwnPropertyDescriptors(holder) as PropertyDescriptorMap;
  for (const [key, value] of changes) {
    if (value === LEFT_OUT) delete fields[key];
    else fields[key] = { value, enumerable: true, writable: true, configurable: true };
  }
  if (Array.isArray(holder)) return Object.defineProperties([], fields);
  const copy = Object.create(Object.getPrototypeOf(holder), fields);
  const inspect = copy[INSPECT];
  // It may read private fields, which a copy lacks, and the console does not catch that.
  if (typeof inspect === 'function' && !planOf(copy))
    defineHidden(copy, INSPECT, (...args: unknown[]) => orFailed(() => inspect.apply(copy, args)));
  return copy;
}

/** An object, list or map with what `change` makes of each part, or itself where that changes none. */
export function mapped(
  holder: object,
  change: (value: unknown, key: string) => unknown,
  keys = Object.keys(holder),
): object {
  const isMap = builtinOf(holder) === 'map';
  const pairs = isMap
    ? (holder as Map<string, unknown>)
    : keys.map((key) => [key, stored(holder, key)] as const);
  const changes = new Map<string, unknown>();
  for (const [key, value] of pairs) {
    const shown = change(value, typeof key === 'string' ? key : '');
    if (!Object.is(shown, value)) changes.set(key, shown);
  }
  if (!isMap || changes.size === 0) return withChanges(holder, changes);
  return new Map([...new Map([...pairs, ...changes])].filter(([, value]) => value !== LEFT_OUT));
}
