import { isObject, setField } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/redact';
import type { Entry } from '../shared/entry.js';
import { learnFromBody, redactSpan, revised } from './attributes.js';
import { type Origin, redactExceptions, redactFrames } from './exceptions.js';
import { redactBreadcrumb, redactMessage } from './messages.js';

/** The parts of an event that describe the program, or that have rules of their own below. */
const KNOWN = new Set(
  `breadcrumbs contexts debug_meta dist environment event_id exception extra fingerprint level
   logentry logger measurements message modules platform release sdk sdkProcessingMetadata
   server_name spans start_timestamp tags threads timestamp transaction transaction_info type
   user`.split(/\s+/),
);

/** The contexts that the SDK fills in about the program and its host. */
const SDK_CONTEXTS = /^(?:app|cloud_resource|culture|device|os|otel|profile|runtime)$/;

/** What Sentry puts in place of data that is too deep or too wide. */
const CUTS = ['[Object]', '[Array]', '[Circular ~]', '[MaxProperties ~]'];

function redactContexts(walk: Walk, contexts: Fields): Fields {
  const shown: Fields = {};
  for (const [name, context] of Object.entries(contexts)) {
    const place = walk.rules.root.step(name, context, contexts);
    const value =
      name === 'trace' && isObject(context)
        ? redactSpan(walk, context)
        : walk.scrub(context, SDK_CONTEXTS.test(name) ? place.trusted : place);
    setField(shown, name, value);
  }
  return shown;
}

/** A path starts inside these parts. One that names the part first, as Sentry shows it, holds too. */
function withPrefixedPaths(entry: Entry, event: Fields, keys: string[]): Fields {
  const shown = { ...event };
  for (const key of keys) {
    const place = entry.rules.root.step(key).declaredSafe;
    if (event[key] !== undefined && !place.isFree) shown[key] = entry.scrub(event[key], place);
  }
  return keys.every((key) => shown[key] === event[key]) ? event : shown;
}

function dataOf(walk: Walk, event: Fields): Fields {
  const { root, free } = walk.rules;
  walk.scrub(CUTS, free);
  return revised(event, {
    user: (user) => walk.scrub(user, root.step('user', user, event)),
    extra: (extra) => walk.scrub(extra),
    contexts: (contexts: Fields) => redactContexts(walk, contexts),
    breadcrumbs: (crumbs: Fields[]) => crumbs.map((crumb) => redactBreadcrumb(walk, crumb)),
    spans: (spans: Fields[]) => spans.map((span) => redactSpan(walk, span)),
  });
}

function allOf(walk: Walk, event: Fields, origin: Origin): Fields {
  const { root, free } = walk.rules;
  const text = (given: unknown): unknown => redactMessage(walk, given);
  const stacktrace = (given: Fields): Fields => redactFrames(walk, given);
  const others: Fields = {};
  for (const [key, value] of Object.entries(event))
    if (!KNOWN.has(key)) setField(others, key, walk.scrub(value, root.step(key, value, event)));
  if (isObject(event.request)) learnFromBody(walk, event.request.data, root.step('request.data'));
  return revised(
    { ...dataOf(walk, event), ...others },
    {
      message: text,
      transaction: text,
      fingerprint: (parts) => walk.scrub(parts, free),
      tags: (tags) => walk.scrub(tags),
      logentry: (logentry: Fields) =>
        revised(logentry, {
          message: text,
          formatted: text,
          params: (all: unknown[]) => all.map((value) => walk.scrub(value)),
        }),
      exception: (exception: Fields) =>
        revised(exception, { values: (all) => redactExceptions(walk, event, all, origin) }),
      threads: (threads: Fields) =>
        revised(threads, {
          values: (all: Fields[]) => all.map((one) => revised(one, { stacktrace })),
        }),
    },
  );
}

/** Redacts the parts that Sentry turns into plain data, which would leave only placeholders. */
export function redactData(entry: Entry, event: Fields): Fields {
  const shown = entry.pass((walk) => dataOf(walk, event));
  return withPrefixedPaths(entry, shown, ['extra', 'contexts']);
}

/** Redacts all of an event as it is sent, with whatever the hooks have added. It is one record. */
export function redactEvent(entry: Entry, event: Fields, origin: Origin): Fields {
  const redact = (): Fields => entry.pass((walk) => allOf(walk, event, origin));
  const parts = ['extra', 'contexts', 'tags'];
  const first = redact();
  const shown = withPrefixedPaths(entry, first, parts);
  // What only those paths take may have copies in the rest.
  return shown === first || entry.rules.finders === undefined
    ? shown
    : withPrefixedPaths(entry, redact(), parts);
}
