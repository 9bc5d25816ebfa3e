import { isObject, isPlainObject, type RecordPlan } from '@blackbar/classify';
import type { PathState } from '../record/path-state.js';
import { isWhole } from '../record/whole.js';
import type { Fields, Form, Visitor } from './form.js';
import { lookAlikeOf } from './look-alike.js';
import { fieldsOf, itemsOf, jsonOf } from './parts.js';

function contentsOf(walk: Visitor, value: Fields, state: PathState, plan?: RecordPlan): unknown {
  if (Array.isArray(value)) return itemsOf(walk, value, state);
  const copy = fieldsOf(walk, value, state, plan);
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
export const AS_JSON: Form = {
  oddLeaf: (value) => value,

  object(walk, value, state, plan, key) {
    if (isWhole(value)) return value;
    const { result, outcome } = walk.track(() => {
      const hasToJson = key !== null && !plan && typeof value.toJSON === 'function';
      const json = hasToJson ? jsonOf(walk, value, key) : value;
      return json === value ? contentsOf(walk, value, state, plan) : walk.visit(json, state, null);
    });
    if (outcome === 'same' && plan === undefined) return value;
    // JSON follows one `toJSON`, and never that of its result.
    return key !== null && isObject(result) && typeof result.toJSON === 'function'
      ? { toJSON: () => result }
      : result;
  },
};
