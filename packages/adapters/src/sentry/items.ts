// Logs, metrics and streamed spans are redacted after the user's hook, while they still hold
// containers. Sentry 10 adds the scope's attributes later, and some spans pass no hook. So each item
// carries a note of what has been redacted, and the rest is redacted when it is sent.
import { isObject, REDACTION_FAILED, setField } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/engine';
import type { Method } from '../shared/methods.js';
import { redactAttributes, redactSpan, revised } from './attributes.js';
import { redactLog, redactMessage } from './messages.js';

const NOTE = 'blackbar.redacted';
/** Sentry may still change it after the hook, so it is redacted when it is sent. */
const SEGMENT_NAME = 'sentry.segment.name';

type WalkFor = (item: Fields) => Walk;
type Redact = (walk: Walk, item: Fields) => Fields;

const redactMetric: Redact = (walk, metric) =>
  revised(metric, {
    name: (name) => redactMessage(walk, name),
    attributes: (given) => redactAttributes(walk, given),
  });

function noted(walk: Walk, redact: Redact, item: Fields): Fields {
  const shown = walk.settle(() => redact(walk, item));
  if (walk.rules.root.isFree) return shown;
  const attributes = (shown.attributes ?? {}) as Fields;
  const name = (item.attributes as Fields | undefined)?.[SEGMENT_NAME];
  // Sentry leaves some values out, and the scope's attribute of that name then takes their place.
  const keys = Object.keys(attributes).filter((key) => attributes[key] !== undefined);
  const isLater = typeof name === 'string' && item.span_id !== undefined;
  const done = isLater ? keys.filter((key) => key !== SEGMENT_NAME) : keys;
  const later = isLater && { [SEGMENT_NAME]: name };
  return { ...shown, attributes: { ...attributes, ...later, [NOTE]: JSON.stringify(done) } };
}

/**
 * Redacts an item that Sentry has serialised, but for what its note lists. `segment` is the walk for
 * the name of its segment.
 */
export function redactRest(walk: Walk, item: Fields, segment: Walk): Fields {
  const { [NOTE]: note, ...attributes } = (item.attributes ?? {}) as Record<string, Fields>;
  if (note === undefined) return redactSpan(walk, item);
  const done = new Set(JSON.parse(note.value as string) as string[]);
  const [kept, rest, name]: [Fields, Fields, Fields] = [{}, {}, {}];
  for (const [key, value] of Object.entries(attributes))
    setField(done.has(key) ? kept : key === SEGMENT_NAME ? name : rest, key, value);
  const shown = { ...redactAttributes(walk, rest), ...redactAttributes(segment, name) };
  const ordered = Object.keys(attributes).filter(
    (key) => done.has(key) || Object.hasOwn(shown, key),
  );
  const inOrder = Object.fromEntries(ordered.map((key) => [key, kept[key]]));
  return { ...item, attributes: { ...inOrder, ...shown } };
}

function afterHook(hook: Method | undefined, redact: Redact, walkFor: WalkFor): Method {
  return (item: Fields) => {
    const result: unknown = hook ? hook(item) : item;
    try {
      return isObject(result) ? noted(walkFor(result), redact, result) : result;
    } catch {
      return null;
    }
  };
}

/** A span cannot be dropped: after a throw or a null, Sentry sends the one that it passed in. */
function afterSpanHook(hook: Method | undefined, walkFor: WalkFor): Method {
  const redacting = (span: Fields): Fields => {
    let result = span;
    try {
      result = (hook?.(span) as Fields | null) ?? span;
    } finally {
      let shown: Fields;
      try {
        shown = noted(walkFor(result), redactSpan, result);
      } catch {
        shown = { ...span, name: REDACTION_FAILED, attributes: {}, links: undefined };
      }
      for (const key of Object.keys(span)) delete span[key];
      Object.assign(span, shown);
    }
    return span;
  };
  // Sentry 10 calls a hook for streamed spans only if it has this flag.
  return Object.assign(redacting, { _streamed: true });
}

/** Follows the hooks in a client's options with redaction. */
export function protectItems(options: Fields, walkFor: WalkFor): void {
  const hooks = options as Record<string, (Method & { _static?: boolean }) | undefined>;
  // Sentry 10 still takes this hook as an experiment, and prefers the other.
  const experiment = (options._experiments as typeof hooks | undefined)?.beforeSendMetric;
  hooks.beforeSendLog = afterHook(hooks.beforeSendLog, redactLog, walkFor);
  hooks.beforeSendMetric = afterHook(hooks.beforeSendMetric ?? experiment, redactMetric, walkFor);
  if (options.traceLifecycle === 'stream') {
    const hook = hooks.beforeSendSpan;
    hooks.beforeSendSpan = afterSpanHook(hook?._static ? undefined : hook, walkFor);
  }
}
