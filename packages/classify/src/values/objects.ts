import { isObject } from './protocol.js';

export type Builtin = 'array' | 'bytes' | 'date' | 'url' | 'map' | 'set' | 'error' | 'boxed';

const BUILTINS = new Map<string, Builtin>([
  ['Date', 'date'],
  ['URL', 'url'],
  ['Map', 'map'],
  ['Set', 'set'],
  ['Error', 'error'],
  ['DOMException', 'error'],
  ['ArrayBuffer', 'bytes'],
  ['SharedArrayBuffer', 'bytes'],
  ['String', 'boxed'],
  ['Number', 'boxed'],
  ['Boolean', 'boxed'],
  ['BigInt', 'boxed'],
]);

export function tagOf(value: object): string {
  const text = Object.prototype.toString.call(value);
  // Cutting makes a new string, which is slow to compare and to look up.
  return text === '[object Object]' ? 'Object' : text.slice(8, -1);
}

/** Goes by the tag, since `instanceof` fails for objects of another realm, as under Jest. */
export function builtinOf(value: object): Builtin | undefined {
  if (Array.isArray(value)) return 'array';
  if (ArrayBuffer.isView(value)) return 'bytes';
  if (value instanceof Error) return 'error';
  return value.constructor === Object ? undefined : BUILTINS.get(tagOf(value));
}

/** Bun alone gives some web types a `toJSON`, which would show there what no other host shows. */
export function hasToJson(value: object): value is { toJSON(key?: string): unknown } {
  const { toJSON } = value as { toJSON?: unknown };
  return (
    typeof toJSON === 'function' && !/^(?:Headers|URLSearchParams|FormData)$/.test(tagOf(value))
  );
}

/** An object and its prototypes. */
export function chainOf<T extends object>(value: T | null): T[] {
  return value === null ? [] : [value, ...chainOf<T>(Object.getPrototypeOf(value))];
}

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A view, not a copy, of a buffer or of any view of one. */
export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

export function isUint8Array(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';
}

/** The name of a value's class. It comes from code: the value's own properties are data. */
export function typeNameOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  try {
    const type: unknown = Object.getPrototypeOf(value)?.constructor;
    if (typeof type === 'function' && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(type.name)) {
      return type.name;
    }
  } catch {
    // A revoked proxy has no prototype to ask.
  }
  return 'Object';
}

/** Reads an own field, and runs no getter. */
export function stored(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** `holder[key]`, or `undefined` where that is no object or its getter throws. */
export function tryRead(holder: unknown, key: PropertyKey): unknown {
  try {
    return isObject(holder) ? holder[key] : undefined;
  } catch {
    return undefined;
  }
}

/** Assignment, except that `__proto__` is a key like any other. */
export function setField(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** Defines a property that is not enumerable, as a class's methods are. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    (isObject(value) || typeof value === 'function') &&
    typeof (value as { then?: unknown }).then === 'function'
  );
}
