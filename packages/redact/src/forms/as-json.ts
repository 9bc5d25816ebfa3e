import { isObject } from '@blackbar/classify';
import { AS_ITSELF } from './as-itself.js';
import { isWhole } from '../record/whole.js';
import type { Form } from './form.js';
import { jsonOf } from './parts.js';

/**
 * As `AS_ITSELF`, for a library that only writes JSON. It does not look behind a `toJSON`, where an
 * ORM's model keeps a graph that would use up the limits and is never shown.
 */
export const AS_JSON: Form = {
  oddLeaf: (value) => value,

  object(walk, value, state, plan, key) {
    const hasToJson =
      key !== null && !plan && typeof value.toJSON === 'function' && !isWhole(value);
    if (!hasToJson) return AS_ITSELF.object(walk, value, state, plan, key);
    const { result, outcome } = walk.track(() => {
      const json = jsonOf(walk, value, key);
      return json === value ? value : walk.visit(json, state, null);
    });
    if (result === value) return AS_ITSELF.object(walk, value, state, plan, key);
    if (outcome === 'same') return value;
    // JSON follows one `toJSON`, and never that of its result.
    return isObject(result) && typeof result.toJSON === 'function'
      ? { toJSON: () => result }
      : result;
  },
};
