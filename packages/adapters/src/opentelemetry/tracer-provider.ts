// The SDK drops a container when it is set and cuts long text, so values are redacted on their way
// in. Whether a span is recorded is known only once it has started: the sampler gets placeholders,
// and the tokens replace them before any processor sees the span.
import { isObject, setField } from '@blackbar/classify';
import type { Fields, Rules, Walk } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { placeholderRules } from '../shared/derived-rules.js';
import { hasMethods, onceEach, wrapMethod } from '../shared/methods.js';
import { telemetryWalk } from '../shared/telemetry.js';
import { MESSAGE, readAttributes } from './attributes.js';
import { asAttribute, asName, isKept, type Span, SpanRecord, uniform } from './span-record.js';
import { redactingPrototype } from './spans.js';
import { Traces } from './traces.js';

interface SpanOptions {
  attributes?: unknown;
  links?: { attributes?: unknown }[];
}

/** Attributes as the caller gave them, and as the sampler got them. */
interface Attributes {
  readonly given: Fields;
  readonly sampled: Fields;
}

interface Start extends Attributes {
  readonly links: Attributes[];
}

export interface SdkTracerProvider {
  _tracers: Map<string, object>;
  _activeSpanProcessor: object;
}

export function isSdkTracerProvider(provider: object): provider is SdkTracerProvider {
  const { _tracers, _activeSpanProcessor } = provider as Fields;
  return _tracers instanceof Map && hasMethods(_activeSpanProcessor, 'onStart', 'onEnd');
}

function forSampler(rules: Rules, attributes: unknown): Attributes {
  const given = readAttributes(attributes);
  const sampled = { ...given };
  let walk: Walk | undefined;
  for (const [key, value] of Object.entries(given)) {
    if (!isObject(value)) continue;
    walk ??= telemetryWalk(placeholderRules(rules));
    setField(sampled, key, uniform(walk.scrub(value, rules.free.declaredSafe), value));
  }
  return { given, sampled };
}

/** Notes where each attribute that the SDK has kept came from: the caller, or else the sampler. */
function noteAttributes(record: SpanRecord, kept: Fields = {}, from?: Attributes): void {
  const given = { ...kept };
  for (const key of Object.keys(kept)) {
    if (from && Object.hasOwn(from.given, key) && isKept(kept[key], from.sampled[key]))
      setField(given, key, from.given[key]);
    record.note(kept, key, { redact: asAttribute, given, key });
  }
}

function noteStart(record: SpanRecord, span: Span, start: Start | undefined): void {
  record.note(span, 'name', { redact: asName, given: { name: span.name }, key: 'name' });
  noteAttributes(record, span.attributes, start);
  // Past its limit the SDK keeps the last links.
  span.links.forEach(({ attributes }, at) =>
    noteAttributes(record, attributes, start?.links.at(at - span.links.length)),
  );
}

export function protectTracerProvider(provider: SdkTracerProvider, attachment: Attachment): void {
  const records = new WeakMap<object, SpanRecord>();
  const traces = new Traces();
  let prototype: object | undefined;
  let starting: Start | undefined;

  const protect = onceEach((tracer: object) => {
    wrapMethod(
      tracer,
      'startSpan',
      (startSpan) =>
        function (this: object, name: unknown, given: SpanOptions = {}, context?: unknown) {
          const outer = starting;
          const { rules } = attachment;
          const own = forSampler(rules, given.attributes);
          const linked = (given.links ?? []).map((link) => forSampler(rules, link.attributes));
          const links = given.links?.map((link, at) => ({
            ...link,
            attributes: linked[at]!.sampled,
          }));
          starting = { ...own, links: linked };
          try {
            return startSpan.call(
              this,
              name,
              { ...given, attributes: own.sampled, links },
              context,
            );
          } finally {
            starting = outer;
          }
        },
    );
  });

  provider._tracers.forEach(protect);
  wrapMethod(
    provider,
    'getTracer',
    (getTracer) =>
      (...args) =>
        protect(getTracer.apply(provider, args)),
  );

  const processor = provider._activeSpanProcessor;
  wrapMethod(processor, 'onStart', (onStart) => (span: Span, context: unknown) => {
    const { rules } = attachment;
    const record = new SpanRecord(span, rules.finders && traces.join(span.spanContext().traceId));
    noteStart(record, span, starting);
    record.redact(rules);
    records.set(span, record);
    prototype ??= redactingPrototype(Object.getPrototypeOf(span) as object, attachment, records);
    return onStart.call(processor, Object.setPrototypeOf(span, prototype), context);
  });
  wrapMethod(processor, 'onEnd', (onEnd) => (span: Span) => {
    const record = records.get(span);
    records.delete(span);
    // With no search of text and no exception, nothing that came later changes a value.
    if (record?.trace || record?.thrown.length || MESSAGE in span.attributes)
      record?.redact(attachment.rules);
    return onEnd.call(processor, span);
  });
}
