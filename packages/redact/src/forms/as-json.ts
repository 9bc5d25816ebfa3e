import { type Form, isWhole } from './form.js';
import { fieldsOf, itemsOf } from './parts.js';

/**
 * For a library that calls `JSON.stringify`: a copy of just what that would read. It does not look
 * behind a `toJSON`, where an ORM's model keeps a graph that is never shown.
 */
export const AS_JSON: Form = {
  sharesResults: true,

  // A function in a copy could be taken for its `toJSON`.
  oddLeaf: (value) => (typeof value === 'function' ? undefined : value),

  object(walk, value, state, plan, key) {
    if (value.constructor !== Object && isWhole(value)) return value;
    if (key !== null && plan === undefined && typeof value.toJSON === 'function') {
      const json: unknown = value.toJSON(String(key));
      if (json !== value) return walk.visit(json, state, null);
    }
    return Array.isArray(value) ? itemsOf(walk, value, state) : fieldsOf(walk, value, state, plan);
  },
};
