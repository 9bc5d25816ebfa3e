// Marking a class replaces its `toJSON` and its custom inspection. This keeps the replaced methods, and calls them.
import { askOrms } from '../models/index.js';
import { chainOf, defineHidden, stored } from '../values/objects.js';
import { INSPECT, REPLACED } from '../values/protocol.js';

export type Printer = 'toJSON' | typeof INSPECT;
type Method = (this: object, ...args: unknown[]) => unknown;

/** Records whose class's own method is running, and may call the one of `super`. */
const running = { toJSON: new Set<object>(), [INSPECT]: new Set<object>() };

function unreplaced(method: unknown): Method | undefined {
  if (typeof method !== 'function') return undefined;
  return (REPLACED in method ? (method[REPLACED] ?? undefined) : method) as Method | undefined;
}

function ormDefaultOf(value: object, name: Printer): Method | undefined {
  return name === 'toJSON' ? askOrms('defaultToJsonOf', value) : undefined;
}

/** The method that an object would have if nothing were marked. */
export function ownMethodOf(value: object | null, name: Printer): Method | undefined {
  const method: unknown = value && Reflect.get(value, name);
  if (typeof method !== 'function') return undefined;
  return (
    unreplaced(method) ??
    ownMethodOf(Object.getPrototypeOf(value), name) ??
    ormDefaultOf(value!, name)
  );
}

/** Calls the method that `ownMethodOf` finds. With no such method, it returns the record. */
export function callOwn(record: object, name: Printer, args: unknown[]): unknown {
  const method = ownMethodOf(record, name);
  if (method === undefined) return record;
  const isOutermost = !running[name].has(record);
  running[name].add(record);
  try {
    return method.apply(record, args);
  } finally {
    if (isOutermost) running[name].delete(record);
  }
}

/** Whether a class's own `toJSON` is running, which may be gathering the results of other records. */
export function isInOwnToJson(): boolean {
  return running.toJSON.size > 0;
}

export function replaceMethod(
  prototype: object,
  name: Printer,
  print: (record: object, args: unknown[]) => unknown,
): void {
  const replaced = unreplaced(stored(prototype, name));
  function ours(this: object, ...args: unknown[]): unknown {
    if (!running[name].has(this)) return print(this, args);
    const own =
      replaced ?? ownMethodOf(Object.getPrototypeOf(prototype), name) ?? ormDefaultOf(this, name);
    return own === undefined ? { ...this } : own.apply(this, args);
  }
  defineHidden(ours, REPLACED, replaced ?? null);
  // Code that copies with `for…in` takes an enumerable method along, and must still find one.
  const owner = chainOf(prototype).find((link) => Object.hasOwn(link, name));
  const enumerable =
    owner !== undefined && Object.getOwnPropertyDescriptor(owner, name)!.enumerable;
  Object.defineProperty(prototype, name, {
    value: ours,
    enumerable,
    writable: true,
    configurable: true,
  });
}
