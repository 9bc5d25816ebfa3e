import type { SensitiveMap } from '../containers/sensitive-map.js';
import type { Classified, Declassifiable } from '../core.js';
import { builtinOf, isPlainObject, isUint8Array, setField, typeNameOf } from '../values/objects.js';
import { isContainer, isObject, SEALED } from '../values/protocol.js';
import { dataKeysOf } from '../values/record-keys.js';
import { openForUser } from '../values/tracking.js';
import { planOf } from './plan.js';

type AnyFunction = (...args: never[]) => unknown;
type Kept =
  | AnyFunction
  | Date
  | URL
  | RegExp
  | Error
  | ArrayBufferView
  | ArrayBuffer
  | { toJSON(): string | number };
type DataKey<T, K extends keyof T> = K extends symbol
  ? never
  : 0 extends 1 & T[K]
    ? K
    : T[K] extends AnyFunction
      ? never
      : K;

/** `T` with each container replaced by its value, and with no methods. */
export type Declassified<T> =
  T extends Declassifiable<infer V>
    ? Declassified<V>
    : T extends Classified | SensitiveMap<unknown, unknown>
      ? never
      : T extends Kept | string | number | bigint | boolean
        ? T
        : T extends ReadonlyMap<infer K, infer V>
          ? Map<Declassified<K>, Declassified<V>>
          : T extends ReadonlySet<infer V>
            ? Set<Declassified<V>>
            : T extends readonly unknown[]
              ? { [K in keyof T]: Declassified<T[K]> }
              : T extends object
                ? { [K in keyof T as DataKey<T, K>]: Declassified<T[K]> }
                : T;

class Copier {
  private readonly copies = new Map<object, unknown>();
  /** How many containers and marked records have been met. */
  private found = 0;

  copy(value: unknown, path: string): unknown {
    if (!isObject(value)) return value;
    if (isContainer(value) && 'declassify' in value) {
      this.found++;
      return this.copy(openForUser(value), path);
    }
    if (isContainer(value) || value[SEALED]) {
      throw new TypeError(
        `declassify() met ${typeNameOf(value)} at ${path.replace(/^\./, '') || 'the root'}, which is not Declassifiable. Leave it out of the record, or use a type that extends Declassifiable.`,
      );
    }
    if (!this.copies.has(value)) return this.object(value, path);
    const copy = this.copies.get(value);
    // An earlier copy may hold declassified values, so its holder must be a copy too.
    if (copy !== value) this.found++;
    return copy;
  }

  private remember<T>(value: object, copy: T): T {
    this.copies.set(value, copy);
    return copy;
  }

  private object(value: object, path: string): unknown {
    // Positions stand for the keys of a map, which are often data.
    const item = (inner: unknown, at: number): unknown => this.copy(inner, `${path}[${at}]`);
    switch (builtinOf(value)) {
      case 'array': {
        const copy = this.remember<unknown[]>(value, []);
        for (const inner of value as unknown[]) copy.push(item(inner, copy.length));
        return copy;
      }
      case 'set': {
        const copy = this.remember(value, new Set());
        [...(value as Set<unknown>)].forEach((inner, at) => copy.add(item(inner, at)));
        return copy;
      }
      case 'map': {
        const copy = this.remember(value, new Map());
        [...(value as Map<unknown, unknown>)].forEach(([key, inner], at) =>
          copy.set(item(key, at), item(inner, at)),
        );
        return copy;
      }
      case 'date':
        return new Date(value as Date);
      case 'url':
        return new URL((value as URL).href);
      case 'bytes':
        // Buffer's own `slice` shares memory; this one copies, and keeps the type.
        return isUint8Array(value)
          ? Uint8Array.prototype.slice.call(value)
          : structuredClone(value);
      default:
        return this.fields(value as Record<string, unknown>, path);
    }
  }

  private fields(value: Record<string, unknown>, path: string): unknown {
    const foundBefore = this.found;
    if (planOf(value)) this.found++;
    const copy = this.remember<Record<string, unknown>>(value, {});
    const keys = dataKeysOf(value);
    for (const key of keys) {
      const step = /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : '.*';
      if (typeof value[key] !== 'function') setField(copy, key, this.copy(value[key], path + step));
    }
    // A copy of its fields would ruin a decimal, an object id or an error.
    const isValueObject =
      !isPlainObject(value) &&
      (keys.length === 0 || 'toJSON' in value || builtinOf(value) !== undefined);
    return isValueObject && this.found === foundBefore ? this.remember(value, value) : copy;
  }
}

/**
 * A deep plain copy with every raw value, for storage or a response. It throws at a container that
 * is not `Declassifiable`.
 */
export function declassify<T>(record: T): Declassified<T> {
  return new Copier().copy(record, '') as Declassified<T>;
}
