import { setTimeout } from 'node:timers/promises';
import { trackedValues } from '@blackbar/classify';
import { safe } from '@blackbar/engine';
import { trackValues } from '@blackbar/node';
import { ROOT_CONTEXT, SpanStatusCode, trace } from '@opentelemetry/api';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import { builder, Contoso, Email } from '../../test/fixtures.js';
import { NAME, searching, SHOWN_NAME, SHOWN_TICKET, TICKET } from '../../test/searching.js';
import { withRedaction } from './index.js';

const context = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };

const tracerOf = (config = {}, engine = searching) =>
  withRedaction(new BasicTracerProvider(config), engine).getTracer('test');

const childOf = (tracer, parent, name) =>
  tracer.startSpan(name, {}, trace.setSpan(ROOT_CONTEXT, parent));

/** Puts `text` into each part of a span, and gives what each became. */
function everywhere(text, beforeEnd = () => {}) {
  const attributes = { note: text };
  const span = tracerOf().startSpan(text, { attributes, links: [{ context, attributes }] });
  span.setAttribute('list', [text]).setAttribute(`seen ${text}`, true);
  span.addEvent(text, attributes).addLinks([{ context, attributes }]);
  span.recordException(new Error(text));
  span.setStatus({ code: SpanStatusCode.ERROR, message: text });
  beforeEnd(span);
  span.end();
  const [event, { attributes: exception }] = span.events;
  return [
    span.name,
    ...[span, event, ...span.links].map((part) => part.attributes.note),
    span.attributes.list[0],
    /seen (.*?)"/.exec(JSON.stringify(span.attributes))[1],
    event.name,
    exception['exception.message'],
    /^Error: (.*)\n +at /.exec(exception['exception.stacktrace'])[1],
    span.status.message,
  ];
}

test('each part of a span is searched, once', () => {
  expect(everywhere(`/a?password=b&for=${TICKET}`)).toEqual(
    Array(11).fill(`/a?password=id(B)&for=${SHOWN_TICKET}`),
  );
});

test.each([
  ['an attribute', (span) => span.setAttribute('app.customer', NAME)],
  [
    'an attribute that is overwritten',
    (span) => span.setAttribute('who', new Email(NAME)).setAttribute('who', new Email('next')),
  ],
  ['an event', (span) => span.addEvent('found', { who: new Email(NAME) })],
  ['trackValues', (span) => trackValues(() => (span.setAttribute('step', 1), new Email(NAME)))],
])('a value that %s makes known last is found in all that came before', (_, reveal) => {
  expect(everywhere(`greet ${NAME}`, reveal)).toEqual(Array(11).fill(`greet ${SHOWN_NAME}`));
});

test('a key rule needs no search of text', () => {
  const engine = builder().classifyKey('password', Contoso.CustomerIdentifier).build();
  const span = tracerOf({}, engine).startSpan('password=a', { attributes: { 'db.password': 'a' } });
  span.end();
  expect([span.name, span.attributes]).toEqual(['password=a', { 'db.password': 'id(A)' }]);
});

test('what is safe or exempt stays, and a sampler gets text as it is', () => {
  const seen = [];
  const sampler = { shouldSample: (...args) => (seen.push({ ...args[4] }), { decision: 2 }) };
  const attributes = { a: safe(TICKET), example: TICKET, b: TICKET };
  const span = tracerOf({ sampler }).startSpan('job', { attributes });
  span.end();
  expect(seen).toEqual([{ a: TICKET, example: TICKET, b: TICKET }]);
  expect(span.attributes).toEqual({ a: TICKET, example: TICKET, b: SHOWN_TICKET });
});

test('a copy is found before the SDK cuts its text', () => {
  const span = tracerOf({ spanLimits: { attributeValueLengthLimit: 9 } }).startSpan('job');
  span.setAttribute('note', `to ${NAME}`).setAttribute('customer', NAME).end();
  expect(span.attributes.note).toBe('to id(JAN');
});

test('what a processor removes, replaces or builds from tokens stays so', () => {
  const onEnding = (span) => {
    delete span.attributes.gone;
    span.attributes.masked = '***';
    span.setAttributes({ ...span.attributes }).updateName(`GET ${span.attributes.url}`);
  };
  const tracer = tracerOf({ spanProcessors: [{ onStart() {}, onEnding, onEnd() {} }] });
  const list = ['a'];
  const span = tracer.startSpan('job', { attributes: { gone: 'a', masked: 'b', list } });
  list.push('b');
  span.setAttribute('url', '/?password=word').end();
  expect(span.attributes).toEqual({ masked: '***', list: ['a'], url: '/?password=id(WORD)' });
  expect(span.name).toBe('GET /?password=id(WORD)');
});

test('tracked values are found throughout their trace, and in no other', () => {
  const tracer = tracerOf();
  const [request, other] = [1, 2].map(() => tracer.startSpan(`GET /${NAME}`));
  trackValues(() => {
    childOf(tracer, request, 'parse').end();
    new Email(NAME);
  });
  // A pool starts a query in the context of another request.
  const query = trackValues(() => childOf(tracer, request, `find ${NAME}`));
  for (const span of [query, request, other]) span.end();
  expect([query.name, request.name, other.name]).toEqual([
    `find ${SHOWN_NAME}`,
    `GET /${SHOWN_NAME}`,
    `GET /${NAME}`,
  ]);
});

test('a span that has ended holds neither raw values nor their scope', async () => {
  const span = tracerOf().startSpan('job');
  const held = trackValues(() => {
    const email = new Email(NAME);
    span.setAttribute('to', email).end();
    return [email, trackedValues()].map((value) => new WeakRef(value));
  });
  await setTimeout();
  gc();
  expect(held.map((ref) => ref.deref())).toEqual([undefined, undefined]);
  expect(span.attributes).toEqual({ to: SHOWN_NAME });
});

test('a log record is one record', () => {
  const records = [];
  const provider = new LoggerProvider({ processors: [{ onEmit: (each) => records.push(each) }] });
  withRedaction(provider, searching)
    .getLogger('test')
    .emit({
      body: `${NAME} opened ${TICKET}`,
      eventName: `opened.${TICKET}`,
      attributes: { note: `for ${NAME}` },
      exception: new Error(`customer="${NAME}"`),
    });
  expect(records).toMatchObject([
    {
      body: `${SHOWN_NAME} opened ${SHOWN_TICKET}`,
      eventName: `opened.${SHOWN_TICKET}`,
      attributes: { note: `for ${SHOWN_NAME}`, 'exception.message': `customer="${SHOWN_NAME}"` },
    },
  ]);
});

test('what the SDK would drop is not made fit to send', () => {
  const span = tracerOf().startSpan('a').setAttribute('args', [42, TICKET, NAME]);
  expect(span.attributes).toEqual({});

  const records = [];
  const provider = new LoggerProvider({ processors: [{ onEmit: (each) => records.push(each) }] });
  const body = { url: new URL(`http://127.0.0.1/${NAME}?for=${TICKET}`), note: TICKET };
  withRedaction(provider, searching).getLogger('test').emit({ body, severityText: TICKET });
  expect(JSON.stringify(records[0].body)).toBe(`{"url":{},"note":"${SHOWN_TICKET}"}`);
  expect(records[0].severityText).toBe(SHOWN_TICKET);
});

test('with a path alone, a stack follows a message that is set after it', () => {
  const engine = builder().classifyPath('exception.message', Contoso.CustomerIdentifier).build();
  const span = tracerOf({}, engine).startSpan('a');
  span
    .setAttribute('exception.stacktrace', `Error: ${NAME}`)
    .setAttribute('exception.message', NAME);
  span.recordException({ name: 'Timeout' });
  span.end();
  expect(span.attributes['exception.stacktrace']).toBe(`Error: ${SHOWN_NAME}`);
  expect(span.events[0].attributes).toEqual({ 'exception.type': 'Timeout' });
});

test('clean lists that are overwritten do not make a span forget a redacted value', () => {
  const span = tracerOf().startSpan('job').setAttribute('who', new Email(NAME));
  span.addEvent(`greet ${NAME}`).setAttribute('who', 'nobody');
  for (let at = 0; at < 1100; at++) span.setAttribute('progress', [at, 1100]);
  span.end();
  expect(span.events[0].name).toBe(`greet ${SHOWN_NAME}`);
});

test('a list that hands out containers through a proxy keeps their tokens', () => {
  const names = new Proxy([NAME], {
    get: (list, key) => (key === '0' ? new Email(NAME) : list[key]),
  });
  const span = tracerOf().startSpan('job').setAttribute('names', names);
  span.end();
  expect(span.attributes.names).toEqual([SHOWN_NAME]);
});

test('a list of any class is kept as it was set', () => {
  const names = class extends Array {}.of(new Email(NAME));
  const span = tracerOf().startSpan('job').setAttribute('names', names).addEvent(`greet ${NAME}`);
  names.length = 0;
  span.end();
  expect([span.attributes.names, span.events[0].name]).toEqual([
    [SHOWN_NAME],
    `greet ${SHOWN_NAME}`,
  ]);
});
