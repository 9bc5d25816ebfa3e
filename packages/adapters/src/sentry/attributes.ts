import { isObject, isPlainObject, setField } from '@blackbar/classify';
import type { Fields, PathState, Rules, Walk } from '@blackbar/redact';
import { spreadable } from '../shared/marks.js';

export const PARAMETER = 'sentry.message.parameter.';

const STATUS =
  /^(?:ok|error|cancelled|aborted|un(?:authenticated|available|implemented|known|known_error)|deadline_exceeded|permission_denied|not_found|resource_exhausted|invalid_argument|internal_error|already_exists|failed_precondition|out_of_range|data_loss)$/;

/** An error's message has one path, wherever Sentry puts it. */
export const errorMessagePlace = (rules: Rules): PathState => rules.root.step('exception.message');

function placeOf(rules: Rules, key: string, value: unknown, holder: Fields): PathState {
  if (key.startsWith(PARAMETER)) return rules.root;
  if (key === 'sentry.status.message') return errorMessagePlace(rules);
  // Sentry groups and links by its own attributes.
  return (key.startsWith('sentry.') ? rules.free : rules.root).step(key, value, holder);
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

/** Strict mode takes a body whole, but what is in it may be quoted where strict mode shows text. */
export function learnFromBody(walk: Walk, body: unknown, place: PathState): void {
  if (typeof body === 'string' && place.strict) walk.text(body, place);
}

function redactAttribute(walk: Walk, key: string, given: unknown, holder: Fields): unknown {
  const value = isWrapped(given) ? given.value : given;
  const place = placeOf(walk.rules, key, value, holder);
  if (key === 'http.request.body.data') learnFromBody(walk, value, place);
  if (!isWrapped(given)) return walk.scrub(given, place);
  const inner = place.step('value');
  const shown = walk.scrub(value, place.dataClass === undefined && inner.dataClass ? inner : place);
  if (shown === value) return given;
  return typeof shown === 'string' ? { value: shown, type: 'string' } : { ...given, value: shown };
}

/** A redacted copy of the attributes of a span, a link, a log or a metric. */
export function redactAttributes(walk: Walk, attributes: unknown): Fields | undefined {
  const fields = spreadable(attributes);
  if (!isObject(fields)) return undefined;
  const shown: Fields = {};
  for (const [key, value] of Object.entries(fields)) {
    const shownKey = key.startsWith('sentry.') ? key : walk.key(key, walk.rules.root);
    setField(shown, shownKey, redactAttribute(walk, key, value, fields));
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

/** A span in either of Sentry's forms, or a transaction's trace context. */
export function redactSpan(walk: Walk, span: Fields): Fields {
  const attributes = (given: unknown): unknown => redactAttributes(walk, given);
  const name = (given: unknown): unknown => walk.scrub(given, walk.rules.free);
  return revised(span, {
    attributes,
    data: attributes,
    links: (links: Fields[]) => links.map((link) => revised(link, { attributes })),
    name,
    description: name,
    // It is one of Sentry's words, or the message that was given to `setStatus`.
    status: (status: unknown) =>
      typeof status === 'string' && STATUS.test(status)
        ? status
        : walk.scrub(status, errorMessagePlace(walk.rules)),
  });
}
