import {
  builtinOf,
  defineHidden,
  INSPECT,
  isPlainObject,
  type RecordPlan,
  REDACTION_FAILED,
  setField,
  shownKeysOf,
  tagOf,
} from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { isWhole } from '../walk/whole.js';
import { Deferred, defineLike, lookAlikeOf } from './look-alike.js';
import { entriesOf, itemsOf, jsonOf, keysOf } from './parts.js';
import { type Fields, type Sink, type ToJsonKey, type Visitor } from './sink.js';

type Member = [key: string | symbol, shown: unknown, shownKey?: string];

/** An array's keys besides its indexes, which come first. */
function namedKeysOf(array: unknown[], plan: RecordPlan | undefined): string[] {
  const keys = Object.keys(array);
  let start = keys.length;
  while (start > 0 && !/^\d+$/.test(keys[start - 1]!)) start--;
  return plan ? shownKeysOf(array, plan, keys.slice(start)) : keys.slice(start);
}

function isHiddenField(holder: Fields, key: string, place: Place): boolean {
  return place.step(key, undefined, holder).keyRule?.field === 'hidden';
}

function fieldOf(
  walk: Visitor,
  holder: Fields,
  key: string,
  place: Place,
  plan?: RecordPlan,
): unknown {
  const mayDefer = walk.sink.defersGetters && plan === undefined;
  const own = mayDefer ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
  // A class that prints itself may not work on a copy, so it gets one only where it must.
  if (!own?.get || !own.enumerable || walk.trail.ancestors.some((each) => INSPECT in each))
    return walk.field(holder, key, place, plan);
  return walk.replace(new Deferred(walk.trail.later(() => walk.field(holder, key, place))));
}

function membersOf(walk: Visitor, value: Fields, place: Place, plan?: RecordPlan): Member[] {
  const members: Member[] = [];
  const keys = Array.isArray(value)
    ? namedKeysOf(value, plan)
    : keysOf(value, plan, builtinOf(value) === 'error');
  for (const key of keys) {
    const isLast = walk.isSpent(key);
    const shown = fieldOf(walk, value, key, place, plan);
    // As an arrow function, a record's own printing would read the original and not the copy.
    const isPrinting = typeof shown === 'function' && (key === 'toJSON' || key === 'toString');
    const isLeftOut = shown === undefined && isHiddenField(value, key, place);
    if (!isLeftOut && (plan === undefined || !isPrinting))
      members.push([key, shown, walk.key(key, place)]);
    if (isLast) return members;
  }
  // The console prints these too.
  for (const symbol of plan === undefined ? Object.getOwnPropertySymbols(value) : []) {
    const own = Object.getOwnPropertyDescriptor(value, symbol);
    if (own?.enumerable && !(place.strict && symbol === INSPECT))
      members.push([symbol, walk.visit(own.value, place.step(''))]);
  }
  return members;
}

function shownJsonOf(walk: Visitor, value: Fields, place: Place, key: ToJsonKey): unknown {
  let json: unknown;
  try {
    json = jsonOf(walk, value, key);
  } catch {
    return walk.replace(REDACTION_FAILED);
  }
  return json === value ? value : walk.visit(json, place, null);
}

/** Visits all that `value` holds, and returns the way to make its copy. */
function visitContents(
  walk: Visitor,
  value: Fields,
  place: Place,
  plan: RecordPlan | undefined,
  key: ToJsonKey,
): () => unknown {
  const builtin = builtinOf(value);
  const source: unknown = value;
  const tag = builtin ?? (value.constructor === Object ? 'Object' : tagOf(value));
  if (tag === 'Headers' || tag === 'URLSearchParams' || tag === 'FormData') {
    const pairs = Array.from(source as Iterable<[string, unknown]>, ([name, text]) => [
      tag === 'Headers' ? name : walk.key(name, place),
      walk.visit(text, place.step(name, text)),
    ]);
    return () => {
      const copy = new (value.constructor as typeof FormData)();
      for (const [name, shown] of pairs)
        if (shown !== undefined) copy.append(name as string, shown as string);
      return copy;
    };
  }
  // A promise, a regular expression or a class's own printing can show more than its keys hold.
  if (place.strict && builtin === undefined && (!isPlainObject(value) || INSPECT in value)) {
    walk.replace(value);
    if (tag !== 'Object' && Object.keys(value).length === 0 && !('toJSON' in value))
      return () => ({});
  }

  const isList = builtin === 'array' || builtin === 'set';
  const items = isList ? itemsOf(walk, source as Iterable<unknown>, place) : [];
  const pairs = builtin === 'map' ? entriesOf(walk, source as Map<unknown, unknown>, place) : [];
  const members = membersOf(walk, value, place, plan);
  // Some libraries print the fields and some the result of `toJSON`, so the copy offers both.
  const hasToJson = plan === undefined && key !== null && typeof value.toJSON === 'function';
  const json = hasToJson ? shownJsonOf(walk, value, place, key) : undefined;

  return () => {
    const copy = walk.trail.unfilled?.get(value) ?? lookAlikeOf(value, plan !== undefined);
    const target: unknown = copy;
    if (builtin === 'array') Object.assign(copy, items);
    if (builtin === 'set') for (const item of items) Set.prototype.add.call(target, item);
    for (const pair of pairs) Map.prototype.set.apply(target, pair);
    for (const [name, shown, shownKey = name] of members) {
      if (shownKey === name) defineLike(copy, value, name, shown, plan !== undefined);
      else setField(copy, shownKey as string, shown);
    }
    if (hasToJson) {
      const toJSON = (): unknown => (json === value ? copy : json);
      if (Object.hasOwn(value, 'toJSON')) defineLike(copy, value, 'toJSON', toJSON, true);
      else defineHidden(copy, 'toJSON', toJSON);
    }
    return copy;
  };
}

/** Nearly all objects are like this, and need none of the care of `visitContents`. */
function isSimple(value: Fields): boolean {
  const isPlain = Array.isArray(value)
    ? value.constructor === Array && Object.keys(value).length === value.length
    : Object.getPrototypeOf(value) === Object.prototype &&
      value.constructor === Object &&
      !(INSPECT in value);
  return isPlain && value.toJSON === undefined && Object.getOwnPropertySymbols(value).length === 0;
}

function simpleCopy(walk: Visitor, value: Fields, place: Place): Fields {
  const copy: Fields = {};
  for (const key in value) {
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
    const isLast = walk.isSpent(key);
    const shown = fieldOf(walk, value, key, place);
    const shownKey = walk.key(key, place);
    if (shown !== undefined || !isHiddenField(value, key, place)) setField(copy, shownKey, shown);
    if (isLast) break;
  }
  return copy;
}

/** Makes a field of `copy` a getter where that of `value` is one. */
function keepGetters(copy: Fields, value: Fields): void {
  for (const key in copy) {
    if (Object.getOwnPropertyDescriptor(value, key)?.get)
      defineLike(copy, value, key, copy[key], false);
  }
}

/**
 * For a library that prints in its own way. What holds nothing to redact stays itself, and the rest
 * is copied with its types, so the library shows and leaves out what it always does.
 */
export const AS_ITSELF: Sink = {
  route: 'print',
  oddLeaf: (value) => value,

  object(walk, value, place, plan, key) {
    const hasOnlyData = plan === undefined && isSimple(value);
    if (!hasOnlyData && isWhole(value)) return value;
    // A tangled graph, such as a socket, has very many ways to each object, and is walked once.
    const known = walk.trail.tangledCopy(value, place);
    if (known !== undefined) return known;
    // An object that stands in two places gets a copy for each.
    walk.trail.unfilled?.delete(value);
    if (hasOnlyData) {
      const isList = Array.isArray(value);
      const { result, outcome } = walk.track(() =>
        isList ? itemsOf(walk, value, place) : simpleCopy(walk, value, place),
      );
      if (outcome === 'same') return value;
      if (!isList) keepGetters(result as Fields, value);
      const unfilled = walk.trail.unfilled?.get(value);
      const fields = unfilled && Object.getOwnPropertyDescriptors(result);
      const copy = fields
        ? Object.defineProperties(unfilled, fields as PropertyDescriptorMap)
        : result;
      if (outcome === 'cycle') walk.trail.keepTangled(value, place, copy);
      return copy;
    }
    const { result: makeCopy, outcome } = walk.track(() =>
      visitContents(walk, value, place, plan, key),
    );
    if (outcome === 'replaced' || plan !== undefined) return makeCopy();
    if (outcome === 'same') return value;
    const copy = makeCopy();
    walk.trail.keepTangled(value, place, copy);
    return copy;
  },
};
