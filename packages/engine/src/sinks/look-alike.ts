// Empty objects that a logger will take for the one that they replace.
import { builtinOf, defineHidden, INSPECT, REDACTION_FAILED, typeNameOf } from '@blackbar/classify';
import { forgiving } from './private-state.js';
import type { Fields } from './sink.js';

const namesakes = new WeakMap<object, object>();

/** A prototype with the name of `value`'s class and none of its methods or marks. */
function namesakeOf(value: object, base: new () => object): object {
  const prototype = Object.getPrototypeOf(value) as object;
  let namesake = namesakes.get(prototype);
  if (namesake === undefined) {
    const name = typeNameOf(value);
    namesake = { [name]: class extends base {} }[name]!.prototype;
    namesakes.set(prototype, namesake);
  }
  return namesake;
}

/** A class's own printing may read private fields, which a copy lacks. */
function guardPrinting(copy: Fields): void {
  for (const key of [INSPECT, 'toString']) {
    const method = copy[key];
    if (typeof method !== 'function' || method === Object.prototype.toString) continue;
    defineHidden(copy, key, (...args: unknown[]) => {
      try {
        return method.apply(copy, args);
      } catch {
        return REDACTION_FAILED;
      }
    });
  }
}

/** An empty object of `value`'s kind and class. A marked class would put placeholders back. */
export function lookAlikeOf(value: object, isMarked: boolean): Fields {
  const builtin = builtinOf(value);
  const base: new () => object =
    builtin === 'array'
      ? Array
      : builtin === 'map'
        ? Map
        : builtin === 'set'
          ? Set
          : builtin === 'error'
            ? Error
            : Object;
  let prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === base.prototype && builtin !== 'error') return new base() as Fields;

  const isDomException =
    builtin === 'error' && (value as Fields)[Symbol.toStringTag] === 'DOMException';
  if (isMarked || isDomException) prototype = namesakeOf(value, base);
  else prototype = forgiving(value);
  const copy = (
    base === Object ? Object.create(prototype) : Object.setPrototypeOf(new base(), prototype)
  ) as Fields;
  if (builtin === 'error') delete copy.stack;
  guardPrinting(copy);
  return copy;
}

/** What a getter gives, redacted when it is asked for. */
export class Deferred {
  constructor(readonly get: () => unknown) {}
}

/** The console prints a getter as `[Getter]`, so it stays one unless `asData`. */
export function defineLike(
  copy: object,
  source: object,
  key: string | symbol,
  value: unknown,
  asData: boolean,
): void {
  const own = Object.getOwnPropertyDescriptor(source, key);
  const isOrdinary = own?.enumerable === true && own.get === undefined;
  // Assignment is several times as fast, and does the same where no prototype has the key.
  if (isOrdinary && !(key in copy)) return void ((copy as Fields)[key] = value);
  // An inherited key is an error's name or message, or else a marked accessor.
  const enumerable = own?.enumerable ?? builtinOf(source) !== 'error';
  const isGetter = own?.get !== undefined && enumerable && !asData;
  Object.defineProperty(copy, key, {
    enumerable,
    configurable: true,
    ...(isGetter
      ? { get: value instanceof Deferred ? value.get : () => value, set: own.set && (() => {}) }
      : { value, writable: true }),
  });
}
