import { safe } from '@blackbar/engine';
import { expect, test } from 'vitest';
import { withRedaction } from '../src/sentry/index.js';
import {
  Customer,
  deepFreeze,
  email,
  engine,
  Member,
  RAW,
  SHOWN_CUSTOMER,
  SignInError,
  strict,
  TOKEN,
  withPaths,
} from './fixtures.js';

const STRICT = 'x(JANE@EXAMPLE.COM)';

export const CASES = [
  ['containers', engine, { email }, { email: TOKEN }],
  ['a marked record', engine, new Customer(), SHOWN_CUSTOMER],
  ['marks that only change logs', engine, new Member(), SHOWN_CUSTOMER],
  ['paths', withPaths('**.email'), { email: RAW, plan: 'pro' }, SHOWN_CUSTOMER],
  [
    'strict mode',
    strict('**.a'),
    { a: 1, email: RAW, c: safe('c') },
    { a: 1, email: STRICT, c: 'c' },
  ],
];

export function testEvents(Sentry, send) {
  test.each(CASES)('%s, in each part of an error', async (_, redaction, data, shown) => {
    deepFreeze(data);
    const { event, text } = await send(redaction, () => {
      Sentry.captureException(new Error('bad'), { user: data, extra: data, tags: data });
      Sentry.captureException(data);
      Sentry.setUser(data);
      Sentry.setExtras(data);
      Sentry.setTags(data);
      Sentry.setContext('order', data);
      Sentry.addBreadcrumb({ message: 'hi', data });
      Sentry.captureEvent({ message: 'hi', user: data });
    });
    const parts = { user: shown, extra: shown, tags: shown };
    expect(event).toEqual(
      expect.arrayContaining([
        expect.objectContaining(parts),
        expect.objectContaining({ extra: expect.objectContaining({ __serialized__: shown }) }),
        expect.objectContaining({
          ...parts,
          message: 'hi',
          contexts: expect.objectContaining({ order: shown }),
          breadcrumbs: [expect.objectContaining({ message: 'hi', data: shown })],
        }),
      ]),
    );
    expect(text).not.toMatch(/jane@|hunter2|CLASSIFIED/);
  });

  test.each([
    ['strict mode', strict(), Error, STRICT],
    ['a path', withPaths('exception.message'), Error, TOKEN],
    ['a mark', engine, SignInError, TOKEN],
  ])('the messages of an error and its causes: %s', async (_, redaction, Type, token) => {
    const cause = new AggregateError([new Type(RAW)], '');
    const integrations = [Sentry.linkedErrorsIntegration()];
    const use = () => Sentry.captureException(new Type(RAW, { cause }));
    const { event, text } = await send(redaction, use, { integrations });
    const exception = { type: Type.name, value: token };
    expect(event[0].exception.values).toMatchObject([
      exception,
      { type: 'AggregateError' },
      exception,
    ]);
    expect(event[0].exception.values[2].stacktrace.frames.at(-1).function).toBe('use');
    expect(text).not.toContain(RAW);
  });

  test("in strict mode, the stack of an error among the extras keeps the error's name", async () => {
    const use = () => Sentry.captureMessage('hi', { extra: { failed: new RangeError(RAW) } });
    const { event } = await send(strict(), use);
    expect(event[0].extra.failed.stack.split('\n')[0]).toBe(`RangeError: ${STRICT}`);
  });

  test("a line of an error's message is not sent as a frame", async () => {
    const use = () => Sentry.captureException(new Error(`bad\nno mailbox at ${RAW}`));
    expect(
      (await send(undefined, use)).event[0].exception.values[0].stacktrace.frames.at(-1).filename,
    ).toBe(RAW);
    const { event, text } = await send(strict(), use);
    expect(event[0].exception.values[0].stacktrace.frames.at(-1).function).toBe('use');
    expect(text).not.toContain(RAW);
  });

  test("a message's own text stays in strict mode, and its values do not", async () => {
    const use = () => {
      Sentry.captureMessage('hi');
      Sentry.captureMessage(Sentry.parameterize`100% ${email} ${RAW}`);
      Sentry.captureMessage(email);
      Sentry.captureException(Object.assign(new Error(), { message: email }));
    };
    const { event, text } = await send(strict(), use, { attachStacktrace: true });
    expect(event.map(({ exception }) => exception.values[0].value)).toEqual([
      'hi',
      `100% ${TOKEN} ${STRICT}`,
      TOKEN,
      TOKEN,
    ]);
    expect(event[1].logentry.params).toEqual([TOKEN, STRICT]);
    expect(text).not.toContain(RAW);
  });

  test('the text of a console breadcrumb is made again', async () => {
    const use = () => {
      console.debug('to', email, RAW);
      Sentry.addBreadcrumb({ message: email });
      Sentry.captureMessage('hi');
    };
    const integrations = [Sentry.consoleIntegration()];
    const { event } = await send(strict(), use, { integrations });
    expect(event[0].breadcrumbs).toMatchObject([
      { message: `to ${TOKEN} ${STRICT}`, data: { arguments: ['to', TOKEN, STRICT] } },
      { message: TOKEN },
    ]);
  });

  test("the user's hooks and filters run, and what they add or move is redacted once", async () => {
    const options = {
      integrations: () => [Sentry.eventFiltersIntegration()],
      ignoreErrors: ['ignored'],
      initialScope: { user: new Customer() },
      beforeBreadcrumb: (crumb) => ({ ...crumb, data: { by: email } }),
      beforeSend: async (event) =>
        event.exception.values[0].value === 'dropped'
          ? null
          : { ...event, tags: { moved: event.user.email, added: email }, request: { url: RAW } },
    };
    const use = () => {
      Sentry.getCurrentScope().addEventProcessor((event) => ({
        ...event,
        extra: { by: email, a: { b: { c: {} } } },
      }));
      Sentry.addBreadcrumb({});
      for (const text of ['ignored', 'dropped', 'sent']) Sentry.captureException(new Error(text));
    };
    expect((await send(strict(), use, options)).event).toMatchObject([
      {
        user: SHOWN_CUSTOMER,
        extra: { by: TOKEN, a: { b: { c: '[Object]' } } },
        tags: { moved: TOKEN, added: TOKEN },
        request: { url: STRICT },
        breadcrumbs: [{ data: { by: TOKEN } }],
        contexts: {
          runtime: { name: 'node' },
          trace: { trace_id: expect.stringMatching(/^\w{32}$/) },
        },
        release: '1',
      },
    ]);
  });

  test('a path may name the part of the event first', async () => {
    const redaction = withPaths('extra.a', 'b', 'tags.a', 'contexts.c.a', 'request.headers.from');
    const data = { a: RAW, b: RAW };
    const use = () =>
      Sentry.captureEvent({
        extra: data,
        tags: data,
        contexts: { c: data },
        request: { headers: { From: RAW } },
      });
    expect((await send(redaction, use)).event[0]).toMatchObject({
      extra: { a: TOKEN, b: TOKEN },
      tags: { a: TOKEN, b: TOKEN },
      contexts: { c: { a: TOKEN, b: RAW } },
      request: { headers: { From: TOKEN } },
    });
  });

  test.each([
    [engine, email],
    [withPaths('user.email'), RAW],
  ])("a session's user gets the token (%#)", async (redaction, address) => {
    const { session } = await send(redaction, () => {
      Sentry.setUser({ email: address });
      Sentry.startSession();
      Sentry.captureSession();
      Sentry.endSession();
    });
    expect(session.map(({ did }) => did)).toEqual([TOKEN, TOKEN]);
  });

  test('set-up mistakes name the fix', () => {
    for (const target of [undefined, Sentry])
      expect(() => withRedaction(target, engine)).toThrow('needs the options for init');
    expect(() => withRedaction({})).toThrow('needs an engine');
    const [integration] = withRedaction({}, engine).integrations;
    expect(() => integration.afterAllSetup({ getOptions() {} })).toThrow(
      'does not know the internals',
    );
  });
}
