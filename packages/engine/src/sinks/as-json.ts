import { isObject, isPlainObject, type RecordPlan } from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { isWhole } from '../walk/whole.js';
import { lookAlikeOf } from './look-alike.js';
import { fieldsOf, itemsOf, jsonOf } from './parts.js';
import type { Fields, Sink, Visitor } from './sink.js';

function contentsOf(walk: Visitor, value: Fields, place: Place, plan?: RecordPlan): unknown {
  if (Array.isArray(value)) return itemsOf(walk, value, place);
  const copy = fieldsOf(walk, value, place, plan);
  // As an arrow function, a record's own would read the original and not the copy.
  if (plan !== undefined && typeof copy.toJSON === 'function') delete copy.toJSON;
  if (isPlainObject(value)) return copy;
  // A hook may call the methods of its class.
  const instance = lookAlikeOf(value, plan !== undefined);
  return Object.defineProperties(instance, Object.getOwnPropertyDescriptors(copy));
}

/**
 * For a library that only writes JSON. It reads what `JSON.stringify` would and nothing else, so it
 * does not look behind a `toJSON`, or into a map. What holds nothing to redact stays itself.
 */
export const AS_JSON: Sink = {
  oddLeaf: (value) => value,

  object(walk, value, place, plan, key) {
    if (isWhole(value)) return value;
    const { result, outcome } = walk.track(() => {
      const hasToJson = key !== null && !plan && typeof value.toJSON === 'function';
      const json = hasToJson ? jsonOf(walk, value, key) : value;
      return json === value ? contentsOf(walk, value, place, plan) : walk.visit(json, place, null);
    });
    if (outcome === 'same' && plan === undefined) return value;
    // JSON follows one `toJSON`, and never that of its result.
    return key !== null && isObject(result) && typeof result.toJSON === 'function'
      ? { toJSON: () => result }
      : result;
  },
};
