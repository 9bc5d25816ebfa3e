import { ConsoleLogger, Logger } from '@nestjs/common';
import { loggedAs, notLogged, recommended, safe, Sensitive, Standard } from 'blackbar';
import { withRedaction } from 'blackbar/logger';
import bunyan from 'bunyan';
import loglevel from 'loglevel';
import { storage, Store } from 'nestjs-pino/storage.js';
import { describe, expect, test } from 'vitest';
import { make, stream, written } from './any-logger.js';
import { EMAIL, engine, key, SECRET, serve, token } from './loggers.js';

const strict = recommended({ key, strict: true }).build();
const TOKEN = token(EMAIL);
const protect = (name, ...args) => withRedaction(make[name](...args), engine);

function expectToken(job) {
  const output = written(job);
  expect(output).toContain(TOKEN);
  expect(output).not.toContain(EMAIL);
  return output;
}

class Member {
  handle = 'jane_d';
  hint = 'first pet';
  plan = 'pro';
}
loggedAs(Standard.UserId)(Member.prototype, 'handle');
notLogged(Member.prototype, 'hint');

describe.each(Object.keys(make))('%s', (name) => {
  test('a marked record that is the whole argument keeps its marks', () => {
    const output = written(() => protect(name).warn(new Member()));
    expect(output).toContain(token('jane_d'));
    expect(output).toContain('pro');
    expect(output).not.toMatch(/jane_d|first pet/);
  });

  test('a message, a container and an error', () => {
    const log = protect(name);
    expectToken(() => log.warn(`sent to ${EMAIL}`));
    expectToken(() => log.warn({ to: new Sensitive(EMAIL, Standard.Email) }));
    expectToken(() => log.error('failed %s', new Error(`no ${EMAIL}`), ...nameFor(name)));
  });

  test('the message and its values are searched together', () => {
    const output = written(() => protect(name).warn('password=%s', SECRET, ...nameFor(name)));
    expect(output).toContain('[credential]');
    expect(output).not.toContain(SECRET);
  });

  test('strict mode leaves the message', () => {
    const log = withRedaction(make[name](), strict);
    const output = written(() => log.warn('paid %s %s', 'jane', ...nameFor(name)));
    expect(output).toContain('paid');
    expect(output).not.toContain('jane');
  });
});

function nameFor(name) {
  return name.startsWith('nest') ? ['Orders'] : [];
}

test.each([
  ['nestText', (log) => log.setLogLevels(['log']), (log) => log.setLogLevels(['debug'])],
  ['powertools', () => {}, (log) => log.setLogLevel('DEBUG')],
  ['bunyan', () => {}, (log) => log.level('debug')],
  ['consola', () => {}, (log) => (log.level = 4)],
  ['tslogJson', () => {}, (log) => (log.settings.minLevel = 0)],
  ['log4js', () => {}, (log) => (log.level = 'debug')],
  ['loglevel', (log) => log.setLevel('silent'), (log) => log.setLevel('debug')],
])('%s after a change of level', (name, quiet, loud) => {
  const log = protect(name);
  quiet(log);
  expect(written(() => log.debug(EMAIL))).toBe('');
  loud(log);
  expectToken(() => log.debug(EMAIL));
});

const email = { email: EMAIL };

test.each([
  ['bunyan', (log) => log.child({}).child(email)],
  ['bunyan', (log) => log.child(email, true)],
  ['bunyan', (log) => log.child({ ...email, level: 'warn', streams: [{ stream: stream() }] })],
  ['bunyan', () => protect('bunyan', email)],
  ['powertools', (log) => log.createChild().createChild({ persistentKeys: email })],
  ['powertools', (log) => (log.appendKeys(email), log.createChild())],
  ['powertools', (log) => (log.appendPersistentKeys(email), log)],
  ['powertools', (log) => (log.addPersistentLogAttributes(email), log)],
  ['powertools', (log) => (log.setCorrelationId(EMAIL), log)],
  ['powertools', () => protect('powertools', { persistentKeys: email })],
  ['consola', (log) => log.withTag(EMAIL).withTag('inner')],
  ['consola', (log) => log.withDefaults({ additional: EMAIL }).create({})],
  ['consola', (log) => log.create({ defaults: { additional: EMAIL } })],
  ['tslogJson', (log) => log.getSubLogger({}, email).getSubLogger()],
  ['tslogJson', (log) => log.getSubLogger({ prefix: [email] })],
  ['tslogJson', (log) => log.getSubLogger({}, { user: { email: () => EMAIL } })],
  ['tslogJson', () => protect('tslogJson', email, { prefix: [EMAIL] })],
  ['signale', (log) => log.scope('orders').scope('orders', EMAIL)],
  ['signale', () => protect('signale', { scope: EMAIL })],
  ['log4js', (log) => (log.addContext('email', EMAIL), log)],
  ['nestJson', (log) => (log.setContext(EMAIL), log)],
])('%s with context: %s', (name, bind) => {
  let log;
  written(() => (log = bind(protect(name))));
  expectToken(() => log.warn('text'));
  expect(written(() => log.warn('password=hunter22'))).toContain('password=[credential]');
  expect(email).toEqual({ email: EMAIL });
});

test("nestjs-pino's assign", () => {
  const log = protect('pinoLogger');
  storage.run(new Store(log.logger), () => expectToken(() => (log.assign(email), log.info('a'))));
});

test('levels with other names, and other ways in', () => {
  const consola = protect('consola', { types: { log: {}, box: {}, paid: { level: 1 } } });
  for (const method of [consola.box, consola.paid, consola.log.raw])
    expectToken(() => method(EMAIL));
  expectToken(() => protect('log4js').audit(EMAIL));
  expectToken(() => protect('tslogJson').info(() => ['lazy', email]));
  expectToken(() => protect('nestText').log(() => EMAIL));
  expectToken(() => protect('powertools').logEventIfEnabled(email, true));
  expectToken(() => {
    const child = withRedaction(loglevel, engine).getLogger('child');
    child.setLevel('info');
    child.info(email);
  });
});

describe('signale', () => {
  const types = { paid: { badge: '$', color: 'green', label: 'paid' } };
  const levels = Object.keys(make.signale({ types })._types);

  test('the levels are its seventeen and one of our own', () => expect(levels).toHaveLength(18));

  test.each(levels)('%s, also in a scope', (level) => {
    const log = protect('signale', { types });
    for (const each of [log, log.scope('orders')]) {
      expectToken(() => each[level]('sent to %s', EMAIL));
      expectToken(() => each[level]({ prefix: EMAIL, message: ['to %s', EMAIL], suffix: EMAIL }));
    }
  });

  test('a timer is found again by its label', () => {
    const log = protect('signale');
    let label;
    expectToken(() => (label = log.time(`mail ${EMAIL}`)));
    expect(expectToken(() => log.timeEnd(label))).toContain('Timer run for');
    written(() => log.time(`mail ${EMAIL}`));
    expect(expectToken(() => log.timeEnd(`mail ${EMAIL}`))).toContain('Timer run for');
  });
});

test('tslog prints what is not enumerable, so that is redacted', () => {
  const hide = (holder) => Object.defineProperty(holder, 'email', { value: EMAIL });
  expectToken(() => protect('tslogJson').info('text', { user: hide({ plan: 'pro' }) }));
  expectToken(() => protect('tslogText').error(hide(new Error('refused'))));
});

test('strict mode leaves a level that is an argument', () => {
  const [log4js, tslog] = ['log4js', 'tslogText'].map((name) =>
    withRedaction(make[name](), strict),
  );
  expect(written(() => log4js.log('warn', 'paid', safe(2)))).toMatch(/^WARN .* paid 2\n$/);
  expect(written(() => log4js.audit('paid', safe(2)))).toMatch(/^AUDIT .* paid 2\n$/);
  expect(written(() => tslog.log(4, 'WARN', 'paid'))).toBe('WARN paid\n');
});

test("bunyan's serializers see the request, and their result is redacted", async () => {
  const log = protect('bunyan');
  let output;
  const origin = await serve((req, res) => {
    res.writeHead(201, { 'set-cookie': `sid=${SECRET}` });
    output = written(() => log.child({ req }).info({ res }, 'done'));
    res.end();
  });
  await fetch(`${origin}/?email=${EMAIL}`, { headers: { authorization: SECRET } });
  expect(JSON.parse(output)).toMatchObject({
    req: { method: 'GET', url: `/?email=${TOKEN}`, headers: { authorization: '[credential]' } },
    res: { statusCode: 201, header: expect.stringContaining('sid=[credential]') },
  });
});

describe('Nest in strict mode', () => {
  const { stack } = new TypeError('no jane_d');
  const frames = stack.slice(stack.indexOf('\n'));

  function expectUsable(job) {
    const line = JSON.parse(written(job));
    expect(line).toMatchObject({ message: 'failed', context: 'Orders' });
    expect(line.stack).toMatch(/^TypeError: /);
    expect(line.stack).not.toContain('jane_d');
    expect(line.stack.split('\n')).toHaveLength(frames.split('\n').length);
    expect(line.stack).toContain('any-logger.integration.ts');
  }

  test('the context name and the stack stay usable', () => {
    Logger.overrideLogger(withRedaction(make.nestJson(), strict));
    expectUsable(() => new Logger('Orders').error('failed', stack));
    expectUsable(() => Logger.error('failed', stack, 'Orders'));
  });

  test('a Logger with a name takes no argument for one', () => {
    Logger.overrideLogger(make.nestJson());
    const log = withRedaction(new Logger('Orders'), strict);
    expectUsable(() => log.error('failed', stack));
    expect(written(() => log.log('paid', 'jane_d'))).not.toContain('jane_d');
  });

  test('the classes cover every instance, and redact once', () => {
    withRedaction(Logger, strict);
    withRedaction(ConsoleLogger, strict);
    Logger.overrideLogger(make.nestJson());
    expectUsable(() => new Logger('Orders').error('failed', stack));
    expect(expectToken(() => new Logger('Orders').log({ ...email, n: safe(2) }))).toContain(
      '"n":2',
    );
    expectToken(() => Logger.log(email));
  });
});

test("bunyan: a serializer that reads a private field, and an error's cause()", () => {
  class Account {
    #email = EMAIL;
    get email() {
      return this.#email;
    }
  }
  const serializers = {
    ...bunyan.stdSerializers,
    account: ({ email }) => ({ email }),
    text: ({ email }) => email,
    list: ({ email }) => [email],
  };
  const log = protect('bunyan', { serializers });
  for (const key of ['account', 'text', 'list'])
    expectToken(() => log.warn({ [key]: new Account() }));
  const cause = () => new Error(`no seat for ${EMAIL}`);
  expectToken(() => log.warn(Object.assign(new Error('failed'), { cause })));
});
