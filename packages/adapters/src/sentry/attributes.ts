import { isObject, isPlainObject, setField } from '@blackbar/classify';
import type { Fields, Place, Walk } from '@blackbar/engine';
import { DROPPED, isUnwrapped } from '../shared/instances.js';
import { spreadable } from '../shared/marks.js';
import { errorMessage, placeIn } from '../shared/telemetry.js';
import { asRequestCopy, redactName } from './request-copies.js';

export const PARAMETER = 'sentry.message.parameter.';

const STATUS =
  /^(?:ok|error|cancelled|aborted|un(?:authenticated|available|implemented|known|known_error)|deadline_exceeded|permission_denied|not_found|resource_exhausted|invalid_argument|internal_error|already_exists|failed_precondition|out_of_range|data_loss)$/;

/** The attributes by which Sentry groups and links. */
const SDK_ATTRIBUTE =
  /^sentry\.(?:op|origin|kind|source|release|dist|environment|platform|sample_rate|is_localhost|exclusive_time|trace_lifecycle|previous_trace|(?:profiler?|replay)_id|idle_span_finish_reason|cancellation_reason|parent_span_already_sent|measurement_(?:unit|value)|sdk\.(?:name|version|integrations)|segment\.(?:id|name\.source)|span\.source|trace\.parent_span_id|timestamp\.sequence|message\.template|link\.type|http\.prefetch|status\.code|graphql\.operation)$/;

const SEGMENT_NAME = /^sentry\.(?:segment\.name|transaction|custom_span_name)$/;

/** The fields of a span that hold ids, times and Sentry's own words. */
const SPAN_FIELD =
  /^(?:(?:trace|span|parent_span|segment|profile)_id|(?:start_|end_)?timestamp|op|origin|is_segment|exclusive_time|measurements|_segment\w+)$/;

function placeOf({ rules }: Walk, key: string, value: unknown, holder: Fields): Place {
  if (key.startsWith(PARAMETER)) return rules.root;
  return (SDK_ATTRIBUTE.test(key) ? rules.free : rules.root).step(key, value, holder);
}

/** An attribute can be `{ value, unit }`, and is `{ value, type }` once it has been serialised. */
function isWrapped(given: unknown): given is Fields {
  return (
    isObject(given) &&
    isPlainObject(given) &&
    Object.hasOwn(given, 'value') &&
    Object.keys(given).every((key) => /^(?:value|type|unit)$/.test(key))
  );
}

const valueOf = (given: unknown): unknown => (isWrapped(given) ? given.value : given);

function redactValue(walk: Walk, key: string, value: unknown, place: Place): unknown {
  if (key === 'sentry.status.message') return errorMessage(walk, value);
  if (SEGMENT_NAME.test(key)) return redactName(walk, value, undefined, true);
  return walk.scrub(asRequestCopy(walk, key, value, place), place);
}

function redactAttribute(walk: Walk, key: string, given: unknown, holder: Fields): unknown {
  const value = valueOf(given);
  const place = placeOf(walk, key, value, holder);
  if (!isWrapped(given))
    return redactValue(walk, key, given, placeIn(walk, holder, key, given, place));
  const inner = place.step('value');
  const ruled = place.dataClass === undefined && inner.dataClass ? inner : place;
  const shown = redactValue(walk, key, value, placeIn(walk, given, 'value', value, ruled));
  if (shown === value) return given;
  return typeof shown === 'string' ? { value: shown, type: 'string' } : { ...given, value: shown };
}

/** A redacted copy of the attributes of a span, a link, a log or a metric. */
export function redactAttributes(walk: Walk, attributes: unknown): Fields | undefined {
  const fields = spreadable(attributes);
  if (!isObject(fields)) return undefined;
  const shown: Fields = {};
  for (const [key, value] of Object.entries(fields)) {
    const shownKey = SDK_ATTRIBUTE.test(key) ? key : walk.key(key, walk.rules.root);
    setField(shown, shownKey, redactAttribute(walk, key, value, fields));
  }
  return shown;
}

/** Of a streamed span's attributes, Sentry drops each object that is no list. */
function redactStreamed(walk: Walk, attributes: unknown): Fields | undefined {
  const shown = redactAttributes(walk, attributes);
  for (const [key, given] of Object.entries(shown ? spreadable(attributes as Fields) : {})) {
    const value = valueOf(given);
    if (!isUnwrapped(value) || Array.isArray(value)) continue;
    const shownKey = walk.key(key, walk.rules.root);
    if (!isObject(valueOf(shown![shownKey]))) setField(shown!, shownKey, DROPPED);
  }
  return shown;
}

/** A copy of `source`, with each of the given fields that it has put through its function. */
export function revised(source: Fields, fields: Record<string, (value: never) => unknown>): Fields {
  const copy = { ...source };
  for (const [key, revise] of Object.entries(fields))
    if (copy[key] !== undefined && copy[key] !== null) copy[key] = revise(copy[key] as never);
  return copy;
}

/** Whether a span's name is a `route` or a `url`. */
function sourceOf({ attributes, data }: Fields): unknown {
  const all = Object(attributes ?? data) as Fields;
  const source =
    all['sentry.segment.name.source'] ?? all['sentry.span.source'] ?? all['sentry.source'];
  return valueOf(source);
}

/** A span in either of Sentry's forms, or a transaction's trace context. */
export function redactSpan(walk: Walk, span: Fields): Fields {
  const attributes = (given: unknown): unknown =>
    (span.attributes ? redactStreamed : redactAttributes)(walk, given);
  const name = (given: unknown): unknown =>
    redactName(walk, given, sourceOf(span), span.is_segment === true);
  const others = Object.keys(span)
    .filter((key) => !SPAN_FIELD.test(key))
    .map((key) => {
      const place = walk.rules.root.step('trace').step(key, span[key], span);
      return [key, (value: unknown) => walk.scrub(value, placeIn(walk, span, key, value, place))];
    });
  return revised(span, {
    ...Object.fromEntries(others),
    attributes,
    data: attributes,
    links: (links: Fields[]) => links.map((link) => revised(link, { attributes })),
    name,
    description: name,
    // It is one of Sentry's words, or the message that was given to `setStatus`.
    status: (status: unknown) =>
      typeof status === 'string' && STATUS.test(status) ? status : errorMessage(walk, status),
  });
}
