import { safe } from '@blackbar/engine';
import { trackValues } from '@blackbar/node';
import pino from 'pino';
import { expect, test } from 'vitest';
import { withRedaction as protectPino } from '../src/pino/index.js';
import { builder, Contoso, Email, withPaths } from './fixtures.js';
import { NAME, searching, SHOWN_NAME, SHOWN_TICKET, TICKET } from './searching.js';
import { valuesOf } from './sentry.js';

export function testSearch(Sentry, send) {
  const lifecycle = (traceLifecycle) => ({
    traceLifecycle,
    integrations: traceLifecycle === 'stream' ? [Sentry.spanStreamingIntegration()] : [],
  });

  test.each([
    ['by its shape', TICKET, SHOWN_TICKET],
    ['by a key in the text', 'password=word', 'password=id(WORD)'],
    ["as a copy of the request's body", NAME, SHOWN_NAME],
  ])('each part of an event is searched: %s', async (_, raw, shown) => {
    const parts = (text) => ({
      message: text,
      transaction: text,
      fingerprint: [text],
      logentry: { message: text, params: [text] },
      user: { note: text },
      tags: { note: text },
      extra: { note: text },
      contexts: { order: { note: text } },
      breadcrumbs: [{ message: text, data: { note: text } }],
      exception: { values: [{ type: text, value: `no ${text}` }] },
    });
    const request = (customer) => ({ request: { data: JSON.stringify({ customer }) } });
    const use = () => Sentry.captureEvent({ ...parts(raw), ...request(NAME) });
    expect((await send(searching, use)).event).toMatchObject([
      { ...parts(shown), ...request(SHOWN_NAME) },
    ]);
  });

  test('what a path with a prefix takes is found in the rest of the event', async () => {
    const engine = builder().classifyPath('tags.who', Contoso.CustomerIdentifier).searchText();
    const use = () => Sentry.captureEvent({ message: `to ${NAME}`, tags: { who: NAME } });
    expect((await send(engine.build(), use)).event).toMatchObject([
      { message: `to ${SHOWN_NAME}`, tags: { who: SHOWN_NAME } },
    ]);
  });

  test('what is exempt stays, and so does a safe tag', async () => {
    const data = { a: safe('t-1111'), example: 't-2222' };
    const use = () =>
      Sentry.captureEvent({ message: 'hi', extra: { example: 't-2222' }, tags: data });
    expect((await send(searching, use)).event).toMatchObject([
      { extra: { example: 't-2222' }, tags: { a: 't-1111', example: 't-2222' } },
    ]);
  });

  test('a key in a format takes its value', async () => {
    const use = () => {
      console.debug('password=%s', 'word');
      Sentry.addBreadcrumb({ category: TICKET });
      Sentry.captureEvent({ logentry: { message: 'password=%s', params: ['other'] } });
    };
    const integrations = [Sentry.consoleIntegration(), Sentry.consoleLoggingIntegration()];
    const { event, log } = await send(searching, use, { integrations });
    expect(event[0].breadcrumbs[0].data.arguments[1]).toBe('id(WORD)');
    expect(event[0].breadcrumbs[1].category).toBe(SHOWN_TICKET);
    expect(event[0].logentry.params).toEqual(['id(OTHER)']);
    expect(log[0].body).toMatch(/ id\(WORD\)$/);
  });

  test('a line of another message is searched where it passes for a frame', async () => {
    const error = new Error('failed');
    error.stack += `\nCaused by: Error: refused\nno seat at ${TICKET}`;
    const { event } = await send(searching, () => Sentry.captureException(error));
    expect(event[0].exception.values[0].stacktrace.frames[0].filename).toBe(`at ${SHOWN_TICKET}`);
  });

  test('a key in the text takes the value beside it', async () => {
    const use = () => {
      console.debug('password:', 'word');
      Sentry.captureMessage('hi');
      Sentry.logger.info(Sentry.logger.fmt`password=${'word'}`);
      Sentry.logger.info(`${NAME} opened ${TICKET}`, { customer: NAME });
    };
    const { event, log } = await send(searching, use, {
      integrations: [Sentry.consoleIntegration()],
    });
    expect(event[0].breadcrumbs).toMatchObject([
      { message: 'password: id(WORD)', data: { arguments: ['password:', 'id(WORD)'] } },
    ]);
    expect(log.map(({ body }) => body)).toEqual([
      'password=id(WORD)',
      `${SHOWN_NAME} opened ${SHOWN_TICKET}`,
    ]);
    expect(valuesOf(log[0])['sentry.message.parameter.0']).toBe('id(WORD)');
  });

  test.each([
    ['static', 'an attribute'],
    ['stream', 'an attribute'],
    ['static', 'trackValues'],
    ['stream', 'trackValues'],
  ])("a trace's name is redacted in each copy: %s, by %s", async (kind, source) => {
    const pay = () => Sentry.startSpan({ name: `pay ${TICKET}` }, () => {});
    const use = () =>
      Sentry.startSpan({ name: `greet ${NAME}` }, (span) => {
        if (source === 'trackValues') return trackValues(() => (pay(), new Email(NAME)));
        pay();
        span.setAttribute('customer', NAME);
      });
    const { text, headers } = await send(searching, use, lifecycle(kind));
    expect(headers.map(({ trace }) => trace.transaction)).toEqual([`greet ${SHOWN_NAME}`]);
    expect(text).toContain(`"pay ${SHOWN_TICKET}"`);
    expect(text).not.toMatch(/Jane Doe|t-1234|id\(ID/);
  });

  test("a protected pino's tokens are not hashed again", async () => {
    const logger = protectPino(pino({}, { write() {} }), searching);
    const use = () => logger.info({ customer: NAME }, 'password=word');
    const { log } = await send(searching, use, { integrations: [Sentry.pinoIntegration()] });
    expect([log[0].body, valuesOf(log[0]).customer]).toEqual(['password=id(WORD)', SHOWN_NAME]);
  });

  test("the path to an error's message holds for what a protected pino passes on", async () => {
    const engine = withPaths('exception.message');
    const logger = protectPino(pino({}, { write() {} }), engine);
    const { event, log, text } = await send(engine, () => logger.error({ err: new Error(NAME) }), {
      integrations: [Sentry.pinoIntegration({ error: { levels: ['error'] } })],
    });
    expect([event[0].exception.values[0].value, log[0].body]).toEqual([SHOWN_NAME, SHOWN_NAME]);
    expect(text).not.toContain(NAME);
  });

  test("a value does not show because it is also in a protected pino's line", async () => {
    const engine = builder()
      .classifyPath('user.id', Contoso.CustomerIdentifier)
      .searchText()
      .build();
    const logger = protectPino(pino({}, { write() {} }), engine);
    const use = () => (Sentry.setUser({ id: NAME }), logger.info({ owner: NAME }, 'hi'));
    const { log } = await send(engine, use, { integrations: [Sentry.pinoIntegration()] });
    expect(valuesOf(log[0])).toMatchObject({ 'user.id': SHOWN_NAME, owner: SHOWN_NAME });
  });

  const serving = (normalizedRequest, use) => () =>
    Sentry.withIsolationScope((scope) => {
      scope.setSDKProcessingMetadata({ normalizedRequest });
      use();
    });

  test.each([
    ["that Sentry's own filter replaces", { query_string: 'password=Jane%20Doe' }],
    ['in the body', { data: JSON.stringify({ customer: NAME }) }],
    [
      'in a multipart form',
      { data: `--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n${NAME}\r\n--b--` },
    ],
  ])("a request's value %s is found in events, logs and metrics", async (_, request) => {
    const use = serving(request, () => {
      Sentry.captureException(new Error(`no ${NAME}`));
      Sentry.logger.info(`no ${NAME}`);
      Sentry.metrics.count('refused', 1, { attributes: { why: `no ${NAME}` } });
    });
    const { event, log, trace_metric, text } = await send(searching, use, {
      integrations: [Sentry.requestDataIntegration()],
    });
    expect([
      event[0].exception.values[0].value,
      log[0].body,
      valuesOf(trace_metric[0]).why,
    ]).toEqual(Array(3).fill(`no ${SHOWN_NAME}`));
    expect(text).not.toContain(NAME);
  });

  test.each([
    ['a split value', `closed ticket ${TICKET} today`, 'closed ticket id(T-...'],
    ['a short token', 'password=longer-than-it and more', 'password=x...'],
    ['clean text', 'nothing to see in this text', 'nothing to see in t...'],
  ])('a message is redacted before maxValueLength cuts it: %s', async (_, message, shown) => {
    const engine = shown.includes('=x')
      ? builder({ redactText: () => 'x' })
          .classifyKey('password', Contoso.CustomerIdentifier)
          .searchText()
          .build()
      : searching;
    const use = () => Sentry.captureException(new Error(message, { cause: new Error(message) }));
    const { event } = await send(engine, use, {
      maxValueLength: 19,
      integrations: [Sentry.linkedErrorsIntegration()],
    });
    expect(event[0].exception.values.map(({ value }) => value)).toEqual([shown, shown]);
  });

  test('an attribute that Sentry drops from a span is not sent once redacted', async () => {
    const url = new URL('http://a/?password=word');
    const attributes = { url, wrapped: { value: url }, customer: NAME };
    const use = () => Sentry.startSpan({ name: 'job', attributes }, () => {});
    const [own] = (await send(undefined, use, lifecycle('stream'))).span;
    const [shown] = (await send(searching, use, lifecycle('stream'))).span;
    expect(Object.keys(shown.attributes).sort()).toEqual(Object.keys(own.attributes).sort());
    expect(valuesOf(shown).customer).toBe(SHOWN_NAME);
  });

  test('a template shows no more of an object than Sentry does', async () => {
    class Cart {
      customer = NAME;
      toString() {
        return 'cart 7';
      }
    }
    const user = { customer: NAME, notes: { health: 'private' } };
    const use = () => {
      Sentry.captureMessage(Sentry.parameterize`${user} lost ${new Cart()}`);
      Sentry.logger.info(Sentry.logger.fmt`${user} lost ${new Cart()}`);
      Sentry.logger.info('no seat for %s', [user]);
    };
    const textsOf = ({ event, log }) => [
      event[0].logentry?.message,
      event[0].message,
      ...log.map(({ body }) => body),
    ];
    const own = textsOf(await send(undefined, use));
    const shown = textsOf(await send(searching, use));
    expect(shown.slice(-2)).toEqual(own.slice(-2).map((text) => text.replace(NAME, SHOWN_NAME)));
    expect(shown).toContain('[object Object] lost cart 7');
    expect(shown.join()).not.toContain('private');
  });
}
