// Key rules, the search of text and copies, through each logger.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { Sensitive } from '@blackbar/classify';
import { trackValues } from '@blackbar/node';
import { configureSync, getLogger, resetSync } from '@logtape/logtape';
import pino from 'pino';
import { afterEach, describe, expect, test } from 'vitest';
import winston from 'winston';
import { Contoso } from '../../classify/test/contoso.js';
import { searching, token } from '../../engine/test/searching.js';
import { withRedaction as protectConsole } from './console/index.js';
import { withRedaction as protectSink } from './logtape/index.js';
import { withRedaction as protectPino } from './pino/index.js';
import { withRedaction as protectWinston } from './winston/index.js';

const engine = searching().build();

let written = '';
const stream = () =>
  new Writable({
    write(chunk, _, done) {
      written += chunk;
      done();
    },
  });
afterEach(() => {
  written = '';
  resetSync();
});

/** Each logger as `fields(message, object)` and `format(template, ...values)`. */
const loggers = {
  pino() {
    const logger = protectPino(pino({ base: null }, stream()), engine);
    return {
      fields: (message, fields) => logger.info(fields, message),
      format: (...args) => logger.info(...args),
    };
  },
  winston() {
    const { combine, splat, json } = winston.format;
    const transports = new winston.transports.Stream({ stream: stream() });
    const logger = winston.createLogger({ format: combine(splat(), json()), transports });
    protectWinston(logger, engine);
    return {
      fields: (...args) => logger.info(...args),
      format: (...args) => logger.info(...args),
    };
  },
  console() {
    const { log } = protectConsole(new Console(stream()), engine);
    return { fields: log, format: log };
  },
  LogTape() {
    const sink = ({ message, rawMessage, properties }) => {
      written += JSON.stringify([message.join(''), rawMessage, properties], (_, value) =>
        value instanceof Error ? [value.message, value.stack] : value,
      );
    };
    configureSync({
      sinks: { sink: protectSink(sink, engine) },
      loggers: [
        { category: 'app', sinks: ['sink'] },
        { category: ['logtape', 'meta'], sinks: [] },
      ],
    });
    const logger = getLogger('app');
    return {
      fields: (message, fields) => logger.info(message, fields),
      format: (template, ...values) => {
        const parts = template.split(/%[sd]/);
        logger.info(Object.assign(parts, { raw: parts }), ...values);
      },
    };
  },
};

describe.each(Object.keys(loggers))('%s', (name) => {
  test('a key rule applies at any depth', () => {
    loggers[name]().fields('signed in', { a: [{ userEmail: 'jane' }], tokenType: 'bearer' });
    expect(written).toContain(token('jane'));
    expect(written).toContain('bearer');
  });

  test("the call's own message is searched", () => {
    loggers[name]().fields('EMP-123456 asked for /a?page=2&token=s3cret', {});
    expect(written).toContain(
      `${token('EMP-123456')} asked for /a?page=2&token=${token('s3cret')}`,
    );
    expect(written).not.toMatch(/123456|s3cret/);
  });

  test('so is a key', () => {
    loggers[name]().fields('counted', { 'EMP-123456': 1 });
    expect(written).toContain(token('EMP-123456'));
    expect(written).not.toContain('123456');
  });

  test('a field has its token in the message and in an error', () => {
    const err = new Error('"hunter two" is too short');
    loggers[name]().fields('refused hunter two', { err, body: { password: 'hunter two' } });
    expect(written).toContain(`refused ${token('hunter two')}`);
    expect(written).not.toContain('hunter');
  });

  test('a key in the template takes the value in its slot', () => {
    loggers[name]().format('token=%d password=%s by EMP-%s in %d ms', 42, 'abc', '123456', 7);
    expect(written).toContain(
      `token=${token('42')} password=${token('abc')} by ${token('EMP-123456')} in 7 ms`,
    );
  });

  test('a token in a slot is not hashed again', () => {
    const email = new Sensitive('jane@example.com', Contoso.CustomerIdentifier);
    loggers[name]().format('email=%s', email);
    expect(written).toContain(`email=${token('jane@example.com')}`);
  });

  test('a tracked value is found in any text', () => {
    const logger = loggers[name]();
    trackValues(() => {
      new Sensitive('Jane Doe', Contoso.CustomerIdentifier);
      logger.fields('Key (name)=(Jane Doe) already exists', {});
    });
    expect(written).toContain(`Key (name)=(${token('Jane Doe')}) already exists`);
  });
});

test("the console's arguments are read as the line that they make", () => {
  const { format } = loggers.console();
  format('password:', 'hunter2');
  format(404, 'token=%s', 'x');
  format('%cEMP-123456%c 100%% %o', 'color: red', '', { a: 1 });
  expect(written.split('\n')).toEqual([
    `password: ${token('hunter2')}`,
    `404 token=${token('%s')} x`,
    `${token('EMP-123456')} 100% { a: 1 }`,
    '',
  ]);
});

test('a LogTape placeholder after a key is redacted in the properties too', () => {
  loggers.LogTape().fields('EMP-123456 {{sent}} password={given}', { given: 'hunter2' });
  const [employee, password] = [token('EMP-123456'), token('hunter2')];
  expect(JSON.parse(written)).toEqual([
    `${employee} {sent} password=${password}`,
    `${employee} {{sent}} password={given}`,
    { given: password },
  ]);
});
