// What a record shows is not always in its own fields: a class's `toJSON` blanks, masks and renames,
// and an ORM keeps its columns behind getters. A stand-in has that data as plain fields, under the
// same name and marks, so everything that prints a record needs only the simple case.
import { columnsOf, getterResultsOf } from '../models/index.js';
import { builtinOf, defineHidden, stored } from '../values/objects.js';
import { isTextRefusal } from '../values/placeholder.js';
import { type Fields, INSPECT, isContainer, isObject } from '../values/protocol.js';
import { dataKeysOf, errorKeysOf, type Route } from '../values/record-keys.js';
import { blankOf, namesakeOf } from './blanks.js';
import { LEFT_OUT, read, readingOnce, withChanges } from './fields.js';
import { ownMethodOf } from './own-methods.js';
import { resultOf } from './own-results.js';
import { dataPlanOf, planOf, type RecordPlan } from './plan.js';
import { heldBy, isData, partsOf } from './reach.js';
import { dottedMarksOf, hasFields, Marker, quotesIn } from './results.js';

/** An object with the name and items of `record`. It has the marks of `plan`, and none of its methods. */
export function blankLike(record: object, kind: string | undefined, plan?: RecordPlan): Fields {
  const hasItems = (kind === 'map' || kind === 'set') && !planOf(record)?.hidesUnmarked;
  return blankOf(kind, namesakeOf(record, kind, plan), hasItems ? record : undefined);
}

function markedPart(record: Fields, plan: RecordPlan): Fields {
  const keys = dataKeysOf(record, plan).filter((key) => plan.marks.has(key));
  return Object.fromEntries(keys.map((key) => [key, read(record, key)]));
}

/** What the class's own `toJSON` gives. Where that throws, a mark that changes JSON is all that shows. */
function jsonOf(record: Fields, plan: RecordPlan, route: Route, args: unknown[]): unknown {
  try {
    if (ownMethodOf(record, 'toJSON') === undefined) return record;
    const json = resultOf(record, 'toJSON', args, route === 'data' ? dataPlanOf : planOf);
    return json === LEFT_OUT ? markedPart(record, plan) : json;
  } catch (error) {
    if (dataPlanOf(record) === undefined) {
      // A model's getter often fails on a column that was not loaded, and the console would run none.
      const columns = route === 'console' && columnsOf(record);
      if (columns) return { ...columns };
      throw error;
    }
    if (route === 'data' && isTextRefusal(error)) throw error;
    return markedPart(record, plan);
  }
}

/** The console never calls a `toJSON`, so it gets nothing from there that the record does not hold openly. */
function visiblePart(record: Fields, plan: RecordPlan, json: unknown): Fields {
  const own = columnsOf(record) ?? record;
  if (!hasFields(json)) return markedPart(record, plan);
  let held: Set<unknown> | undefined;
  const isHeld = (part: unknown): boolean =>
    (held ??= heldBy(record, json)).has(part) ||
    isContainer(part) ||
    (isObject(part) && builtinOf(part) !== undefined) ||
    isData(part);
  const added = Object.keys(json).filter(
    (key) =>
      !plan.marks.has(key) &&
      !Object.prototype.propertyIsEnumerable.call(own, key) &&
      ![...partsOf(stored(json, key))].every(isHeld),
  );
  const changes = new Map<string, unknown>(added.map((key) => [key, LEFT_OUT]));
  // A column's getter may decrypt it.
  for (const [key, value] of own === record ? [] : getterResultsOf(record)) {
    const isGotten = !isObject(value) && value === stored(json, key);
    if (isGotten && key in own && !plan.marks.has(key)) changes.set(key, own[key]);
  }
  return withChanges(json, changes) as Fields;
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
  const isSimple = !hasToJson && plan.accessors.length + dottedMarksOf(plan).length === 0;
  if (isSimple && (builtinOf(record) !== 'error' || quotesIn(record, plan).length === 0))
    return record;
  return readingOnce(() => newStandIn(record, plan, route, args));
}

function newStandIn(record: Fields, plan: RecordPlan, route: Route, args: unknown[]): unknown {
  const builtin = builtinOf(record);
  const marker = new Marker(route);
  // The console prints an error's message and stack, whatever its JSON has.
  const isError = builtin === 'error' && (route === 'print' || route === 'console');
  let json = marker.opened(record, jsonOf(record, plan, route, args));
  const isOwn = json === record;
  if (!isOwn && route === 'console') json = visiblePart(record, plan, json);
  if (!isOwn && !hasFields(json) && !isError)
    return marker.moved(record, marker.result(record, plan, json));

  const standIn = blankLike(record, isOwn || isError ? builtin : undefined, plan);
  if (builtinOf(standIn) === 'error') {
    const parts = marker.fields(record, plan, record, errorKeysOf(record, []));
    for (const key of Object.keys(parts)) defineHidden(standIn, key, read(parts, key));
  }
  const keys = isOwn ? dataKeysOf(record, plan) : undefined;
  const fields = isOwn || hasFields(json) ? marker.fields(record, plan, json as Fields, keys) : {};
  const shown = isOwn ? fields : marker.moved(record, fields);
  return Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(shown));
}

/** Whether a record's class has its own way to show itself in the console. */
export function inspectsItself(record: object): boolean {
  return ownMethodOf(record, INSPECT) !== undefined;
}

/**
 * What that method gives for `args`, with the marks applied, or `record` if it is to be printed as
 * usual. It throws where the method does.
 */
export function inspectedOf(record: object, plan: RecordPlan, args: unknown[]): unknown {
  return readingOnce(() => markedInspection(record, plan, args));
}

function markedInspection(record: object, plan: RecordPlan, args: unknown[]): unknown {
  const result = resultOf(record, INSPECT, args, planOf);
  // A text could hold any unmarked field, so none of it shows where those are hidden.
  if (result === record || (plan.hidesUnmarked && typeof result === 'string')) return record;
  const marker = new Marker('console');
  if (result !== LEFT_OUT) return marker.moved(record, marker.result(record, plan, result));
  const marked = marker.result(record, plan, markedPart(record as Fields, plan));
  return Object.assign(blankLike(record, undefined), marked);
}
