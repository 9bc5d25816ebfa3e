import { safe } from '@blackbar/engine';
import { expect, test, vi } from 'vitest';
import winston from 'winston';
import { recommended } from '../../../preset/src/index.js';
import {
  Customer,
  email,
  engine,
  RAW,
  SHOWN_CUSTOMER,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { linesOf, recordsOf } from '../../test/winston.js';
import { withRedaction } from './index.js';

const { colorize, combine, errors, json, label, logstash, metadata } = winston.format;
const { prettyPrint, printf, simple, splat, timestamp } = winston.format;

class Money {
  #cents = 5;
  message = 'paid';
  toJSON() {
    return { cents: this.#cents };
  }
}

const stacked = (error) =>
  Object.assign(error, { stack: `${error.name}: bad\n    at job (/a.js:1:2)` });

function everyCall(logger) {
  const cycle = { map: new Map([[1, 2]]), when: new Date(0), bytes: Buffer.from('a') };
  cycle.self = cycle;
  logger.info();
  for (const each of [logger, logger.child({ child: 1 })]) {
    for (const args of [
      ['text'],
      [undefined],
      [7],
      [[1, 2]],
      [{ a: 1 }],
      [{ z: 1, message: 'm', a: 2 }],
      [new Money()],
      [stacked(Object.assign(new TypeError('bad', { cause: 'c' }), { code: 1 }))],
      ['failed', stacked(new Error('bad'))],
      ['text', { cycle, money: new Money(), message: 'more' }, { second: 2 }],
      ['%s %d%% %o', 'a', '7', { b: 1 }, { rest: 1 }],
      ['text', null],
    ])
      each.warn(...args);
    each.log('info', { a: 1 }).log('info', [1, 2]);
    each.log({ level: 'info', message: 'm', splat: [1] });
    each.debug('not shown');
  }
}

test.each([
  ['json', () => json()],
  [
    'errors',
    () => combine(errors({ stack: true, cause: true }), splat(), json({ deterministic: false })),
  ],
  ['prettyPrint', () => prettyPrint()],
  ['simple', () => combine(colorize(), simple())],
  ['metadata', () => combine(label({ label: 'l' }), metadata(), logstash())],
])("with nothing classified the output is winston's own: %s", async (_, format) => {
  for (const options of [{ format: format() }, { transport: { format: format() } }]) {
    options.defaultMeta = { service: 'shop' };
    const expected = await linesOf(undefined, everyCall, options);
    expect(expected).toHaveLength(31);
    for (const redaction of [engine, withPaths('unused')])
      expect(await linesOf(redaction, everyCall, options)).toEqual(expected);
  }
});

test("a transport's own format gets tokens, in objects of their classes", async () => {
  class Request {
    from = email;
  }
  const format = printf(({ to, request }) => `${to} ${request instanceof Request} ${request.from}`);
  const use = (logger) => logger.info('hi', { to: email, request: new Request() });
  expect(await linesOf(engine, use, { transport: { format } })).toEqual([`${TOKEN} true ${TOKEN}`]);
});

const adding = winston.format((info, fields) => Object.assign(info, fields));

test.each([
  [
    'containers and marks',
    engine,
    { to: email, by: new Customer() },
    { to: TOKEN, by: SHOWN_CUSTOMER },
  ],
  ['paths', withPaths('user.email'), { user: { email: RAW } }, { user: { email: TOKEN } }],
  ['strict mode', strict('a'), { a: 1, b: 'b' }, { a: 1, b: 'x(B)' }],
])('what a format adds is redacted: %s', async (_, redaction, fields, shown) => {
  const format = combine(adding(fields), json());
  const copying = winston.format((info) => ({ ...info, ...fields }))();
  for (const options of [
    { format },
    { transport: { format } },
    { format: copying, transport: { format: json() } },
  ]) {
    const records = await recordsOf(redaction, (logger) => logger.info('hi'), options);
    expect(records).toEqual([{ level: 'info', message: 'hi', ...shown }]);
  }
});

test('what a format moves is not redacted again, in a transport that lags too', async () => {
  const moving = metadata({ fillExcept: ['level', 'message', 'timestamp'] });
  const format = combine(timestamp({ format: () => 'now' }), moving, adding({ by: email }), json());
  const records = [];
  const log = (info, done) =>
    setImmediate(done, void records.push(JSON.parse(info[Symbol.for('message')])));
  const transport = new winston.Transport({ format, log });
  const logger = withRedaction(winston.createLogger({ transports: [transport] }), strict('at'));
  for (const at of [1, 2, 3]) logger.info('hi', { at, note: `n${at}` });
  await expect.poll(() => records.length).toBe(3);
  expect(records).toEqual(
    [1, 2, 3].map((at) => ({
      level: 'info',
      message: 'hi',
      timestamp: 'now',
      by: TOKEN,
      metadata: { at, note: `x(N${at})` },
    })),
  );
  expect(transport.format).toBe(format);
});

test('a format may log, and drop an info', async () => {
  let logger;
  const noisy = winston.format((info) => {
    if (info.message !== 'outer') return info;
    logger.info('inner', { note: 'b' });
    return false;
  });
  const use = (given) => (logger = given).info('outer', { note: 'a' });
  expect(await recordsOf(strict(), use, { format: combine(noisy(), json()) })).toEqual([
    { level: 'info', message: 'inner', note: 'x(B)' },
  ]);
});

test('with nothing to redact, a format runs once, on an ordinary object', async () => {
  const seen = [];
  const cloning = winston.format(
    (info) => seen.push(structuredClone({ ...info }), structuredClone(info)) && info,
  );
  const format = combine(
    adding({ a: 1 }),
    cloning(),
    printf((info) => `${info.message} ${info.code}`),
  );
  const use = (logger) => logger.error(Object.assign(new Money(), { code: 23 }));
  expect(await linesOf(withPaths('unused'), use, { format })).toEqual(['paid 23']);
  expect(seen).toHaveLength(2);
});

test('a format can read the private state of what was logged', async () => {
  const format = printf((info) => `${info.message} ${info.code}`);
  const use = (logger) => logger.error(new DOMException('late', 'TimeoutError'));
  expect(await linesOf(engine, use, { format })).toEqual(['late 23']);
});

test.each([
  ['JSON', json(), (line) => JSON.parse(line).user.email],
  ['text', printf(({ user }) => user.email), (line) => line],
])(
  'what a format adds to a copy that another has made is redacted in %s',
  async (_, last, read) => {
    const format = combine(errors({ stack: true }), adding({ user: { email: RAW } }), last);
    const use = (logger) => logger.error(new Error('a')).error('b').error(new Error('c'));
    const lines = await linesOf(withPaths('user.email'), use, { format });
    expect(lines.map(read)).toEqual([TOKEN, TOKEN, TOKEN]);
  },
);

test("a child's value is not shown because it equals a safe one", async () => {
  const use = (logger) => logger.child({ id: 42 }).info('hi', { attempt: safe(42) });
  expect(await recordsOf(strict(), use)).toMatchObject([{ id: 'x(42)', attempt: 42 }]);
});

test.each([
  [prettyPrint(), '[credential]'],
  [printf(({ password }) => encodeURIComponent(password)), '[credential]'],
])("a field in a format's own copy is replaced in its escaped forms", (last, shown) => {
  const lines = [];
  const logger = winston.createLogger({
    format: combine(winston.format((info) => ({ ...info, password: `hun\\t"e'r` }))(), last),
    transports: [new winston.transports.Console({ log: (info) => lines.push(info) })],
  });
  withRedaction(logger, recommended().build()).info('a');
  expect(lines[0][Symbol.for('message')]).toContain(shown);
  expect(lines[0][Symbol.for('message')]).not.toContain('hun');
});

test("a short field in a format's own copy is replaced too, as a whole word", async () => {
  const format = combine(
    winston.format((info) => ({ ...info, pin: 123, grade: 'a+' }))(),
    printf(({ pin, grade }) => `${pin} 1234 (${grade}) ba+`),
  );
  expect(await linesOf(strict(), (logger) => logger.info('hi'), { format })).toEqual([
    'x(123) 1234 (x(A+)) ba+',
  ]);
});

test("a format's own copy is repaired after a colour code too", async () => {
  const format = combine(
    winston.format((info) => ({ ...info, email: 'jane@example.com', pin: '4821' }))(),
    printf(({ email, pin }) => `\x1b[32m${email}\x1b[1m${pin}`),
  );
  const lines = await linesOf(recommended().build(), (logger) => logger.info('hi'), { format });
  expect(lines).toEqual(['\x1b[32m[email]\x1b[1m[credential]']);
});

test('a bound method of a nested object does not read the original, and %o shows a hidden field', async () => {
  class User {
    email = 'jane@example.com';
    constructor() {
      Object.defineProperties(this, {
        label: { value: this.label.bind(this) },
        status: { value: 404 },
      });
    }
    label() {
      return this.email;
    }
  }
  const format = combine(
    winston.format.splat(),
    printf(({ user, message }) => user?.label() ?? message),
  );
  const use = (logger) => logger.info('a', { user: new User() }).info('%o', new User());
  expect(await linesOf(recommended().build(), use, { format })).toEqual([
    '[email]',
    expect.stringContaining('[status]: 404'),
  ]);
});

test('each line of a batch has its own copies', async () => {
  const notes = [];
  const transport = new winston.transports.Console({
    format: winston.format((info) => Object.assign(info, { note: 'saw wq7Zk2pL' }))(),
    log: (info, done) => void (notes.push(info.note), setImmediate(done)),
  });
  const logger = withRedaction(
    winston.createLogger({ transports: [transport] }),
    recommended().build(),
  );
  logger.info('zero').info('one').info('two', { password: 'wq7Zk2pL' }).info('three');
  await vi.waitFor(() => expect(notes).toHaveLength(4));
  expect(notes).toEqual(['saw wq7Zk2pL', 'saw wq7Zk2pL', 'saw [credential]', 'saw wq7Zk2pL']);
});
