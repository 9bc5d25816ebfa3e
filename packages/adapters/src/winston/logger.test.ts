import { safe } from '@blackbar/engine';
import { expect, test } from 'vitest';
import winston from 'winston';
import {
  Contoso,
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
import { linesOf, memoryTransport, recordsOf } from '../../test/winston.js';
import { withRedaction } from './index.js';

const { combine, errors, json, splat } = winston.format;
const format = combine(errors({ stack: true }), splat(), json());

test.each([
  ['containers', engine, { user: { to: [email] } }, { user: { to: [TOKEN] } }],
  ['a marked record', engine, new Customer(), SHOWN_CUSTOMER],
  ['paths', withPaths('user.email'), { user: { email: RAW } }, { user: { email: TOKEN } }],
  ['strict mode', strict('a'), { a: 1, b: 'b', c: safe('c') }, { a: 1, b: 'x(B)', c: 'c' }],
])('%s, on every route', async (_, redaction, data, shown) => {
  deepFreeze(data);
  const use = (logger) => {
    withRedaction(logger, redaction);
    logger.info('hi', data);
    logger.log('info', 'hi', data);
    logger.info('h%s', safe('i'), data);
    logger.child(data).info('hi');
    logger.child({}).child(data).child({}).info('hi');
    logger.child({}).info('hi', data);
    logger.log('info', data);
    logger.info(data);
    logger.info('%j', data);
    logger.defaultMeta = data;
    logger.info('hi').info('hi', {});
  };
  const line = { level: 'info', message: 'hi', ...shown };
  expect(await recordsOf(redaction, use, { format })).toEqual([
    ...Array(6).fill(line),
    { level: 'info', ...shown },
    { level: 'info', message: shown },
    { level: 'info', message: JSON.stringify(shown) },
    line,
    line,
  ]);
});

test('the default meta is redacted where winston writes it into an entry', async () => {
  const use = (logger) => {
    logger.info({ message: 'hi' });
    logger.log({ level: 'info', message: 'hi' });
    logger.log('info', { a: 1 });
    logger.info(new Error('hi'));
  };
  const defaultMeta = { email: RAW, by: email };
  expect(await recordsOf(withPaths('email'), use, { defaultMeta })).toMatchObject(
    Array(4).fill({ email: TOKEN, by: TOKEN }),
  );
});

test('a line that waits for its transport still has what a format adds redacted', async () => {
  const adding = winston.format((info) => Object.assign(info, { to: RAW }))();
  const lines = [];
  const logger = withRedaction(winston.createLogger(), withPaths('to'));
  logger.add(memoryTransport(lines)).pause();
  for (let at = 0; at < 40; at++) logger.info('hi');
  logger.transports[0].format = combine(adding, json());
  logger.info('hi').resume();
  await expect.poll(() => lines.length).toBe(41);
  expect(new Set(lines.map((line) => JSON.parse(line).to))).toEqual(new Set([TOKEN]));
});

test("one value has one token as a field, an argument, a child's meta and the message", async () => {
  const age = Contoso.CustomerIdentifier.classify(42);
  const use = (logger) => {
    const { warn } = logger;
    logger.child({ child: email }).info('to %s, %d', email, age, { field: email });
    warn(email);
    logger.log('warn', email);
    logger.warn('to', { message: email });
    logger.log(Object.freeze({ level: 'warn', message: email }));
  };
  const lone = { level: 'warn', message: TOKEN };
  expect(await recordsOf(engine, use)).toMatchObject([
    {},
    lone,
    lone,
    { message: `to ${TOKEN}` },
    lone,
  ]);
  expect((await recordsOf(engine, use, { format }))[0]).toEqual({
    level: 'info',
    message: `to ${TOKEN}, id(42)`,
    child: TOKEN,
    field: TOKEN,
  });
});

test.each([
  ['strict mode', strict(), new TypeError(RAW), 'x(JANE@EXAMPLE.COM)'],
  ['a path', withPaths('message'), new TypeError(RAW), TOKEN],
  ['a mark', engine, new SignInError(RAW), TOKEN],
])("an error's message is redacted, in its stack too: %s", async (_, redaction, error, token) => {
  const use = (logger) => {
    logger.error(error);
    logger.log('error', error);
    logger.child({}).error(error);
    logger.log({ level: 'error', message: error });
    logger.error('failed:', error);
  };
  const line = { level: 'error', message: token, stack: error.stack.replace(RAW, token) };
  const records = await recordsOf(redaction, use, {
    format: combine(errors({ stack: true }), json()),
  });
  expect(records).toEqual([...Array(4).fill(line), { ...line, message: `failed: ${token}` }]);
  expect(error).not.toHaveProperty('level');
});

test("a marked error's message is redacted in the call's own message", async () => {
  const error = new SignInError(RAW);
  const use = (logger) => logger.error(`failed: ${error.message}`, { error });
  expect(await recordsOf(engine, use)).toMatchObject([{ message: `failed: ${TOKEN}` }]);
});

test("an uncaught error's entry is redacted", async () => {
  const error = new TypeError(RAW);
  const use = (logger) => {
    logger.transports[0].handleExceptions = true;
    logger.log(logger.exceptions.getAllInfo(error));
    logger.log(logger.exceptions.getAllInfo(RAW));
  };
  const token = 'x(JANE@EXAMPLE.COM)';
  const stack = error.stack.replace(RAW, token);
  const lines = await linesOf(strict(), use);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { message: `uncaughtException: ${token}\n${stack}`, stack },
    { message: `uncaughtException: ${token}\n  No stack trace` },
  ]);
  expect(lines.join()).not.toContain(RAW);
});

test('strict mode leaves the level and the message', async () => {
  const use = (logger) => {
    logger.info({ message: 'hi', note: 'a' });
    logger.write({ level: 'info', message: 'hi', note: 'a' });
    logger.child({ note: 'a' }).info('hi');
  };
  const line = { level: 'info', message: 'hi', note: 'x(A)' };
  expect(await recordsOf(strict(), use)).toEqual([line, line, line]);
});

test("a profiler's record keeps its marks", async () => {
  const use = (logger) => {
    for (const each of [logger, logger.child({})]) each.startTimer().done(new Customer());
  };
  const line = { level: 'info', ...SHOWN_CUSTOMER };
  expect(await recordsOf(engine, use)).toEqual([line, line]);
});

test('earlier children, later transports and a new configuration are covered', async () => {
  const lines = [];
  const levels = { loud: 0, soft: 1 };
  const logger = winston.createLogger({ levels, level: 'soft' });
  const child = logger.child({ child: email });
  expect(withRedaction(logger, engine)).toBe(logger);
  logger.add(memoryTransport(lines));
  expect(child.soft('hi', new Customer())).toBe(child);
  await new Promise(setImmediate);
  logger.configure({ level: 'loud', transports: memoryTransport(lines) });
  logger.loud(email);
  await new Promise(setImmediate);
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { level: 'soft', message: 'hi', child: TOKEN, ...SHOWN_CUSTOMER },
    { level: 'loud', message: TOKEN },
  ]);
});

test('a disabled level calls no redactor, and a format sees no raw value in it', async () => {
  const { engine, texts } = counting();
  const seen = [];
  const spy = winston.format((info) => (seen.push(info.to), info));
  const use = (logger) => {
    logger.child({ a: email }).debug('hi', { to: email, note: 'a' });
    expect(texts).toEqual([]);
    logger.transports[0].level = 'debug';
    logger.debug('hi', { to: email });
  };
  const records = await recordsOf(engine, use, { format: combine(spy(), json()) });
  expect(records).toEqual([{ level: 'debug', message: 'hi', to: 'token 1' }]);
  expect(seen).toEqual([IDENTIFIER, 'token 1']);
});

test('a getter that throws gives a marker', async () => {
  const broken = (key, rest) =>
    Object.defineProperty({ ...rest }, key, { enumerable: true, get: () => JSON.parse(RAW) });
  const use = (logger) => logger.info('hi', broken('a')).log(broken('message', { level: 'info' }));
  expect(await recordsOf(engine, use)).toEqual([
    { level: 'info', message: 'hi', a: '[RedactionFailed]' },
    { level: 'info', message: '[RedactionFailed]' },
  ]);
});

test('set-up mistakes name the fix', () => {
  const logger = winston.createLogger();
  expect(() => withRedaction(winston, engine)).toThrow('needs a logger from createLogger()');
  expect(() => withRedaction(logger.child({}), engine)).toThrow('got a child logger');
  expect(() => withRedaction(logger)).toThrow('needs an engine');
});
