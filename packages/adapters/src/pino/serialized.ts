// A serializer gets the object that was logged and returns a plain one, with no marks. The marks
// of the one are applied to the other, key by key.
import {
  builtinOf,
  errorKeysOf,
  isObject,
  isPlainObject,
  markedFields,
  orFailed,
  planOf,
  type RecordPlan,
  redactedView,
  REDACTION_FAILED,
  setField,
  shownKeysOf,
  trackedValuesOf,
  typeNameOf,
  withInnerMarks,
} from '@blackbar/classify';
import { type Fields, noteError, type Place, type Walk } from '@blackbar/engine';
import { hasMarks } from '../shared/marks.js';
import { rewrap, unwrap } from './flatten.js';
import type { Serializer } from './internals.js';

function hasMessage(value: unknown): value is Fields {
  return isObject(value) && typeof value.message === 'string';
}

/** The error behind a result of pino's own error serializers. pino-http runs one on the result of another. */
function errorBehind(value: unknown): Fields | undefined {
  if (!isObject(value) || !('aggregateErrors' in value) || !hasMessage(value.raw)) return undefined;
  return (value.raw !== value && errorBehind(value.raw)) || value.raw;
}

function causesOf(error: Fields): Fields[] {
  const chain = new Set([error]);
  for (const link of chain) {
    const cause: unknown = typeof link.cause === 'function' ? link.cause() : link.cause;
    if (hasMessage(cause)) chain.add(cause);
  }
  return [...chain];
}

/** An error's message or stack as it may be shown, where `place` is the error's. */
export function partOf(walk: Walk, error: Fields, key: 'message' | 'stack', place: Place): unknown {
  const plan = planOf(error);
  const isHidden =
    error[redactedView] !== undefined ||
    (plan !== undefined && shownKeysOf(error, plan, [key]).length === 0);
  return isHidden ? '' : walk.field(error, key, place, plan);
}

/** The place whose rules apply to each link of a chain of causes: its own, or else the outer error's. */
function placesOf(causes: readonly Fields[], outer: Place): Place[] {
  let own = outer;
  return causes.map((_, at) => {
    if (at > 0 && own.dataClass === undefined) own = own.step('cause');
    return (own.dataClass ?? own.step('message').dataClass) ? own : outer;
  });
}

/** pino joins the messages and stacks of an error's causes, so each is redacted as its own. */
function joined(
  walk: Walk,
  error: Fields,
  key: 'message' | 'stack',
  text: string,
  place: Place,
): string | undefined {
  if (
    place.isFree &&
    error.cause === undefined &&
    (planOf(error) ?? error[redactedView]) === undefined
  )
    return undefined;
  const causes = causesOf(error);
  const parts = causes.map((cause) => cause[key] ?? '');
  const shown = placesOf(causes, place).map((own, at) =>
    // A path may take a cause whole.
    own.dataClass
      ? walk.visit(causes[at]!.message, own)
      : (partOf(walk, causes[at]!, key, own) ?? ''),
  );
  if (shown.every((part, at) => part === parts[at])) return undefined;
  const separator = key === 'stack' ? '\ncaused by: ' : ': ';
  if (text === parts.join(separator)) return shown.join(separator);
  // Other text is the user's own making, and may quote any of the parts.
  const isOuter =
    text === parts[0] ||
    parts.some((part, at) => part !== shown[at] && text.includes(String(part)));
  return isOuter ? String(shown[0]) : undefined;
}

/** A path takes the result whole. Where its rule shows text, the marks must apply first. */
function keepMarks(walk: Walk, source: unknown, result: unknown, place: Place): unknown {
  const { rules } = walk;
  return rules.showsText(place.dataClass!)
    ? redactResult(walk, source, result, rules.free)
    : result;
}

/** What a serializer made of a record, less what the record's marks and its replaced `toJSON` withhold. */
function markedResult(record: Fields, plan: RecordPlan, result: Fields): Fields {
  // A key that the serializer made up is its own choice.
  const fields = markedFields(record, { ...plan, hidesUnmarked: false }, result);
  const keys = Object.keys(fields).filter((key) => key in record);
  const shown = new Set(shownKeysOf(record, plan, keys));
  const inJson = plan.jsonKeys && new Set(errorKeysOf(record, plan.jsonKeys(record)));
  for (const key of keys) {
    const isWithheld = !plan.hidesUnmarked && !plan.marks.has(key) && inJson?.has(key) === false;
    if (isWithheld || !shown.has(key)) delete fields[key];
  }
  return fields;
}

function redactResult(walk: Walk, source: unknown, result: unknown, place: Place): unknown {
  const error =
    errorBehind(result) ?? (source instanceof Error ? (source as unknown as Fields) : undefined);
  const origin = error ?? (isObject(source) ? source : undefined);
  const plan = origin && planOf(origin);
  if (errorBehind(result)?.[redactedView] !== undefined) return walk.scrub(error, place);
  // The serializer of a frozen error has had a stand-in.
  if (isObject(source)) walk.ledger.addScope(trackedValuesOf(source));
  // A serializer may copy a message anywhere.
  const causes =
    error === undefined || (place.isFree && !plan && !error.cause) ? [] : causesOf(error);
  placesOf(causes, place).forEach((own, at) => noteError(walk, causes[at]!, own));
  // A copy of a record's `toJSON` would read the raw fields.
  if (plan && isObject(result) && result.toJSON !== undefined && result.toJSON === origin.toJSON)
    return walk.scrub(origin, place);
  const isOwn =
    isObject(result) && result !== origin && !Array.isArray(result) && !('toJSON' in result);
  if (!isOwn || (error ?? plan) === undefined || walk.trail.isBeyondReach(result))
    return walk.scrub(result, place);
  if (place.dataClass) return walk.scrub(keepMarks(walk, source, result, place), place);

  const fields = plan === undefined ? result : markedResult(origin!, plan, result);
  return walk.trail.inside(result, () => redactFields(walk, result, fields, error, plan, place));
}

/** `fields` are those of `result` that the marks in `plan` let show. */
function redactFields(
  walk: Walk,
  result: Fields,
  fields: Fields,
  error: Fields | undefined,
  plan: RecordPlan | undefined,
  place: Place,
): unknown {
  const copy: Fields = {};
  let isChanged = fields !== result;
  for (const key of Object.keys(result)) {
    if (!Object.hasOwn(fields, key)) {
      isChanged = true;
      continue;
    }
    const shown =
      error === undefined || (plan?.marks.has(key) && key !== 'stack')
        ? undefined
        : errorField(walk, error, key, result[key], place);
    const field = walk.track(() => shown ?? walk.field(fields, key, place, plan));
    isChanged ||= shown === undefined ? field.outcome === 'replaced' : shown !== result[key];
    const shownKey = walk.key(key, place);
    isChanged ||= shownKey !== key;
    setField(copy, shownKey, field.result);
  }
  return isChanged ? copy : result;
}

/** A field of a serialized error, or `undefined` where the usual rules do. */
function errorField(walk: Walk, error: Fields, key: string, value: unknown, place: Place): unknown {
  const inner = place.step(key, value, error);
  if (typeof value === 'string') {
    if (key === 'message' || key === 'stack') return joined(walk, error, key, value, place);
    return (key === 'type' || key === 'name') && value === typeNameOf(error)
      ? walk.visit(value, inner.trusted)
      : undefined;
  }
  if (errorBehind(value) !== undefined) return redactResult(walk, undefined, value, inner);
  if (key !== 'aggregateErrors' || !Array.isArray(value)) return undefined;
  if (inner.dataClass)
    return walk.visit(
      value.map((item) => keepMarks(walk, undefined, item, inner)),
      inner,
    );
  const items = value.map((item, at) => redactResult(walk, undefined, item, inner.step(at)));
  const shown = items.every((item, at) => item === value[at]) ? value : items;
  // They are a copy of `errors`, which a path may name.
  const original = place.step('errors');
  return original.paths === 'none' || original === inner
    ? shown
    : walk.scrub(shown, original.declaredSafe);
}

/** Only an instance's own fields are looked at: each request that is logged leads to a whole server. */
function holdsRecord(instance: Fields): boolean {
  if (builtinOf(instance) !== undefined) return false;
  return Object.keys(instance).some((key) => {
    const value: unknown = Object.getOwnPropertyDescriptor(instance, key)?.value;
    return isObject(value) && hasMarks(Array.isArray(value) ? value[0] : value);
  });
}

/** The marks of the records inside `source`, and its own where `result` has no keys to go by. */
function withMarksBelow(source: unknown, result: unknown): unknown {
  if (!isObject(source) || source instanceof Error) return result;
  const isWanted = planOf(source)
    ? typeof result === 'string' || Array.isArray(result)
    : Array.isArray(source) || isPlainObject(source) || holdsRecord(source);
  return isWanted ? (withInnerMarks({ it: source }, { it: result }) as Fields).it : result;
}

/** What a serializer was given, and what it gave. */
export interface Serialized {
  readonly input: unknown;
  /** With the marks of the records inside the input. It is a marker where the serializer threw. */
  readonly result: unknown;
  readonly hasFailed: boolean;
}

/** Runs a user's serializer. Never throws. */
export function serialized(serializer: Serializer, value: unknown): Serialized {
  const input = unwrap(value);
  try {
    let result: unknown;
    try {
      result = serializer(input);
    } catch (thrown) {
      // pino's own serializer tags the error that it reads, which a frozen one refuses.
      if (!(input instanceof Error) || Object.isExtensible(input)) throw thrown;
      result = serializer(Object.create(input));
    }
    return { input, result: rewrap(value, withMarksBelow(input, result)), hasFailed: false };
  } catch {
    return { input, result: REDACTION_FAILED, hasFailed: true };
  }
}

/** Whether a result is an object like any other, which was made neither of an error nor of a marked record. */
export function isOrdinary({ input, result }: Serialized): boolean {
  if (!isObject(result) || errorBehind(result) !== undefined) return false;
  return !isObject(input) || !(input instanceof Error || planOf(input));
}

/** Never throws. */
export function redactSerialized(walk: Walk, given: Serialized, place: Place): unknown {
  if (given.hasFailed) return given.result;
  return orFailed(() => redactResult(walk, given.input, given.result, place));
}
