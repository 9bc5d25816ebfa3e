// The SDK drops a container when it is set and cuts long text, so values are redacted on their way
// in. Whether a span is recorded is known only once it has started: the sampler gets placeholders,
// and the tokens replace them before any processor sees the span.
import type { Fields, Rules } from '@blackbar/redact';
import type { Attachment } from '../shared/attach.js';
import { placeholderRules } from '../shared/derived-rules.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';
import {
  type Link,
  redactingPrototype,
  type Span,
  spanAttributes,
  spanLink,
  spanName,
} from './spans.js';

interface SpanOptions {
  attributes?: unknown;
  links?: Link[];
}

/** A span's options as the caller gave them, and its attributes as the sampler got them. */
interface Start {
  readonly given: SpanOptions;
  readonly sampled: Fields;
}

export interface SdkTracerProvider {
  _tracers: Map<string, object>;
  _activeSpanProcessor: object;
}

export function isSdkTracerProvider(provider: object): provider is SdkTracerProvider {
  const { _tracers, _activeSpanProcessor } = provider as Fields;
  return _tracers instanceof Map && hasMethods(_activeSpanProcessor, 'onStart');
}

/** Whether `kept` is what the SDK made of `given`, and not the sampler's own value. */
function isKept(kept: unknown, given: unknown): boolean {
  if (typeof given === 'string') return typeof kept === 'string' && given.startsWith(kept);
  if (!Array.isArray(given)) return Object.is(kept, given);
  return Array.isArray(kept) && given.every((item, at) => isKept(kept[at], item));
}

function redactStart(span: Span, rules: Rules, start: Start | undefined): void {
  span.name = spanName(rules, span.name);

  const given = spanAttributes(rules, start?.given.attributes);
  const others = Object.entries(span.attributes).filter(
    ([key, kept]) => !Object.hasOwn(given, key) || !isKept(kept, start!.sampled[key]),
  );
  const shown = { ...given, ...spanAttributes(rules, Object.fromEntries(others)) };
  // A key that is not there was dropped, and has been counted as such.
  for (const key of Object.keys(span.attributes)) span.setAttribute(key, shown[key]);

  // Past its limit the SDK keeps the last links.
  const kept = span.links.splice(0);
  const links = start?.given.links ?? kept;
  for (const link of links.slice(links.length - kept.length)) span.addLink(spanLink(rules, link));
}

export function protectTracerProvider(provider: SdkTracerProvider, attachment: Attachment): void {
  const tracers = new WeakSet<object>();
  let prototype: object | undefined;
  let starting: Start | undefined;

  function protect(tracer: object): object {
    if (tracers.has(tracer)) return tracer;
    tracers.add(tracer);
    wrapMethod(
      tracer,
      'startSpan',
      (startSpan) =>
        function (this: object, name: unknown, given: SpanOptions = {}, context?: unknown) {
          const outer = starting;
          const rules = placeholderRules(attachment.rules);
          const sampled = spanAttributes(rules, given.attributes, rules.free);
          const links = given.links?.map((link) => spanLink(rules, link, rules.free));
          starting = { given, sampled };
          try {
            return startSpan.call(this, name, { ...given, attributes: sampled, links }, context);
          } finally {
            starting = outer;
          }
        },
    );
    return tracer;
  }

  provider._tracers.forEach(protect);
  wrapMethod(
    provider,
    'getTracer',
    (getTracer) =>
      (...args) =>
        protect(getTracer.apply(provider, args)),
  );
  wrapMethod(
    provider._activeSpanProcessor,
    'onStart',
    (onStart) =>
      function (this: object, span: Span, context: unknown) {
        redactStart(span, attachment.rules, starting);
        prototype ??= redactingPrototype(Object.getPrototypeOf(span) as object, attachment);
        return onStart.call(this, Object.setPrototypeOf(span, prototype), context);
      },
  );
}
