// Loggers of no known library. The real ones are in packages/integration.
import { format } from 'node:util';
import { safe } from '@blackbar/engine';
import { expect, test } from 'vitest';
import {
  counting,
  deepFreeze,
  email,
  engine,
  Member,
  RAW,
  SignInError,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { withRedaction } from './index.js';

function make() {
  const lines = [];
  class Homemade {
    bound = {};
    log(level, ...args) {
      lines.push([level, ...args]);
    }
    info(...args) {
      this.log('info', ...args);
    }
    withFields(fields) {
      return Object.assign(new Homemade(), { bound: fields });
    }
  }
  return { lines, Homemade, log: new Homemade() };
}

test('a method that calls another redacts once', () => {
  const { log, lines } = make();
  const { engine, texts } = counting();
  withRedaction(log, engine).info('paid', deepFreeze({ email, plan: safe('pro') }), safe('a'));
  expect(lines).toEqual([['info', 'paid', { email: 'token 1', plan: 'pro' }, 'a']]);
  expect(texts).toEqual([RAW]);
});

test('a call that is made while another prints is redacted', () => {
  const lines = [];
  const log = withRedaction(
    {
      info: (value) => (lines.push(value), log.warn({ email: RAW })),
      warn: (value) => lines.push(value),
    },
    withPaths('email'),
  );
  log.info('outer');
  expect(lines).toEqual(['outer', { email: TOKEN }]);
});

test('a second call replaces the engine, for children too', () => {
  const { log, lines } = make();
  const child = withRedaction(log, engine).withFields({ email });
  withRedaction(log, withPaths('email'));
  child.info({ email: RAW });
  expect([child.bound, lines]).toEqual([{ email: TOKEN }, [['info', { email: TOKEN }]]]);
});

test('a job that runs with some context logs as any code does, and keeps its result', () => {
  const { log, lines } = make();
  log.runInContext = (context, job) => (lines.push(context), job());
  const observer = { error() {} };
  const { error } = observer;
  withRedaction(log, engine).runInContext({ email }, () => {
    lines.push(log.withFields({ email }).bound);
    return observer;
  });
  expect(lines).toEqual([{ email: TOKEN }, { email: TOKEN }]);
  expect(observer.error).toBe(error);
});

test('a class is protected with each instance, whose keys stay as they were', () => {
  const { log, lines, Homemade } = make();
  withRedaction(Homemade, engine);
  log.info(new Member());
  expect({ ...lines[0][1] }).toEqual({ email: TOKEN, plan: 'pro' });
  expect(Object.keys(log)).toEqual(['bound']);
});

test('the argument of a %c is data, since the library may print it', () => {
  const { log, lines } = make();
  withRedaction(log, strict()).info('GET /caf%c3%a9', 'jane');
  expect(lines).toEqual([['info', 'GET /caf%c3%a9', 'x(JANE)']]);
});

test("a message that quotes an error's marked message has its token", () => {
  const { log, lines } = make();
  withRedaction(log, engine).info(`failed: ${RAW}`, new SignInError(RAW));
  expect(lines[0][1]).toBe(`failed: ${TOKEN}`);
});

test('what only inspection shows is redacted', () => {
  const { log, lines } = make();
  withRedaction(log, withPaths('**.email')).info(Promise.resolve({ email: RAW }));
  expect(format(lines[0][1])).toContain(TOKEN);
});

test('an argument that cannot be read gives a marker', () => {
  const { log, lines } = make();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  withRedaction(log, engine).info('text', proxy);
  expect(format(...lines[0])).toBe('info text [RedactionFailed]');
});

test('set-up mistakes name the fix', () => {
  for (const target of [{}, { level: 'info', child() {} }, () => {}, undefined, 'info'])
    expect(() => withRedaction(target, engine)).toThrow('found no log method');
  expect(() => withRedaction(Object.freeze({ info() {} }), engine)).toThrow('before the logger is');
  expect(() => withRedaction({ info() {} })).toThrow('needs an engine');
});
