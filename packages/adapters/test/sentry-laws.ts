import { safe } from '@blackbar/engine';
import { expect, test } from 'vitest';
import { dotted } from './dotted.js';
import { email, engine, RAW, SignInError, strict, TOKEN, withPaths } from './fixtures.js';
import { obeysTheLaws } from './laws.js';
import { RELAYS } from './relays.js';
import { valuesOf } from './sentry.js';

const STRICT = 'x(JANE@EXAMPLE.COM)';
const VARIES = /timestamp|integrations$|^frames$/;

export function testLaws(Sentry, send) {
  const streaming = (more = {}) => ({
    traceLifecycle: 'stream',
    integrations: [Sentry.spanStreamingIntegration()],
    ...more,
  });
  const failure = () => Object.assign(new Error(), { stack: '' });

  obeysTheLaws(
    'the laws',
    [
      () => ({ integrations: [Sentry.linkedErrorsIntegration(), Sentry.consoleIntegration()] }),
      () => ({ normalizeDepth: 6, integrations: [Sentry.extraErrorDataIntegration()] }),
      () => streaming({ beforeSend: (event) => ({ ...event, extra: { ...event.extra } }) }),
    ].map((optionsOf) => (engine) => {
      const routes = (...jobs) =>
        jobs.map((job) => async (value) => {
          const sent = await send(engine, () => job(value), optionsOf());
          return JSON.stringify({ ...sent, text: undefined }, (key, each) =>
            (VARIES.test(key) && typeof each !== 'string') || /(?:_|segment\.)id$/.test(key)
              ? undefined
              : each,
          );
        });
      const capture = (context = undefined) => Sentry.captureException(failure(), context);
      return {
        fields: routes(
          (extra) => capture({ extra }),
          (order) => capture({ contexts: { order } }),
          (data) => (Sentry.addBreadcrumb({ data }), capture()),
          (record) => Sentry.logger.info('text', record),
          (record) => Sentry.metrics.count('orders', 1, { attributes: record }),
          (record) =>
            Sentry.startSpan({ name: 'job' }, (span) => void span.setAttributes(dotted(record))),
        ),
        error: routes(
          (error) => Sentry.captureException(error),
          (error) => Sentry.captureException({ error }),
          (error) => capture({ extra: { error } }),
          (error) => (console.debug('failed', error), capture()),
        ),
      };
    }),
    { readsGetters: true },
  );

  test.each(RELAYS)('a token from %s is not hashed again', async (_, relay) => {
    const { engine, token, line } = relay();
    const { event, log } = await send(engine, () => {
      Sentry.captureException(failure(), { extra: line });
      Sentry.logger.info('text', line);
    });
    expect([event[0].extra.email, valuesOf(log[0]).email]).toEqual([token, token]);
  });

  test('strict mode trusts no context or attribute by its name', async () => {
    const use = () => {
      for (const name of ['profile', 'device', 'os', 'runtime', 'otel', 'trace'])
        Sentry.setContext(name, { model: RAW });
      Sentry.setContext('os', { name: RAW });
      Sentry.captureException(failure(), { extra: { shown: safe('a') }, tags: { same: 'a' } });
      Sentry.logger.info('text', { 'sentry.customer': RAW });
    };
    const integrations = [Sentry.nodeContextIntegration()];
    const { event, log, text } = await send(strict(), use, { integrations });
    expect(event[0]).toMatchObject({
      contexts: { device: { model: STRICT, arch: process.arch }, os: { name: STRICT } },
      extra: { shown: 'a' },
      tags: { same: 'x(A)' },
    });
    expect(valuesOf(log[0])['sentry.customer']).toBe(STRICT);
    expect(text).not.toContain(RAW);
  });

  test('a captured console call has its message made again, and no more in it', async () => {
    const integrations = [Sentry.captureConsoleIntegration({ levels: ['debug'] })];
    const use = () => console.debug('to', RAW, email, { a: 1 });
    const { event, text } = await send(strict(), use, { integrations, attachStacktrace: true });
    expect(event[0].message).toBe(`to ${STRICT} ${TOKEN} [object Object]`);
    expect(text).not.toContain(RAW);
  });

  test.each([
    ['a path', withPaths('exception.message'), Error],
    ['a mark', engine, SignInError],
  ])("an error's message is followed into text: %s", async (_, redaction, Type) => {
    const use = () => {
      Sentry.addBreadcrumb({ message: `failed: ${RAW}` });
      Sentry.captureException(new Type(RAW));
    };
    const { event } = await send(redaction, use);
    expect(event[0].breadcrumbs[0].message).toBe(`failed: ${TOKEN}`);
  });

  test.each([
    ['request.headers.x-customer', { headers: { 'x-customer': RAW } }],
    ['request.headers', { headers: { 'x-customer': RAW, cookie: `who=${RAW}` } }],
    ['request.headers.cookie', { headers: { cookie: `who=${RAW}` } }],
    ['request.cookies.who', { headers: { cookie: `who=${RAW}; theme=dark` } }],
    ['request.data', { data: JSON.stringify({ to: RAW }) }],
    ['request.data.to', { data: JSON.stringify({ to: RAW }) }],
    ['request.data.to', { data: { to: RAW } }],
    ['request.query_string', { url: `http://a/b?to=${RAW}`, query_string: `to=${RAW}` }],
    ['request.url', { url: `http://a/b?to=${RAW}`, query_string: `to=${RAW}` }],
    ['request', { url: `http://a/${RAW}`, headers: { 'user-agent': RAW }, data: RAW }],
  ])('%s holds for each copy of the request', async (path, normalizedRequest) => {
    const use = () =>
      Sentry.withIsolationScope((scope) => {
        scope.setSDKProcessingMetadata({ normalizedRequest });
        Sentry.startSpan({ name: 'job' }, () => Sentry.captureException(failure()));
      });
    const options = () =>
      streaming({
        sendDefaultPii: true,
        integrations: [Sentry.spanStreamingIntegration(), Sentry.requestDataIntegration()],
      });
    const [control, ours] = [
      await send(undefined, use, options()),
      await send(withPaths(path), use, options()),
    ];
    for (const type of ['event', 'span']) {
      expect(JSON.stringify(control[type])).toContain(RAW);
      expect(JSON.stringify(ours[type])).toContain(RAW.toUpperCase());
    }
    expect(ours.text).not.toMatch(/jane@|id\(ID/);
  });

  test.each([
    ['strict mode', strict(), 'GET x(/USERS/JANE)'],
    ['request.url', withPaths('request.url'), 'GET id(/USERS/JANE)'],
    ['transaction', withPaths('transaction'), 'id(GET /USERS/JANE)'],
  ])('a URL in a name follows %s', async (_, redaction, shown) => {
    const use = () =>
      Sentry.startSpan({ name: 'GET /users/jane' }, () => {
        Sentry.startSpan({ name: 'GET /users/:id' }, () => {});
        Sentry.captureException(failure());
      });
    for (const options of [{}, streaming()]) {
      const { text, headers } = await send(redaction, use, options);
      expect(headers.at(-1).trace.transaction).toBe(shown);
      expect(text).toContain('GET /users/:id');
      expect(text).not.toContain('jane');
    }
  });

  test("the path to an error's message holds in a log from the console", async () => {
    const error = new Error(`no "${RAW}"`);
    const use = () => (console.debug(error), console.debug('failed', error));
    const integrations = [Sentry.consoleLoggingIntegration()];
    const { log, text } = await send(withPaths('exception.message'), use, { integrations });
    const shown = JSON.stringify(`id(NO "${RAW.toUpperCase()}")`);
    expect(log.map(({ body }) => body)).toEqual(Array(2).fill(expect.stringContaining(shown)));
    expect(text).not.toContain(RAW);
  });

  test("what a span's hook leaves out stays out", async () => {
    const beforeSendSpan = Sentry.withStreamedSpan((span) =>
      Object.fromEntries(Object.entries(span).filter(([key]) => key !== 'links')),
    );
    const use = () =>
      Sentry.startSpan({ name: 'job' }, (span) => {
        span.addLink({ context: span.spanContext(), attributes: { to: RAW } });
      });
    const { span } = await send(strict(), use, streaming({ beforeSendSpan }));
    expect(span.map(({ name, links }) => [name, links])).toEqual([['job', undefined]]);
  });
}
