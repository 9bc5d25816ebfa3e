import { isObject, setField } from '@blackbar/classify';
import type { Fields, Rules, Walk } from '@blackbar/engine';
import { pass, placeIn, snapshot, telemetryWalk } from '../shared/telemetry.js';
import { redactSpan, revised } from './attributes.js';
import { Cuts } from './cuts.js';
import { type Origin, redactExceptions, redactFrames } from './exceptions.js';
import { redactBreadcrumb, redactCall, redactMessage, searchInTemplate } from './messages.js';
import { redactName, redactRequest } from './request-copies.js';

/** The parts of an event that describe the program, or that have rules of their own below. */
const KNOWN = new Set(
  `breadcrumbs contexts debug_meta dist environment event_id exception extra fingerprint level
   logentry logger measurements message modules platform release request sdk sdkProcessingMetadata
   server_name spans start_timestamp tags threads timestamp transaction transaction_info type
   user`.split(/\s+/),
);

/** A profiler adds its ids as an event is sent. */
const isProfileId = (context: unknown): boolean =>
  isObject(context) &&
  Object.keys(context).every(
    (key) => /^profiler?_id$/.test(key) && /^[\da-f]{32}$/.test(String(context[key])),
  );

function redactContexts(walk: Walk, contexts: Fields): Fields {
  const shown: Fields = {};
  for (const [name, context] of Object.entries(contexts)) {
    const place = walk.rules.root.step(name, context, contexts);
    const isProfile = name === 'profile' && isProfileId(context);
    const value =
      name === 'trace' && isObject(context)
        ? redactSpan(walk, context)
        : walk.scrub(
            context,
            isProfile ? place.trusted : placeIn(walk, contexts, name, context, place),
          );
    setField(shown, name, value);
  }
  return shown;
}

/** A path starts inside these parts. One that names the part first, as Sentry shows it, holds too. */
function withPrefixedPaths(walk: Walk, event: Fields, keys: string[]): Fields {
  const shown = { ...event };
  for (const key of keys) {
    const place = walk.rules.root.step(key).declaredSafe;
    if (event[key] !== undefined && !place.isFree)
      shown[key] = pass(walk, () => walk.scrub(event[key], place));
  }
  return keys.every((key) => shown[key] === event[key]) ? event : shown;
}

function dataOf(walk: Walk, event: Fields): Fields {
  const { root } = walk.rules;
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
  const { source } = Object(event.transaction_info) as Fields;
  return revised(
    { ...dataOf(walk, event), ...others },
    {
      message: text,
      request: (request) => redactRequest(walk, request),
      transaction: (name) => redactName(walk, name, source, true),
      fingerprint: (parts) => walk.scrub(parts, free),
      tags: (tags) => walk.scrub(tags),
      logentry: (logentry: Fields) =>
        revised(logentry, {
          message: text,
          formatted: text,
          params: (all: unknown[]) =>
            searchInTemplate(
              walk,
              logentry.message,
              all.map((value) => walk.scrub(value)),
            ),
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

/** `captureConsoleIntegration` joins a call's arguments into the message. */
function withCallRedacted(walk: Walk, event: Fields): Fields {
  const given = (event.extra as Fields | undefined)?.arguments;
  if (event.logger !== 'console' || !Array.isArray(given) || !event.message) return event;
  const { message } = redactCall(walk, given, event.message);
  const value = (text: unknown): unknown => (text === event.message ? message : text);
  return revised(event, {
    message: value,
    exception: (exception: Fields) =>
      revised(exception, { values: (all: Fields[]) => all.map((one) => revised(one, { value })) }),
  });
}

/** One event on its way. It is redacted before Sentry makes plain data of it, and as it is sent. */
export class EventRecord {
  readonly walk: Walk;
  readonly cuts = new Cuts();
  /** The values that need no more redaction, each in its place. */
  private done: Fields = {};

  constructor(rules: Rules) {
    this.walk = telemetryWalk(rules);
  }

  /** For a context that the SDK itself has filled in. */
  trustContext(name: string, context: unknown): void {
    this.done.contexts = { ...(this.done.contexts as Fields), [name]: snapshot(context) };
  }

  /** For the parts of an event that Sentry has made of redacted data. */
  trust({ user, extra, contexts, breadcrumbs, spans }: Fields): void {
    this.done = snapshot({ user, extra, contexts, breadcrumbs, spans }) as Fields;
  }

  /** Redacts the parts that Sentry turns into plain data, which would leave only placeholders. */
  redactData(event: Fields): Fields {
    const { walk } = this;
    const shown = pass(walk, () => dataOf(walk, withCallRedacted(walk, event)), event, this.done);
    return withPrefixedPaths(walk, shown, ['extra', 'contexts']);
  }

  /** Redacts all of the event, with whatever the hooks have added. */
  redactAll(event: Fields, origin: Origin): Fields {
    const { walk } = this;
    const redact = (): Fields => pass(walk, () => allOf(walk, event, origin), event, this.done);
    const parts = ['extra', 'contexts', 'tags'];
    const first = redact();
    const shown = withPrefixedPaths(walk, first, parts);
    // What only those paths take may have copies in the rest.
    return shown === first || walk.rules.finders === undefined
      ? shown
      : withPrefixedPaths(walk, redact(), parts);
  }
}
