// What a record shows is not always in its own fields: a class's `toJSON` blanks, masks and renames,
// and an ORM keeps its columns behind getters. A stand-in has that data as plain fields, under the
// same name and marks, so everything that prints a record needs only the simple case.
import { builtinOf, defineHidden, typeNameOf } from '../values/objects.js';
import { INSPECT, RECORD } from '../values/protocol.js';
import { dataKeysOf, errorKeysOf, type Route } from '../values/record-keys.js';
import { carrying, LEFT_OUT, read, withChanges } from './copies.js';
import { callOwn, ownMethodOf } from './own-methods.js';
import { dataPlanOf, type Fields, planOf, type RecordPlan } from './plan.js';
import { copiesIn, hasFields, Marker } from './results.js';

const BASES: Record<string, new () => object> = { array: Array, map: Map, set: Set, error: Error };

const namesakes = new WeakMap<object, Map<object, object>>();

/** An object with the name and items of `record`. It has the marks of `plan`, and none of its methods. */
export function blankLike(record: object, kind: string | undefined, plan?: RecordPlan): Fields {
  const base = BASES[kind ?? ''] ?? Object;
  const owner: object = plan ?? Object.getPrototypeOf(record);
  if (!namesakes.has(owner)) namesakes.set(owner, new Map());
  let prototype = namesakes.get(owner)!.get(base);
  if (prototype === undefined) {
    const name = typeNameOf(record);
    prototype = { [name]: class extends base {} }[name]!.prototype;
    if (plan !== undefined) {
      const { marks, hidesUnmarked, isRedacted } = plan;
      defineHidden(prototype, RECORD, { marks, hidesUnmarked, isRedacted, accessors: [] });
    }
    namesakes.get(owner)!.set(base, prototype);
  }
  if (base === Object) return Object.create(prototype);
  const hasItems = (kind === 'map' || kind === 'set') && !planOf(record)?.hidesUnmarked;
  const blank = Object.setPrototypeOf(Reflect.construct(base, hasItems ? [record] : []), prototype);
  delete blank.stack;
  return blank;
}

/** What the class's own `toJSON` gives. Where that throws, a mark that changes JSON is all that shows. */
function jsonOf(record: Fields, plan: RecordPlan, args: unknown[]): unknown {
  try {
    return callOwn(record, 'toJSON', args);
  } catch (error) {
    if (dataPlanOf(record) === undefined) throw error;
    const keys = dataKeysOf(record, plan).filter((key) => plan.marks.has(key));
    return Object.fromEntries(keys.map((key) => [key, read(record, key)]));
  }
}

/**
 * The record itself where its own fields are what it shows. Where its `toJSON` gives a text or a
 * list, it is that, with the marks in containers. It throws where the `toJSON` does.
 */
export function standInOf(
  record: Fields,
  plan: RecordPlan,
  route: Route,
  args: unknown[],
): unknown {
  const hasToJson = ownMethodOf(record, 'toJSON') !== undefined;
  if (!hasToJson && plan.accessors.length === 0) return record;
  const marker = new Marker(route === 'data' ? dataPlanOf : planOf);
  const builtin = builtinOf(record);
  // The console prints an error's message and stack, whatever its JSON has.
  const isError = builtin === 'error' && route === 'print';
  const json = marker.opened(record, jsonOf(record, plan, args));
  const isOwn = json === record;
  if (!isOwn && !hasFields(json) && !isError) return marker.result(record, plan, json);

  const standIn = blankLike(record, isOwn || isError ? builtin : undefined, plan);
  if (builtinOf(standIn) === 'error') {
    const parts = marker.fields(record, plan, record, errorKeysOf(record, []));
    for (const key of Object.keys(parts)) defineHidden(standIn, key, read(parts, key));
  }
  const keys = isOwn ? dataKeysOf(record, plan) : undefined;
  const fields = isOwn || hasFields(json) ? marker.fields(record, plan, json as Fields, keys) : {};
  return Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(fields));
}

/** Whether a record's class has its own way to show itself in the console. */
export function inspectsItself(record: object): boolean {
  return ownMethodOf(record, INSPECT) !== undefined;
}

/** What that method gives for `args`, with the marks applied. It throws where the method does. */
export function inspectedOf(record: object, plan: RecordPlan, args: unknown[]): unknown {
  const result = callOwn(record, INSPECT, args);
  if (result === record) return record;
  if (typeof result !== 'string' || plan.hidesUnmarked)
    return new Marker().result(record, plan, result);
  // A text may have any part of a value, so it is made again from a record that has none.
  const changes = new Map<string, unknown>();
  for (const [key, mark] of plan.marks) {
    const value = mark === 'shown' ? undefined : carrying(read(record, key), mark);
    if (value !== undefined) changes.set(key, value === LEFT_OUT ? undefined : String(value));
  }
  let text = result;
  try {
    text = String(callOwn(withChanges(record, changes), INSPECT, args));
  } catch {
    // It reads private fields, which a copy lacks.
  }
  return copiesIn(record, plan).inText(text);
}
