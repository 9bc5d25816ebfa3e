import { trace } from '@opentelemetry/api';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { withRedaction } from 'blackbar/opentelemetry';
import { findLeaks } from 'blackbar/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EMAIL, engine, token } from './loggers.js';
import { ADDRESS, collect, NAME, PERSONAL, TRACE_ID } from './telemetry/run.js';

const [jane, zelda] = [token(EMAIL), token(NAME)];

function plain({ arrayValue, kvlistValue, ...scalar }) {
  if (arrayValue) return arrayValue.values.map(plain);
  return kvlistValue ? fieldsOf(kvlistValue.values) : Object.values(scalar)[0];
}
const fieldsOf = (list) => Object.fromEntries(list.map(({ key, value }) => [key, plain(value)]));

/** Each span or log record, with its attributes among its fields. */
function itemsOf(bodies, signal, list) {
  return bodies
    .flatMap((body) => JSON.parse(body)[`resource${signal}`] ?? [])
    .flatMap((resource) => resource[`scope${signal}`])
    .flatMap((scope) => scope[list])
    .map((item) => ({ ...item, ...fieldsOf(item.attributes) }));
}

test('unprotected, each value reaches the collector', async () => {
  const bodies = await collect('with-opentelemetry.cjs', { MODE: 'unprotected' });
  expect(PERSONAL.filter((value) => findLeaks(bodies, [value]).length === 0)).toEqual([]);
});

test.each(['plain', 'strict'])('NodeSDK with its instrumentations: %s', async (mode) => {
  const bodies = await collect('with-opentelemetry.cjs', { MODE: mode });
  expect(findLeaks(bodies, PERSONAL)).toEqual([]);

  const spans = itemsOf(bodies, 'Spans', 'spans');
  const span = (name) => spans.find((each) => each.name === name);
  expect(span('GET /users/:email')).toMatchObject({
    traceId: TRACE_ID,
    'http.route': '/users/:email',
    'http.response.status_code': 503,
    'url.path': `/users/${jane}`,
    'url.query': 'page=2&token=[credential]',
    'client.address': token(ADDRESS),
    'http.request.header.authorization': ['[credential]'],
    'http.request.header.cookie': ['sid=[credential]'],
  });
  expect(spans.find((each) => each['url.path'] === '/credit')).toMatchObject({
    traceId: TRACE_ID,
    'url.query': `?email=${jane}&api_key=[credential]`,
    'http.response.status_code': 503,
  });
  expect(spans.find((each) => each['http.response.status_code'] === 404)['url.path']).toBe(
    `/nowhere/${jane}`,
  );

  // The request's span had the name before the program wrapped it, and pg's after it was unwrapped.
  expect(span('PUT /people/:name')['url.path']).toBe(`/people/${zelda}`);
  expect(span('pg.query:SELECT postgres')).toMatchObject({
    'db.query.text': 'select $1::int',
    'db.postgresql.values': [zelda],
    status: { code: 2, message: `invalid input syntax for type integer: "${zelda}"` },
  });
  const tooWeak = `[credential] is too weak for ${jane}`;
  const failed = spans.find(({ status }) => status.message === tooWeak);
  expect(fieldsOf(failed.events[0].attributes)).toEqual({
    'exception.type': 'Error',
    'exception.message': tooWeak,
    'exception.stacktrace': expect.stringContaining(`Error: ${tooWeak}\n    at `),
  });

  // pino's tokens are not hashed again.
  expect(itemsOf(bodies, 'Logs', 'logRecords')).toMatchObject([
    {
      traceId: TRACE_ID,
      body: { stringValue: `looking up ${jane}` },
      headers: { 'x-forwarded-for': token(ADDRESS) },
    },
    { body: { email: jane, password: '[credential]' } },
    { 'exception.message': tooWeak },
    { 'exception.stacktrace': expect.stringContaining(`could not greet ${zelda}\n    at `) },
  ]);
});

/** An SDK that exports only spans, and only to memory. */
function localSdk(env = {}) {
  const all = { OTEL_LOGS_EXPORTER: 'none', OTEL_METRICS_EXPORTER: 'none', ...env };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  onTestFinished(() => (vi.unstubAllEnvs(), trace.disable()));
  const ended = [];
  const spanProcessors = [{ onStart() {}, onEnd: ({ name }) => ended.push(name) }];
  const names = () => {
    trace.getTracer('test').startSpan(`mail ${EMAIL}`).end();
    return ended;
  };
  return { sdk: new NodeSDK({ autoDetectResources: false, spanProcessors }), names };
}

test('an SDK that has started can be protected', () => {
  const { sdk, names } = localSdk();
  sdk.start();
  expect(withRedaction(sdk, engine)).toBe(sdk);
  expect(names()).toEqual([`mail ${jane}`]);
});

test('an SDK that is turned off starts as it does alone', () => {
  const { sdk, names } = localSdk({ OTEL_SDK_DISABLED: 'true' });
  withRedaction(sdk, engine).start();
  expect(names()).toEqual([]);
});
