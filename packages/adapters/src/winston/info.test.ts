import { types } from 'node:util';
import { expect, test } from 'vitest';
import winston from 'winston';
import { deepFreeze, email, engine, RAW, strict, TOKEN, withPaths } from '../../test/fixtures.js';
import { linesOf, recordsOf } from '../../test/winston.js';

const { combine, json, printf, splat } = winston.format;
const TAG = Symbol('tag');
const hide = (target, key, value) => Object.defineProperty(target, key, { value });

class Event {
  message = 'x';
}

const ENTRIES = {
  error: () => new Error('x'),
  instance: () => new Event(),
  'plain object': () => ({ message: 'x' }),
};

test.each(Object.keys(ENTRIES))('a format sees the hidden fields of an entry: %s', async (kind) => {
  const format = printf((info) =>
    [
      info.status,
      info[TAG],
      info.loud,
      info.shout,
      types.isNativeError(info),
      Object.keys(info),
    ].join(' '),
  );
  const get = function () {
    return this.message.toUpperCase();
  };
  const use = (fields) => (logger) => {
    const entry = hide(hide(Object.assign(ENTRIES[kind](), fields), 'status', 404), TAG, 'tag');
    logger.error(
      Object.defineProperties(entry, { loud: { get }, shout: { get, enumerable: true } }),
    );
  };
  for (const fields of [{}, { email }]) {
    const [line] = await linesOf(engine, use(fields), { format });
    expect(line).toMatch(/^404 tag X X /);
    expect([line]).toEqual(await linesOf(undefined, use(fields), { format }));
  }
});

test.each(Object.keys(ENTRIES))('the hidden fields of an entry are redacted: %s', async (kind) => {
  const format = printf((info) => `${info.email} ${info.user.email} ${info[TAG]}`);
  const entry = hide(hide(hide(ENTRIES[kind](), 'email', RAW), 'user', { email: RAW }), TAG, email);
  const use = (logger) => logger.error(entry);
  expect(await linesOf(withPaths('**.email'), use, { format })).toEqual([
    `${TOKEN} ${TOKEN} ${TOKEN}`,
  ]);
  expect(await linesOf(strict('user'), use, { format })).toEqual([
    `x(JANE@EXAMPLE.COM) ${RAW} ${TOKEN}`,
  ]);
});

test('hidden fields last when the formats run a second time', async () => {
  const addUser = winston.format((info) => Object.assign(info, { user: email }));
  const format = combine(
    addUser(),
    printf((info) => `${info.status} ${info.user}`),
  );
  const use = (logger) => logger.error(hide(new Error('x'), 'status', 404));
  expect(await linesOf(engine, use, { format })).toEqual([`404 ${TOKEN}`]);
});

test("an entry's hidden toJSON still decides what is printed", async () => {
  const entry = hide({ message: 'x', email, password: 'hunter2' }, 'toJSON', function () {
    return { email: this.email };
  });
  expect(await recordsOf(engine, (logger) => logger.info(entry))).toEqual([{ email: TOKEN }]);
});

test.each(['email', '**.email', 'splat.*.email'])(
  '%s reaches the arguments under `splat`',
  async (path) => {
    const entry = deepFreeze({
      level: 'info',
      message: 'user %j',
      splat: [{ email: RAW }, { email: RAW }],
    });
    const format = combine(splat(), json());
    expect(await recordsOf(withPaths(path), (logger) => logger.log(entry), { format })).toEqual([
      {
        level: 'info',
        message: `user {"email":"${TOKEN}"}`,
        email: TOKEN,
        splat: [{ email: TOKEN }],
      },
    ]);
  },
);

test('a token under `splat` is not printed as a number', async () => {
  const use = (logger) => logger.info({ message: 'user %d', splat: [email] });
  const [{ message }] = await recordsOf(engine, use, { format: combine(splat(), json()) });
  expect(message).toBe(`user ${TOKEN}`);
});
