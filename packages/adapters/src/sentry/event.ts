import { isObject, setField } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/redact';
import type { Entry } from '../shared/entry.js';
import { redactSpan, revised } from './attributes.js';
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
    const place = walk.rules.root.step(name);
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
  for (const key of keys) {
    const place = entry.rules.root.step(key).trusted;
    if (event[key] !== undefined && !place.isFree) event[key] = entry.scrub(event[key], place);
  }
  return event;
}

/** Redacts the parts that Sentry turns into plain data, which would leave only placeholders. */
export function redactData(entry: Entry, event: Fields): Fields {
  const shown = entry.pass((walk) => {
    walk.scrub(CUTS, walk.rules.free);
    return revised(event, {
      user: (user) => walk.scrub(user, walk.rules.root.step('user')),
      extra: (extra) => walk.scrub(extra),
      contexts: (contexts: Fields) => redactContexts(walk, contexts),
      breadcrumbs: (crumbs: Fields[]) => crumbs.map((crumb) => redactBreadcrumb(walk, crumb)),
      spans: (spans: Fields[]) => spans.map((span) => redactSpan(walk, span)),
    });
  });
  return withPrefixedPaths(entry, shown, ['extra', 'contexts']);
}

/** Redacts all of an event as it is sent, with whatever the hooks have added. */
export function redactEvent(entry: Entry, event: Fields, origin: Origin): Fields {
  const data = redactData(entry, event);
  const shown = entry.pass((walk) => {
    const text = (given: unknown): unknown => redactMessage(walk, given);
    const stacktrace = (given: Fields): Fields => redactFrames(walk, given);
    for (const key of Object.keys(data))
      if (!KNOWN.has(key)) data[key] = walk.scrub(data[key], walk.rules.root.step(key));
    return revised(data, {
      message: text,
      transaction: text,
      fingerprint: (parts) => walk.scrub(parts, walk.rules.free),
      tags: (tags) => walk.scrub(tags),
      logentry: (logentry: Fields) =>
        revised(logentry, { params: (all: unknown[]) => all.map((value) => walk.scrub(value)) }),
      exception: (exception: Fields) =>
        revised(exception, { values: (all) => redactExceptions(walk, event, all, origin) }),
      threads: (threads: Fields) =>
        revised(threads, {
          values: (all: Fields[]) => all.map((one) => revised(one, { stacktrace })),
        }),
    });
  });
  return withPrefixedPaths(entry, shown, ['tags']);
}
