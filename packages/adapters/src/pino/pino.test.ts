import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { redacted, redactedView } from '@blackbar/classify';
import { safe } from '@blackbar/engine';
import pino10 from 'pino';
import pino9 from 'pino-9';
import { describe, expect, test, vi } from 'vitest';
import { Contoso, Email, IDENTIFIER, SECRET } from '../../../classify/test/contoso.js';
import { builder, engine, spell } from '../../../engine/test/engines.js';
import { withRedaction } from './index.js';

const email = new Email('jane');
const TOKEN = 'id(jane)';

class Customer {
  email = 'jane';
  plan = 'pro';
  notes = SECRET;
}
redacted({ show: ['plan'], classes: { email: Contoso.CustomerIdentifier } })(Customer);
const CUSTOMER = { email: TOKEN, plan: 'pro' };

class LoginError extends Error {
  email = 'jane';
  password = SECRET;
}
redacted({
  hide: ['password'],
  classes: { email: Contoso.CustomerIdentifier, message: Contoso.CustomerIdentifier },
})(LoginError);

const byPath = builder().classifyPath('**.phone', Contoso.CustomerIdentifier).build();
const strict = builder()
  .setUnclassifiedRedactor(spell, { allow: ['method'] })
  .build();

describe.each([
  ['10', pino10],
  ['9', pino9],
])('pino %s', (_, pino) => {
  function bare(options = {}) {
    const lines = [];
    const formatters = { level: () => ({ level: undefined, l: 0 }), ...options.formatters };
    const stream = {
      write: (line) =>
        lines.push(JSON.parse(line, (key, value) => (key === 'l' ? undefined : value))),
    };
    return { lines, log: pino({ base: null, timestamp: false, ...options, formatters }, stream) };
  }
  function make(options = {}, rules = engine) {
    const made = bare(options);
    expect(withRedaction(made.log, rules)).toBe(made.log);
    return made;
  }

  test("a serializer's result keeps the marks of the records inside its input", () => {
    const serializers = {
      list: (all) => all.map(({ email, notes }) => ({ email, notes })),
      order: ({ buyer }) => ({ buyer: { ...buyer } }),
      one: (customer) => customer.email,
    };
    const { log, lines } = make({ serializers });
    log.info({ list: [new Customer()], order: { buyer: new Customer() }, one: new Customer() });
    expect(lines).toEqual([{ list: [{ email: TOKEN }], order: { buyer: CUSTOMER }, one: TOKEN }]);
  });

  test('one value has one token as a field, format argument, message and binding', () => {
    const { log, lines } = make();
    log.info({ email, deep: [{ email }] });
    log.info('%s, %o and 100%% %d', email, { email }, Contoso.CustomerIdentifier.classify(7));
    log.info({}, email);
    log.info(email);
    log.child({ email }).child({ again: { email } }).info('child');
    log.setBindings({ email });
    log.info(null, 'bound');
    expect(lines).toEqual([
      { email: TOKEN, deep: [{ email: TOKEN }] },
      { msg: `${TOKEN}, {"email":"${TOKEN}"} and 100% id(7)` },
      { msg: TOKEN },
      { msg: TOKEN },
      { email: TOKEN, again: { email: TOKEN }, msg: 'child' },
      { email: TOKEN, msg: 'bound' },
    ]);
  });

  test('a marked record holds as the whole argument, as bindings, and through a mixin and a formatter', () => {
    const { log, lines } = make();
    log.info(new Customer());
    log.child(new Customer()).info({});
    log.info({ password: SECRET, [redactedView]: () => ({ email }) });
    expect(lines).toEqual([CUSTOMER, CUSTOMER, { email: TOKEN }]);

    const copying = make({
      mixin: () => ({ by: email }),
      formatters: { log: (record) => ({ data: { ...record } }) },
    });
    copying.log.info(new Customer());
    expect(copying.lines).toEqual([{ data: { by: TOKEN, ...CUSTOMER } }]);

    const mixed = make({ mixin: () => new Customer() });
    mixed.log.info({ total: 1 });
    expect(mixed.lines).toEqual([{ ...CUSTOMER, total: 1 }]);
  });

  test('a marked error holds as bindings', () => {
    const { log, lines } = make();
    log.child(new LoginError('jane')).info({});
    expect(lines).toEqual([{ email: TOKEN }]);
  });

  test('serializers get what was logged, and their results are redacted', () => {
    const serializers = {
      user: vi.fn((user) => ({ ...user, extra: email })),
      email: vi.fn((text) => text.toUpperCase()),
    };
    const { log, lines } = make({ serializers });
    const user = new Customer();
    log.info({ user });
    log.info(user);
    log.child({ user, own: 1 }, { serializers: { own: () => email } }).info({});
    expect(serializers.user.mock.calls[0][0]).toBe(user);
    expect(serializers.email).toHaveBeenCalledWith('jane');
    const shown = { ...CUSTOMER, extra: TOKEN };
    expect(lines).toEqual([
      { user: shown },
      { email: 'id(JANE)', plan: 'pro' },
      { user: shown, own: TOKEN },
    ]);
  });

  test('a serializer or getter that throws gives a marker in its place', () => {
    const fail = () => {
      throw new Error(SECRET);
    };
    const { log, lines } = make({ serializers: { a: fail } });
    log.info(Object.defineProperty({ a: 1, c: email }, 'b', { get: fail, enumerable: true }));
    expect(lines).toEqual([{ a: '[RedactionFailed]', b: '[RedactionFailed]', c: TOKEN }]);
  });

  test("an error's containers, marks and causes", () => {
    const { log, lines } = make();
    log.error(Object.assign(new Error('plain'), { email }));
    log.error(new LoginError('jane'));
    log.error({ err: new Error('outer', { cause: new LoginError('jane') }) }, 'failed');
    log.error(new AggregateError([new LoginError('jane')], 'many'));
    expect(lines[0]).toMatchObject({
      err: { type: 'Error', message: 'plain', email: TOKEN },
      msg: 'plain',
    });
    expect(lines[1]).toEqual({
      err: {
        type: 'LoginError',
        message: TOKEN,
        email: TOKEN,
        stack: expect.stringMatching(/^LoginError: id\(jane\)\n +at .*pino.test/),
      },
      msg: TOKEN,
    });
    expect(lines[2].err).toMatchObject({
      message: `outer: ${TOKEN}`,
      stack: expect.stringContaining(`caused by: LoginError: ${TOKEN}\n`),
    });
    expect(lines[3].err.aggregateErrors).toMatchObject([{ message: TOKEN, email: TOKEN }]);
    expect(JSON.stringify(lines).replaceAll(TOKEN, '')).not.toMatch(new RegExp(`jane|${SECRET}`));
  });

  test('paths reach every route, and bindings made before the call', () => {
    const { log, lines } = bare({
      base: { phone: '1', email },
      serializers: { user: (phone) => ({ phone }) },
    });
    const early = log.child({ a: { phone: '2' } });
    withRedaction(log, byPath);
    early.child({ b: { phone: '3' } }).info({ user: '4' }, '%o', { phone: '5' });
    expect(lines[0]).toMatchObject({
      phone: 'id(1)',
      email: IDENTIFIER,
      a: { phone: 'id(2)' },
      b: { phone: 'id(3)' },
      user: { phone: 'id(4)' },
    });
    log.info('%o', { phone: '5' });
    expect(lines[1].msg).toBe('{"phone":"id(5)"}');
  });

  test("strict mode leaves pino's own fields, the message, frames, `allow` and `safe`", () => {
    const { log, lines } = make(
      { base: { pid: 1, hostname: 'h', region: 'eu' }, name: 'api' },
      strict,
    );
    const envelope = { pid: 1, hostname: 'h', name: 'api', region: 'unclassified(eu)' };
    log.info({ method: 'GET', url: '/a', n: safe(2) }, 'got %s and %d, %s', 'x', 3, safe('y'));
    log.info(safe({ url: '/a', email }));
    log.info(new Customer());
    expect(lines).toEqual([
      {
        ...envelope,
        method: 'GET',
        url: 'unclassified(/a)',
        n: 2,
        msg: 'got unclassified(x) and unclassified(3), y',
      },
      { ...envelope, url: '/a', email: TOKEN },
      { ...envelope, ...CUSTOMER },
    ]);

    const err = new TypeError('a', { cause: new Error('b') });
    log.error(err);
    log.error({ err }, err.message);
    expect(lines[4]).toEqual(lines[3]);
    expect(lines[3]).toMatchObject({
      msg: 'unclassified(a)',
      err: { type: 'TypeError', message: 'unclassified(a): unclassified(b)' },
    });
    expect(lines[3].err.stack).toMatch(
      /^TypeError: unclassified\(a\)\n +at [^]*caused by: Error: unclassified\(b\)\n +at /,
    );
  });

  test('level changes keep the protection, and a disabled level costs no redaction', () => {
    const redactText = vi.fn(() => 'x');
    const { log, lines } = bare({ customLevels: { audit: 35 } });
    const changes = vi.fn();
    log.on('level-change', changes);
    withRedaction(
      log,
      builder().addClassRedactor(Contoso.CustomerIdentifier, { redactText }).build(),
    );
    log.debug({ email }, '%s', email);
    expect([redactText.mock.calls, changes.mock.calls]).toEqual([[], []]);
    log.level = 'debug';
    log.debug('%s', email);
    log.audit('%s', email);
    log.child({}, { level: 'trace' }).trace('%s', email);
    expect(lines).toEqual([{ msg: 'x' }, { msg: 'x' }, { msg: 'x' }]);
  });

  test("beside pino's own redact, hooks, nestedKey, msgPrefix and onChild", () => {
    const seen = [];
    const hooks = {
      logMethod([message, record, ...rest], method) {
        method.call(this, record, message, ...rest);
      },
    };
    const { log, lines } = make(
      {
        redact: ['user.pin'],
        hooks,
        nestedKey: 'data',
        msgPrefix: '> ',
        onChild: (child) => seen.push(child.bindings()),
      },
      byPath,
    );
    log.info('hi %s', { user: { pin: 1, phone: '2', email } }, email);
    const formatters = { bindings: ({ who }) => ({ phone: who.number }) };
    log
      .child({ who: { number: '3' } }, { redact: ['pin'], formatters })
      .info('', { pin: 1, email });
    expect(lines).toEqual([
      { data: { user: { pin: '[Redacted]', phone: 'id(2)', email: TOKEN } }, msg: `> hi ${TOKEN}` },
      { phone: 'id(3)', data: { pin: '[Redacted]', email: TOKEN }, msg: '> ' },
    ]);
    expect(seen).toEqual([{ phone: 'id(3)' }]);
  });

  test('protecting a child leaves its parent, and a second call replaces the engine', () => {
    const { log, lines } = bare();
    const child = withRedaction(withRedaction(log.child({}), engine), byPath);
    child.info({ phone: '1' }, '%s', email);
    log.child({ a: 1 }).info({ phone: '1' }, '%s', email);
    expect(lines).toEqual([
      { phone: 'id(1)', msg: TOKEN },
      { a: 1, phone: '1', msg: IDENTIFIER },
    ]);
  });

  test('a frozen record, logged twice, gives equal lines', () => {
    const { log, lines } = make();
    const record = Object.freeze({
      list: Object.freeze([email]),
      err: Object.freeze(new Error('cold')),
    });
    log.info(record);
    log.info(record);
    expect(lines[0]).toMatchObject({ list: [TOKEN], err: { message: 'cold' } });
    expect(lines[1]).toEqual(lines[0]);
  });

  test("only the result of toJSON counts, and pino's redact still reaches it", () => {
    class Model {
      internals = Array.from({ length: 200_000 }, () => 0);
      pin = 1;
      toJSON() {
        return { pin: this.pin, email };
      }
    }
    const { log, lines } = make({ redact: ['user.pin'] });
    log.info({ user: new Model(), after: 1 });
    expect(lines).toEqual([{ user: { pin: '[Redacted]', email: TOKEN }, after: 1 }]);
  });

  test('what pino leaves out stays out', () => {
    const { log, lines } = make();
    log.info({ map: new Map([['a', email]]), set: new Set([email]) });
    expect(lines).toEqual([{ map: {}, set: {} }]);
  });

  test('a destination that reads the record, and a listener on the channel, get it redacted', () => {
    const seen = [];
    const stream = {
      [Symbol.for('pino.metadata')]: true,
      write: () => seen.push([stream.lastObj, stream.lastMsg]),
    };
    const log = withRedaction(
      pino({ base: null, timestamp: false }, pino.multistream([{ stream }])),
      byPath,
    );
    log.info({ phone: '1' }, '%s', email);
    expect(seen).toEqual([[{ phone: 'id(1)' }, TOKEN]]);

    const listener = vi.fn();
    subscribe('tracing:pino_asJson:end', listener);
    log.info({ phone: '1', err: Object.assign(new Error('a'), { phone: '2' }) });
    unsubscribe('tracing:pino_asJson:end', listener);
    const [{ result, arguments: args }] = listener.mock.calls[0];
    expect(JSON.parse(result)).toMatchObject({
      phone: 'id(1)',
      err: { type: 'Error', phone: 'id(2)' },
    });
    expect(args[0].err).toBeInstanceOf(Error);
    expect(args[0].err.phone).toBe('id(2)');
  });

  test("pino's censor and a listener get copies of the same types, redacted", () => {
    class User {
      email = email;
      label() {
        return `user ${this.email}`;
      }
    }
    const redact = { paths: ['user'], censor: (user) => user.label() };
    const { log, lines } = make({ redact }, byPath);
    const listener = vi.fn();
    subscribe('tracing:pino_asJson:start', listener);
    log.info({ user: new User(), map: new Map([['phone', '1']]) });
    unsubscribe('tracing:pino_asJson:start', listener);
    expect(lines).toEqual([{ user: `user ${TOKEN}`, map: {} }]);
    expect(listener.mock.calls[0][0].arguments[0].map.get('phone')).toBe('id(1)');
  });

  test('a transport in a worker thread gets tokens', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'blackbar-'));
    const destination = join(folder, 'log');
    const transport = pino.transport({ target: 'pino/file', options: { destination } });
    await once(transport, 'ready');
    withRedaction(pino(transport), engine).child({ email }).info('%s', email);
    transport.end();
    await once(transport, 'close');
    expect(JSON.parse(readFileSync(destination, 'utf8'))).toMatchObject({
      email: TOKEN,
      msg: TOKEN,
    });
    rmSync(folder, { recursive: true });
  });

  test('set-up mistakes name the fix', () => {
    expect(() => withRedaction(console, engine)).toThrow('needs a pino logger');
    expect(() => withRedaction(undefined, engine)).toThrow('needs a pino logger');
    expect(() => withRedaction(bare().log, builder())).toThrow('finish with .build()');
    const { log } = bare();
    log[pino.symbols.chindingsSym] = [];
    expect(() => withRedaction(log, engine)).toThrow(
      'lacks the internal `chindings`. Use pino 9 or 10',
    );
  });
});
