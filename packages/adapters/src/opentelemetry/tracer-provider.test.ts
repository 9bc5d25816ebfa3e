import { safe } from '@blackbar/engine';
import { ProxyTracerProvider, SpanStatusCode } from '@opentelemetry/api';
import {
  AlwaysOffSampler,
  BasicTracerProvider,
  InMemorySpanExporter,
  SamplingDecision,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import {
  counting,
  Customer,
  deepFreeze,
  email,
  engine,
  IDENTIFIER,
  RAW,
  SHOWN_CUSTOMER,
  SignInError,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { attribute, withRedaction } from './index.js';

const context = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };

function tracing(redaction, { spanProcessors = [], ...config } = {}) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({
    ...config,
    spanProcessors: [...spanProcessors, new SimpleSpanProcessor(exporter)],
  });
  if (redaction) expect(withRedaction(provider, redaction)).toBe(provider);
  const record = (use = () => {}, options, tracer = provider.getTracer('test')) => {
    const span = tracer.startSpan('job', options);
    use(span);
    span.end();
    return exporter.getFinishedSpans().at(-1);
  };
  return { provider, record };
}

/** What `attributes` become on each route. */
function onEveryRoute(record, attributes) {
  const link = { context, attributes };
  const started = record(undefined, { attributes, links: [link] });
  const later = record((span) =>
    span.setAttributes(attributes).addEvent('seen', attributes).addLink(link).addLinks([link]),
  );
  return [started, ...started.links, later, ...later.events, ...later.links].map(
    (part) => part.attributes,
  );
}

test.each([
  [
    'containers',
    engine,
    { to: attribute(email), all: [email, 'b'] },
    { to: TOKEN, all: [TOKEN, 'b'] },
  ],
  ['a marked record', engine, new Customer(), SHOWN_CUSTOMER],
  [
    'paths',
    withPaths('user.email', 'ids.0', 'headers.*.*'),
    { 'user.email': RAW, 'user.plan': 'pro', ids: [1, 2], 'headers.from': [RAW] },
    { 'user.email': TOKEN, 'user.plan': 'pro', ids: ['id(1)', '2'], 'headers.from': [TOKEN] },
  ],
  [
    'strict mode',
    strict('http.method'),
    { 'http.method': 'get', to: email, note: 'hi', count: 2, ok: true, tier: safe(3) },
    { 'http.method': 'get', to: TOKEN, note: 'x(HI)', count: 'x(2)', ok: true, tier: 3 },
  ],
])('%s, on spans, events and links', (_, redaction, attributes, shown) => {
  const { record } = tracing(redaction);
  expect(onEveryRoute(record, deepFreeze(attributes))).toEqual(Array(6).fill(shown));
});

test('a container as one attribute, a name or a status', () => {
  const { provider, record } = tracing(engine);
  const span = record((span) =>
    span
      .setAttribute('to', email)
      .updateName(email)
      .addEvent(email)
      .setStatus({ code: SpanStatusCode.ERROR, message: email }),
  );
  expect([span.attributes.to, span.name, span.events[0].name, span.status.message]).toEqual(
    Array(4).fill(TOKEN),
  );
  const active = provider
    .getTracer('test')
    .startActiveSpan(email, { attributes: { to: email } }, (each) => each);
  expect([active.name, active.attributes.to]).toEqual([TOKEN, TOKEN]);
});

test("with nothing classified a span is the SDK's own, limits included", () => {
  const error = Object.assign(new TypeError('bad'), { code: 7 });
  const attributes = { a: 'long text', b: [1, null], odd: {}, mixed: [1, 'a'], c: 1, d: 2 };
  const spanLimits = { attributeValueLengthLimit: 6, attributeCountLimit: 3, linkCountLimit: 2 };
  const [ours, theirs] = [engine, undefined].map((redaction) => {
    const links = [1, 2, 3].map((at) => ({ context, attributes: { at } }));
    const span = tracing(redaction, { spanLimits }).record(
      (span) => {
        span.setAttribute('a', 'other text').setAttribute('e', 1).setAttribute('f', undefined);
        span.addEvent('a', [1, 2]).addEvent('b', new Date(5)).addEvent('c', attributes, [1, 2]);
        for (const exception of [error, 'text', { message: 'm' }, {}, null])
          span.recordException(exception, [1, 2]);
        span.setStatus({ code: SpanStatusCode.ERROR, message: 'failed' });
      },
      { attributes, links, kind: 2 },
    );
    const { events, status, kind, droppedAttributesCount, droppedLinksCount } = span;
    return [
      span.attributes,
      span.links,
      events,
      status,
      kind,
      droppedAttributesCount,
      droppedLinksCount,
    ];
  });
  expect(ours).toStrictEqual(theirs);
});

test('a value is redacted whole, before the SDK cuts it', () => {
  const { engine, texts } = counting();
  const { record } = tracing(engine, { spanLimits: { attributeValueLengthLimit: 7 } });
  expect(record(undefined, { attributes: { to: RAW } }).attributes).toEqual({ to: 'token 1' });
  expect(texts).toEqual([RAW]);
});

test.each([
  ['strict mode', strict(), new RangeError(RAW), 'RangeError', 'x(JANE@EXAMPLE.COM)'],
  ['a path', withPaths('exception.message'), new Error(RAW), 'Error', TOKEN],
  ['a mark', engine, new SignInError(RAW), 'SignInError', TOKEN],
  [
    'a system code',
    strict(),
    Object.assign(new Error(RAW), { code: 'EPIPE' }),
    'EPIPE',
    'x(JANE@EXAMPLE.COM)',
  ],
])("an exception's message leaves its stack too: %s", (_, redaction, error, type, message) => {
  const { events } = tracing(redaction).record((span) => span.recordException(error));
  const [header, ...frames] = error.stack.split('\n');
  expect(events[0].attributes).toEqual({
    'exception.type': type,
    'exception.message': message,
    'exception.stacktrace': [header.replace(RAW, message), ...frames].join('\n'),
  });
});

test('strict mode covers the other ways to report an error', () => {
  const { message, stack } = new Error('no jane');
  const { events, status } = tracing(strict()).record((span) => {
    span.recordException(message);
    span.recordException(email);
    span.recordException(safe(message));
    span.addEvent('exception', { 'exception.message': message, 'exception.stacktrace': stack });
    span.setStatus({ code: SpanStatusCode.ERROR, message });
  });
  const messages = events.map(({ attributes }) => attributes['exception.message']);
  expect(messages).toEqual(['x(NO JANE)', TOKEN, message, 'x(NO JANE)']);
  expect(events[3].attributes['exception.stacktrace']).toBe(stack.replace(message, 'x(NO JANE)'));
  expect(status.message).toBe('x(NO JANE)');
});

test('samplers get what they decide by, and what they and processors add is redacted', () => {
  const seen = [];
  const sampler = {
    shouldSample(_context, _traceId, _name, _kind, attributes) {
      seen.push({ ...attributes });
      return {
        decision: SamplingDecision.RECORD_AND_SAMPLED,
        attributes: { rule: 'a', tier: 'b' },
      };
    },
  };
  const processor = {
    onStart(span) {
      seen.push({ ...span.attributes });
      span.setAttribute('from', email).setAttribute('route', span.attributes.route);
    },
    onEnd() {},
  };
  const { record } = tracing(strict(), { sampler, spanProcessors: [processor] });
  const { attributes } = record(undefined, { attributes: { route: '/a', to: email, tier: 'a' } });
  const started = { route: 'x(/A)', to: TOKEN, tier: 'x(B)', rule: 'x(A)' };
  expect(seen).toEqual([{ route: '/a', to: IDENTIFIER, tier: 'a' }, started]);
  expect(attributes).toEqual({ ...started, from: TOKEN });
});

test('a span that is not recorded costs no redaction', () => {
  const { engine, texts } = counting();
  const { record } = tracing(engine, { sampler: new AlwaysOffSampler() });
  record((span) => span.setAttribute('to', email), { attributes: { to: email, note: 'hi' } });
  expect(texts).toEqual([]);
});

test('earlier tracers are covered, and a second call changes the engine only', () => {
  const { provider, record } = tracing();
  const tracer = provider.getTracer('early');
  const global = new ProxyTracerProvider();
  global.setDelegate(provider);
  withRedaction(provider, engine);
  withRedaction(global, strict());
  const span = record((span) => span.setAttribute('a', 'b'), { attributes: { to: email } }, tracer);
  expect(span.attributes).toEqual({ to: TOKEN, a: 'x(B)' });
  expect(tracing().record((span) => span.setAttribute('a', 'b')).attributes).toEqual({ a: 'b' });
});

test('a getter that throws gives a marker', () => {
  const attributes = {
    get broken() {
      throw new Error(RAW);
    },
  };
  const shown = onEveryRoute(tracing(engine).record, attributes);
  expect(shown).toEqual(Array(6).fill({ broken: '[RedactionFailed]' }));
});

test('set-up mistakes name the fix', () => {
  const { provider } = tracing();
  for (const target of [undefined, provider.getTracer('a'), { getTracer() {} }])
    expect(() => withRedaction(target, engine)).toThrow('needs a tracer provider');
  expect(() => withRedaction(provider)).toThrow('needs an engine');
});
