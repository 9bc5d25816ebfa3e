import type { SensitiveMap } from '../containers/sensitive-map.js';
import type { Classified, Declassifiable } from '../core.js';
import { whileDeclassifying } from '../values/declassifying.js';
import { builtinOf, hasToJson, setField } from '../values/objects.js';
import { isObject } from '../values/protocol.js';
import { opened, placeOf, stepTo } from './opening.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a class is one too
type NoJson = undefined | symbol | Function;

type JsonKey<T, K extends keyof T> = K extends symbol
  ? never
  : 0 extends 1 & T[K]
    ? K
    : T[K] extends NoJson
      ? never
      : K;

type JsonItem<T> = T extends NoJson ? null : DeclassifiedJson<T>;

type JsonOf<T> = T extends string | number | boolean | null
  ? T
  : T extends NoJson
    ? undefined
    : T extends bigint
      ? never
      : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? Record<string, never>
        : T extends readonly unknown[]
          ? { [K in keyof T]: JsonItem<T[K]> }
          : T extends object
            ? { [K in keyof T as JsonKey<T, K>]: DeclassifiedJson<T[K]> }
            : T;

/** What JSON would hold of `T` if each container were its value. */
export type DeclassifiedJson<T> = 0 extends 1 & T
  ? T
  : T extends Declassifiable<infer V>
    ? DeclassifiedJson<V>
    : T extends Classified | SensitiveMap<unknown, unknown>
      ? never
      : T extends { toJSON(...args: never[]): infer J }
        ? J extends Declassifiable<infer V>
          ? DeclassifiedJson<V>
          : JsonOf<J>
        : JsonOf<T>;

function refuse(what: string, path: string, fix: string): never {
  throw new TypeError(
    `declassify() met ${what} at ${placeOf(path)}, which JSON cannot hold. ${fix}`,
  );
}

/** Follows the steps of `JSON.stringify`, and gives what `JSON.parse` would make of its text. */
export function asJson(
  given: unknown,
  key = '',
  path = '',
  ancestors = new Set<object>(),
): unknown {
  let value = opened(given, path);
  const holder = typeof value === 'bigint' ? Object(value) : value;
  if (isObject(holder) && hasToJson(holder)) {
    const json = whileDeclassifying(() => holder.toJSON(key));
    value = opened(json, path);
    // A container that stands for a date must give that date's JSON.
    if (value !== json) return asJson(value, key, path, ancestors);
  }
  if (isObject(value) && builtinOf(value) === 'boxed') value = value.valueOf();
  if (typeof value === 'bigint') refuse('a bigint', path, 'Make it a string or a number.');
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (!isObject(value)) return value;

  // A `toJSON` gives a new object each time, so its owner counts too.
  const links = isObject(holder) ? [holder, value] : [value];
  if (links.some((link) => ancestors.has(link))) refuse('a cycle', path, 'Leave the link out.');
  for (const link of links) ancestors.add(link);
  let copy: unknown[] | Record<string, unknown>;
  if (Array.isArray(value)) {
    copy = Array.from(
      value,
      (item, at) => asJson(item, `${at}`, `${path}[${at}]`, ancestors) ?? null,
    );
  } else {
    copy = {};
    for (const name of Object.keys(value)) {
      const field = asJson(value[name], name, path + stepTo(name), ancestors);
      if (field !== undefined) setField(copy, name, field);
    }
  }
  for (const link of links) ancestors.delete(link);
  return copy;
}
