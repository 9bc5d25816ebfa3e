import type { SensitiveMap } from '../containers/sensitive-map.js';
import type { Classified, Declassifiable } from '../core.js';
import { isObject } from '../values/protocol.js';
import { asJson, type DeclassifiedJson } from './declassify-json.js';
import { plainCopy } from './plain-copy.js';

type AnyFunction = (...args: never[]) => unknown;
type Kept =
  | AnyFunction
  | Date
  | URL
  | RegExp
  | Error
  | ArrayBufferView
  | ArrayBuffer
  | { toJSON(): string | number }
  // `Prisma.sql`
  | { readonly strings: readonly string[]; readonly values: unknown[]; readonly statement: string };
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

interface AsJson {
  /** Gives what JSON would hold had nothing been classified, so each `toJSON` has its say. */
  as: 'json';
}

/**
 * A deep plain copy with every raw value, for storage or a response. It throws at a container that
 * is not `Declassifiable`. In place of `options` it takes the index or key that a `map` passes.
 */
export function declassify<T, O extends AsJson | number | string | undefined = undefined>(
  record: T,
  options?: O,
): O extends AsJson ? DeclassifiedJson<T> : Declassified<T>;
export function declassify(record: unknown, options?: unknown, list?: unknown): unknown {
  const form = isObject(options) ? options.as : undefined;
  if (form === 'json') return asJson(record);
  // Passed over, a slip would bring back what a `toJSON` withholds.
  if (form !== undefined || (options === 'json' && list === undefined))
    throw new TypeError("declassify() takes one option, written { as: 'json' }.");
  return plainCopy(record);
}
