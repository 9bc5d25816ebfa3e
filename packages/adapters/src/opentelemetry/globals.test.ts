import { metrics, ProxyTracerProvider, trace } from '@opentelemetry/api';
import { logs } from '@opentelemetry/api-logs';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { afterEach, expect, test } from 'vitest';
import { email, engine, TOKEN } from '../../test/fixtures.js';
import { withRedaction } from './index.js';

afterEach(() => {
  for (const api of [trace, logs, metrics]) api.disable();
  delete globalThis[Symbol.for('opentelemetry.js.api.1')];
});

test('with no SDK, the stand-ins and no-op providers are accepted', () => {
  const tracers = trace.getTracerProvider();
  for (const each of [
    tracers,
    tracers.getDelegate(),
    logs.getLoggerProvider(),
    metrics.getMeterProvider(),
  ])
    expect(withRedaction(each, engine)).toBe(each);
  expect(trace.getTracer('test').startSpan('job').isRecording()).toBe(false);
});

test.each([
  ['this copy of the API', () => trace.getTracerProvider()],
  ['another copy', () => new ProxyTracerProvider()],
])(
  'a tracer provider that is registered later is protected, with the stand-in of %s',
  (_, standIn) => {
    withRedaction(standIn(), engine);
    const tracer = trace.getTracer('early');
    trace.setGlobalTracerProvider(new BasicTracerProvider());
    expect(tracer.startSpan('job', { attributes: { email } }).attributes).toEqual({ email: TOKEN });
  },
);

test('so is a logger provider', () => {
  const bodies = [];
  withRedaction(logs.getLoggerProvider(), engine);
  logs.setGlobalLoggerProvider(
    new LoggerProvider({ processors: [{ onEmit: ({ body }) => bodies.push(body) }] }),
  );
  logs.getLogger('test').emit({ body: email });
  expect(bodies).toEqual([TOKEN]);
});

test('a later provider that cannot be protected is refused as it is registered', () => {
  withRedaction(trace.getTracerProvider(), engine);
  expect(() => trace.setGlobalTracerProvider({ getTracer() {} })).toThrow(
    'needs a tracer provider',
  );
});
