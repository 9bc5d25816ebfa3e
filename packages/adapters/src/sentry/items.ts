// Logs, metrics and streamed spans are redacted after the user's hook, while they still hold
// containers. Sentry 10 adds the scope's attributes later, and some spans pass no hook. So each item
// carries a note of what has been redacted, and the rest is redacted when it is sent.
import { isObject } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Rules, Walk } from '@blackbar/redact';
import type { Attachment } from '../shared/attach.js';
import type { Method } from '../shared/methods.js';
import { redactAttributes, redactSpan, revised } from './attributes.js';
import { redactLog } from './messages.js';

const NOTE = 'blackbar.redacted';

type Redact = (walk: Walk, item: Fields) => Fields;

const redactMetric: Redact = (walk, metric) =>
  revised(metric, { attributes: (given) => redactAttributes(walk, given) });

function noted(rules: Rules, redact: Redact, item: Fields): Fields {
  const shown = redact(new Walk(rules, AS_ITSELF), item);
  if (rules.root.isFree) return shown;
  const attributes = (shown.attributes ?? {}) as Fields;
  // Sentry leaves some values out, and the scope's attribute of that name then takes their place.
  const keys = Object.keys(attributes).filter((key) => attributes[key] !== undefined);
  return { ...shown, attributes: { ...attributes, [NOTE]: JSON.stringify(keys) } };
}

/** Redacts an item that Sentry has serialised, but for what its note lists. */
export function redactRest(walk: Walk, item: Fields): Fields {
  const { [NOTE]: note, ...attributes } = (item.attributes ?? {}) as Record<string, Fields>;
  if (note === undefined) return redactSpan(walk, item);
  const done = new Set(JSON.parse(note.value as string) as string[]);
  const rest = Object.fromEntries(Object.entries(attributes).filter(([key]) => !done.has(key)));
  return { ...item, attributes: { ...attributes, ...redactAttributes(walk, rest) } };
}

function afterHook(hook: Method | undefined, redact: Redact, attachment: Attachment): Method {
  return (item: Fields) => {
    const result: unknown = hook ? hook(item) : item;
    try {
      return isObject(result) ? noted(attachment.rules, redact, result) : result;
    } catch {
      return null;
    }
  };
}

/** A span cannot be dropped: after a throw or a null, Sentry sends the one that it passed in. */
function afterSpanHook(hook: Method | undefined, attachment: Attachment): Method {
  const redacting = (span: Fields): Fields => {
    let result = span;
    try {
      result = (hook?.(span) as Fields | null) ?? span;
    } finally {
      try {
        Object.assign(span, noted(attachment.rules, redactSpan, result));
      } catch {
        Object.assign(span, { attributes: {}, links: undefined });
      }
    }
    return span;
  };
  // Sentry 10 calls a hook for streamed spans only if it has this flag.
  return Object.assign(redacting, { _streamed: true });
}

/** Follows the hooks in a client's options with redaction. */
export function protectItems(options: Fields, attachment: Attachment): void {
  const hooks = options as Record<string, (Method & { _static?: boolean }) | undefined>;
  // Sentry 10 still takes this hook as an experiment, and prefers the other.
  const experiment = (options._experiments as typeof hooks | undefined)?.beforeSendMetric;
  hooks.beforeSendLog = afterHook(hooks.beforeSendLog, redactLog, attachment);
  hooks.beforeSendMetric = afterHook(
    hooks.beforeSendMetric ?? experiment,
    redactMetric,
    attachment,
  );
  if (options.traceLifecycle === 'stream') {
    const hook = hooks.beforeSendSpan;
    hooks.beforeSendSpan = afterSpanHook(hook?._static ? undefined : hook, attachment);
  }
}
