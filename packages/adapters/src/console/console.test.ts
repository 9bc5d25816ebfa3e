import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { notLogged } from '@blackbar/classify';
import { safe } from '@blackbar/engine';
import { recommended } from '@blackbar/preset';
import { expect, test } from 'vitest';
import {
  Contoso,
  counting,
  Customer,
  deepFreeze,
  email,
  engine,
  RAW,
  SHOWN_CUSTOMER,
  SignInError,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { withRedaction } from './index.js';

/** What `use` prints, less durations and stack frames. */
function printed(redaction, use) {
  let text = '';
  const write = (chunk, _, done) => done(void (text += chunk));
  const target = new Console(new Writable({ write }));
  if (redaction) expect(withRedaction(withRedaction(target, engine), redaction)).toBe(target);
  use(target);
  return text.replace(/[\d.]+m?s\b/g, '1ms').replace(/\n +at .*/g, '');
}

function everyMethod(target, value) {
  for (const name of ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dirxml', 'group']) {
    target[name](value);
    target[name]('text %o', value, value);
  }
  target.groupCollapsed('text', value);
  target.dir(value, { depth: 5 });
  target.table([value]);
  target.assert(false, 'text', value);
  target.assert(false, value);
  target.time('timer');
  target.timeLog('timer', value);
  target.timeEnd('timer');
}

const ShownCustomer = Object.defineProperty(class {}, 'name', { value: 'Customer' });

test.each([
  ['containers', engine, { to: new Map([[1, [email]]]) }, { to: new Map([[1, [TOKEN]]]) }],
  ['a marked record', engine, new Customer(), Object.assign(new ShownCustomer(), SHOWN_CUSTOMER)],
  ['paths', withPaths('user.email'), { user: { email: RAW } }, { user: { email: TOKEN } }],
  ['strict mode', strict('a'), { a: 1, b: 'b', c: safe('c') }, { a: 1, b: 'x(B)', c: 'c' }],
])('%s, through every method', (_, redaction, value, shown) => {
  expect(printed(redaction, (target) => everyMethod(target, deepFreeze(value)))).toBe(
    printed(undefined, (target) => everyMethod(target, shown)),
  );
});

test("with nothing classified the output is the console's own", () => {
  const value = {
    error: new Error('bad'),
    when: new Date(0),
    set: new Set([1n]),
    re: /a/,
    fn() {},
  };
  value.self = value;
  const use = (target) => {
    everyMethod(target, value);
    target.log();
    target.log('100%% %d %s %c!', '7', Symbol('s'), 'color: red', undefined);
    target.log('%s %s', 1);
    target.count();
    target.table([{ a: 1, b: 2 }], ['b']);
    target.assert();
  };
  expect(printed(engine, use)).toBe(printed(undefined, use));
});

test('a container gives its token under every specifier, and as a label', () => {
  const age = Contoso.CustomerIdentifier.classify(42);
  const text = printed(engine, (target) => {
    const { log } = target;
    log('%s %d%% %i %f %j %d', email, age, age, age, email, 7);
    log(Contoso.CustomerIdentifier.classify('50%o'), 'off');
    target.count(email);
    target.countReset(email);
    target.count(email);
  });
  expect(text).toBe(
    `${TOKEN} id(42)% id(42) id(42) "${TOKEN}" 7\nid(50%O) off\n${TOKEN}: 1\n${TOKEN}: 1\n`,
  );
});

test('strict mode leaves the message, labels and styles', () => {
  const text = printed(strict(), (target) => {
    target.log('%cuser %s has %d', 'color: red', 'jane', safe(2), 'more', true);
    target.count('calls');
    target.error(new TypeError('no jane'));
  });
  expect(text).toBe('user x(JANE) has 2 x(MORE) true\ncalls: 1\nTypeError: x(NO JANE)\n');
});

test("an error's marks hold in its stack, and under console.dir", () => {
  const text = printed(engine, (target) => target.dir(new SignInError(RAW)));
  expect(text).toBe(`SignInError: ${TOKEN}\n`);
});

test('a call made while another prints is redacted', () => {
  const text = printed(engine, (target) =>
    target.group({ [inspect.custom]: () => (target.log(email), 'outer') }),
  );
  expect(text).toBe(`${TOKEN}\nouter\n`);
});

test('a hidden field of a list is left out', () => {
  class Page extends Array {
    @notLogged cursor = RAW;
    size = 1;
  }
  expect(printed(engine, (target) => target.log(Page.of('a')))).toBe("Page(1) [ 'a', size: 1 ]\n");
});

test('an assertion that holds costs no redaction', () => {
  const { engine, texts } = counting();
  expect(printed(engine, (target) => target.assert(true, email))).toBe('');
  expect(texts).toEqual([]);
});

test('set-up mistakes name the fix', () => {
  expect(() => withRedaction(console.log, engine)).toThrow('needs a console');
  expect(() => withRedaction(console)).toThrow('needs an engine');
});

test('a getter runs only where the console runs it, and is then redacted', () => {
  let reads = 0;
  const record = {
    get email() {
      reads++;
      return RAW;
    },
  };
  const byPath = withPaths('**.email');
  expect([printed(byPath, (target) => target.log(record)), reads]).toEqual([
    '{ email: [Getter] }\n',
    0,
  ]);
  expect(printed(byPath, (target) => target.log('%j', record))).toBe(`{"email":"${TOKEN}"}\n`);
  expect(printed(byPath, (target) => target.table([record]))).toContain(TOKEN);
});

test('what no key leads to is redacted too', () => {
  const form = new FormData();
  form.set('email', RAW);
  const values = [
    form,
    class Settings {
      static email = RAW;
    },
    Promise.resolve({ email: RAW }),
    new Set([{ email: RAW }]).values(),
    new Request('http://127.0.0.1/', { headers: { email: RAW } }),
  ];
  for (const value of values) {
    const use = (target) => target.log('%O', value);
    expect(printed(withPaths('**.email'), use)).toContain(TOKEN);
    expect(printed(withPaths('**.email'), use)).not.toContain(RAW);
    expect(
      printed(withPaths('**.email'), (target) => target.dir(value, { depth: 3 })),
    ).not.toContain(RAW);
    expect(printed(withPaths('unused'), use)).toBe(printed(undefined, use));
  }
});

test("under %s, what an object's own toString gives is searched", () => {
  class Mailbox {
    #address = RAW;
    toString() {
      return `<${this.#address}>`;
    }
  }
  const use = (target) => target.log('%s %s %s', new Mailbox(), { toString: () => 'a' }, { b: 1 });
  expect(printed(recommended().build(), use)).toBe('<[email]> a { b: 1 }\n');
});
