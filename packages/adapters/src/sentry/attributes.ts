import { isObject, isPlainObject, setField } from '@blackbar/classify';
import type { Fields, PathState, Rules, Walk } from '@blackbar/redact';
import { spreadable } from '../shared/marks.js';

export const PARAMETER = 'sentry.message.parameter.';

const STATUS =
  /^(?:ok|error|cancelled|aborted|un(?:authenticated|available|implemented|known|known_error)|deadline_exceeded|permission_denied|not_found|resource_exhausted|invalid_argument|internal_error|already_exists|failed_precondition|out_of_range|data_loss)$/;

/** An error's message has one path, wherever Sentry puts it. */
export const errorMessagePlace = (rules: Rules): PathState => rules.root.step('exception.message');

function placeOf(rules: Rules, key: string): PathState {
  if (key.startsWith(PARAMETER)) return rules.root;
  if (key === 'sentry.status.message') return errorMessagePlace(rules);
  // Sentry groups and links by its own attributes.
  return key.startsWith('sentry.') ? rules.free : rules.root.step(key);
}

/** An attribute can be `{ value, unit }`, and is `{ value, type }` once it has been serialised. */
function redactAttribute(walk: Walk, given: unknown, place: PathState): unknown {
  if (!isObject(given) || !isPlainObject(given) || !Object.hasOwn(given, 'value'))
    return walk.scrub(given, place);
  const { value, type, unit, ...rest } = given;
  if (Object.keys(rest).length > 0) return walk.scrub(given, place);
  const inner = place.step('value');
  const shown = walk.scrub(value, place.dataClass === undefined && inner.dataClass ? inner : place);
  if (shown === value) return given;
  return typeof shown === 'string'
    ? { value: shown, type: 'string' }
    : { value: shown, type, unit };
}

/** A redacted copy of the attributes of a span, a link, a log or a metric. */
export function redactAttributes(walk: Walk, attributes: unknown): Fields | undefined {
  const fields = spreadable(attributes);
  if (!isObject(fields)) return undefined;
  const shown: Fields = {};
  for (const [key, value] of Object.entries(fields))
    setField(shown, key, redactAttribute(walk, value, placeOf(walk.rules, key)));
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
