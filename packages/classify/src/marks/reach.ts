// Bounded searches of what an object holds. A result of `toJSON` does not say where its parts came from,
// so they are looked for in the object that gave it.
import { columnsOf } from '../models/index.js';
import { builtinOf, isPlainObject, stored } from '../values/objects.js';
import { type Fields, isContainer, isObject } from '../values/protocol.js';
import { firstKeysOf, MAX_VALUES } from './first-keys.js';
import type { PlanFor } from './plan.js';

/** How many values of an owner are looked at for each one of its result, which keeps time linear. */
const VALUES_PER_PART = 16;

/** A list or a plain object, as results are made of. */
export function isData(value: unknown): value is Fields {
  return isObject(value) && (Array.isArray(value) || isPlainObject(value));
}

function valuesIn(holder: Fields, limit: number): Iterable<unknown> {
  const builtin = builtinOf(holder);
  if (builtin === 'map' || builtin === 'set') return (holder as unknown as Set<unknown>).values();
  if (builtin === 'bytes' || isContainer(holder)) return [];
  const fields = columnsOf(holder) ?? holder;
  return firstKeysOf(fields, limit).map((key) => stored(fields, key));
}

/** A value and the values in it, the nearest first. It runs no getter. */
export function reached(start: unknown, limit = MAX_VALUES, enters = isObject): Set<unknown> {
  const found = new Set([start]);
  for (const holder of found) {
    try {
      if (!enters(holder) || limit <= 0) continue;
      for (const part of valuesIn(holder, limit)) {
        if (limit-- <= 0) break;
        found.add(part);
      }
    } catch {
      // A `toJSON` cannot have read this object either.
      found.delete(holder);
    }
  }
  return found;
}

/** Whether `value` is a marked record, or has one among the values nearest to it. */
export function leadsTo(value: object, planFor: PlanFor): boolean {
  if (planFor(value)) return true;
  for (const part of reached(value)) if (isObject(part) && planFor(part)) return true;
  return false;
}

/** A result, and every value in it. */
export function partsOf(result: unknown): Set<unknown> {
  return reached(result, Infinity, isData);
}

/** The values that `owner` holds in its fields. */
export function heldBy(owner: object, result: unknown): Set<unknown> {
  return reached(owner, MAX_VALUES + VALUES_PER_PART * partsOf(result).size);
}
