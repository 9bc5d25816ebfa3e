import { isObject, isPlainObject, type RecordPlan } from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { isWhole } from '../walk/whole.js';
import { lookAlikeOf } from './look-alike.js';
import { fieldsOf, itemsOf, jsonOf } from './parts.js';
import type { Fields, Sink, Visitor } from './sink.js';

const { isRawJSON } = JSON as { isRawJSON?(value: unknown): boolean };

function contentsOf(
  walk: Visitor,
  value: Fields,
  place: Place,
  plan: RecordPlan | undefined,
  isForText: boolean,
): unknown {
  if (Array.isArray(value)) return itemsOf(walk, value, place);
  const copy = fieldsOf(walk, value, place, plan);
  // As an arrow function, a record's own would read the original and not the copy.
  if (plan !== undefined && typeof copy.toJSON === 'function') delete copy.toJSON;
  if (isForText || isPlainObject(value)) return copy;
  // A hook may call the methods of its class.
  const instance = lookAlikeOf(value, plan !== undefined);
  return Object.defineProperties(instance, Object.getOwnPropertyDescriptors(copy));
}

function sinkOf(isAlwaysCopied: boolean): Sink {
  return {
    route: 'json',
    oddLeaf: (value) => value,

    object(walk, value, place, plan, key) {
      if (isWhole(value)) return value;
      const { result, outcome } = walk.track(() => {
        const hasToJson = key !== null && !plan && typeof value.toJSON === 'function';
        const json = hasToJson ? jsonOf(walk, value, key) : value;
        if (json !== value) return walk.visit(json, place, null);
        return contentsOf(walk, value, place, plan, isAlwaysCopied);
      });
      const staysItself = !isAlwaysCopied || isRawJSON?.(value);
      if (outcome === 'same' && plan === undefined && staysItself) return value;
      // JSON follows one `toJSON`, and never that of its result.
      return key !== null && isObject(result) && typeof result.toJSON === 'function'
        ? { toJSON: () => result }
        : result;
    },
  };
}

/**
 * For a library that only writes JSON. It reads what `JSON.stringify` would and nothing else, so it
 * does not look behind a `toJSON`, or into a map. What holds nothing to redact stays itself.
 */
export const AS_JSON: Sink = /* @__PURE__ */ sinkOf(false);

/** The same JSON, for a caller that writes it at once. Every object is copied, so no getter runs again. */
export const AS_JSON_COPY: Sink = /* @__PURE__ */ sinkOf(true);
