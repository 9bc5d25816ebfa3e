// Empty objects that a logger will take for the one that they replace.
import {
  blankOf,
  builtinOf,
  defineHidden,
  type Fields,
  INSPECT,
  namesakeOf,
  REDACTION_FAILED,
} from '@blackbar/classify';
import { forgiving } from './private-state.js';

const ORDINARY = new Set<unknown>([Object, Array, Map, Set].map((type) => type.prototype));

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
  const isDomException =
    builtin === 'error' && (value as Fields)[Symbol.toStringTag] === 'DOMException';
  const isOrdinary = ORDINARY.has(Object.getPrototypeOf(value));
  const isNamesake = (isMarked || isDomException) && !isOrdinary;
  const copy = blankOf(builtin, isNamesake ? namesakeOf(value, builtin) : forgiving(value));
  if (!isOrdinary) guardPrinting(copy);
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
