// An object's keys can only be listed whole. Many records may link to one large table, and listing it
// for each of them would take quadratic time.
import { JobCache } from './job-cache.js';

/** How many values of one field are looked at, so that a link to a large graph costs little. */
export const MAX_VALUES = 256;

const largeKeys = /* @__PURE__ */ new JobCache<string[]>();

export function firstKeysOf(holder: object, limit: number): string[] {
  if (Array.isArray(holder) && holder.length > limit)
    return Array.from({ length: limit }, (_, at) => `${at}`);
  let keys = largeKeys.get(holder);
  if (keys === undefined || keys.length <= limit) keys = Object.keys(holder);
  if (keys.length > MAX_VALUES) largeKeys.set(holder, keys);
  return keys.slice(0, limit);
}
