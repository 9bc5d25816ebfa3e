import { types } from 'node:util';
import { loggedAs, notLogged, redacted } from '@blackbar/classify';
import { expect, test } from 'vitest';
import winston from 'winston';
import {
  Contoso,
  deepFreeze,
  email,
  engine,
  RAW,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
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

test.each(Object.keys(ENTRIES))(
  'an object inside an entry keeps its hidden fields: %s',
  async (kind) => {
    const user = Object.assign(ENTRIES[kind](), { email });
    hide(hide(hide(user, 'status', 404), 'backup', RAW), TAG, email);
    const format = printf(({ user }) => `${user.status} ${user.backup} ${user[TAG]} ${user.email}`);
    const use = (logger) => {
      logger.info('hi', { user }).info({ message: 'hi', user });
      logger.child({ user }).info('hi');
    };
    expect(await linesOf(withPaths('user.backup'), use, { format })).toEqual(
      Array(3).fill(`404 ${TOKEN} ${TOKEN} ${TOKEN}`),
    );
  },
);

test('no hidden field of a copy leads to its original', async () => {
  const user = { email: RAW };
  const team = { user };
  hide(hide(user, 'team', team), 'toString', () => user.email);
  const format = printf(({ team }) => `${team.user} ${team.user.team}`);
  const use = (logger) => logger.info('hi', { team });
  expect(await linesOf(withPaths('**.email'), use, { format })).toEqual([
    '[object Object] [Circular]',
  ]);
});

class SignIn {
  message = 'user %j';
  user = RAW;
  constructor(fields = {}) {
    Object.assign(this, fields);
  }
}
loggedAs(Contoso.CustomerIdentifier)(SignIn.prototype, 'user');
loggedAs(Contoso.CustomerIdentifier)(SignIn.prototype, 'backup');
notLogged(SignIn.prototype, 'password');

test("a marked record's hidden fields follow its marks", async () => {
  const entry = new SignIn();
  const fields = { status: 404, backup: RAW, password: 'hunter2', row: { user: RAW } };
  for (const [key, value] of Object.entries(fields)) hide(entry, key, value);
  Object.defineProperty(entry, 'loud', { get: () => entry.user.toUpperCase() });
  const format = printf((info) => {
    const { status, backup, password, row, loud } = info.entry ?? info;
    return [status, backup, password, row, loud].join();
  });
  const use = (logger) => logger.info(entry).info('hi', { entry });
  expect(await linesOf(engine, use, { format })).toEqual(Array(2).fill(`404,${TOKEN},,,`));
});

test.each(['splat', Symbol.for('splat')])(
  'a marked entry has its arguments under %s',
  async (key) => {
    class Closed extends SignIn {}
    redacted({ show: ['message'] })(Closed);
    const fields = { [key]: [{ email: RAW }] };
    const use = (logger) => logger.info(new SignIn(fields)).info(new Closed(fields));
    const format = combine(
      splat(),
      printf((info) => info.message),
    );
    expect(await linesOf(withPaths('email'), use, { format })).toEqual([
      `user {"email":"${TOKEN}"}`,
      'user %j',
    ]);
  },
);
