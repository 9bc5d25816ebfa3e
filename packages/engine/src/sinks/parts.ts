// The loops over an object's parts, which the sinks share. `place` is always the holder's.
import {
  dataKeysOf,
  errorKeysOf,
  ownersJsonOf,
  type RecordPlan,
  setField,
  shownKeysOf,
  withInnerMarks,
} from '@blackbar/classify';
import type { Place } from '../places/place.js';
import type { Fields, ToJsonKey, Visitor } from './sink.js';

/** The keys that an object shows. */
export function keysOf(holder: Fields, plan: RecordPlan | undefined, isError: boolean): string[] {
  const own = plan === undefined ? Object.keys(holder) : dataKeysOf(holder, plan);
  const all = isError ? errorKeysOf(holder, own) : own;
  return plan === undefined ? all : shownKeysOf(holder, plan, all);
}

/** What an object's `toJSON` gives. That may be a copy of marked records, which needs their marks. */
export function jsonOf(walk: Visitor, holder: Fields, key: ToJsonKey): unknown {
  const [json, marked] = walk.once(holder, jsonOf, () => {
    const own = ownersJsonOf(holder, String(key));
    return [own, withInnerMarks(holder, own)];
  });
  return Object.is(marked, json) ? json : walk.replace(marked);
}

/** A plain copy of an object's fields, less those that become `undefined`. */
export function fieldsOf(
  walk: Visitor,
  holder: Fields,
  place: Place,
  plan?: RecordPlan,
  isError = false,
): Fields {
  const copy: Fields = {};
  for (const key of keysOf(holder, plan, isError)) {
    const isLast = walk.isSpent(key);
    const shown = walk.field(holder, key, place, plan);
    if (shown !== undefined) setField(copy, walk.key(key, place), shown);
    if (isLast) break;
  }
  return copy;
}

export function itemsOf(walk: Visitor, list: Iterable<unknown>, place: Place): unknown[] {
  const shown: unknown[] = [];
  for (const item of list) {
    const isLast = walk.isSpent();
    shown.push(walk.visit(item, place.step(shown.length, item, list), shown.length));
    if (isLast) break;
  }
  return shown;
}

export function entriesOf(
  walk: Visitor,
  map: Iterable<readonly [unknown, unknown]>,
  place: Place,
): [unknown, unknown][] {
  const shown: [unknown, unknown][] = [];
  for (const [key, value] of map) {
    const isLast = walk.isSpent();
    // A key that is no text is one that only a wildcard matches.
    const step = typeof key === 'string' || typeof key === 'number' ? String(key) : '';
    shown.push([walk.visit(key, place.unruled), walk.visit(value, place.step(step, value))]);
    if (isLast) break;
  }
  return shown;
}
