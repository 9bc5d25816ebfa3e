import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import axios from 'axios';
import { describe, expect, test } from 'vitest';
import {
  ApiKey,
  Contoso,
  CreditCard,
  Email,
  IDENTIFIER,
  SECRET,
  thrownBy,
  warningsOf,
} from '../../test/contoso.js';
import { Classified, classified, exec, RedactedError, sensitiveArgs } from '../index.js';

const everything = (error) => inspect(error, { showHidden: true, depth: null, getters: true });
const framesOf = (error) => error.stack.split('\n').slice(1);
const raise = (value) => {
  throw value;
};
const guarded = (value) => thrownBy(() => exec(() => raise(value)));

function expectClean(error, errorName, code, status) {
  expect(error).toBeInstanceOf(RedactedError);
  expect({ ...error }).toStrictEqual({
    errorName,
    ...(code && { code }),
    ...(status && { status }),
  });
  expect(error.message).toMatch(
    /^A guarded function threw \w+( \(\w+\))?\. Its message is withheld/,
  );
  expect('cause' in error).toBe(false);
  expect(everything(error)).not.toContain(SECRET.slice(0, 5));
}

describe.each([
  ['exec', (fn) => exec(() => fn(SECRET))],
  ['from', (fn) => Email.from(() => fn(SECRET))],
  ['map', (fn) => new Email(SECRET).map(fn)],
  ['a container’s exec', (fn) => new Email(SECRET).exec(fn, { into: ApiKey })],
])('%s', (_name, run) => {
  test('replaces what is thrown or rejected', async () => {
    expectClean(
      thrownBy(() => run((text) => JSON.parse(`{"a": ${text}}`))),
      'SyntaxError',
    );
    expectClean(
      await run(async (text) => new URL(`postgres://u:${text}@bad host`)).catch((e) => e),
      'TypeError',
      'ERR_INVALID_URL',
    );
    expectClean(
      await run((text) => ({ then: (_, reject) => reject(text) })).catch((e) => e),
      'string',
    );
    expectClean(
      thrownBy(() =>
        run((text) => ({
          get then() {
            throw new RangeError(text);
          },
        })),
      ),
      'RangeError',
    );
  });
});

test('results are returned or wrapped, sync and async, and each function runs once', async () => {
  let calls = 0;
  const email = Email.from(() => `a${++calls}`);
  expect([email.declassify(), calls]).toEqual(['a1', 1]);
  expect([
    email.exec((text) => text.length),
    await email.exec(async (text) => text.length),
    exec(() => 7),
  ]).toEqual([2, 2, 7]);
  expect((await email.map(async (text) => `${text}!`)).equals(new Email('a1!'))).toBe(true);
  const card = await exec(async () => '12345', { into: CreditCard, label: 'new' });
  expect([card instanceof CreditCard, card.label]).toEqual([true, 'new']);
});

test('a wrong call is refused before anything runs', () => {
  expect(() => Email.from(SECRET)).toThrow(/^from\(\) needs a function/);
  expect(() => exec(() => raise(1), { into: String })).toThrow('The option `into` needs a class');
});

test("a subclass's constructor is guarded too", () => {
  class Checked extends Classified {
    constructor(value) {
      super(value);
      throw new RangeError(`bad: ${value}`);
    }
  }
  expectClean(
    thrownBy(() => Checked.from(() => SECRET)),
    'RangeError',
  );
});

test('an axios error loses its bearer token', async () => {
  const server = createServer((_request, response) => response.writeHead(403).end()).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  const call = (token) =>
    axios.get(`http://127.0.0.1:${server.address().port}`, {
      headers: { authorization: `Bearer ${token}` },
      proxy: false,
    });
  try {
    expect(everything(await call(SECRET).catch((e) => e))).toContain(SECRET);
    const error = await new ApiKey(SECRET).exec(call).catch((e) => e);
    expectClean(error, 'AxiosError', 'ERR_BAD_REQUEST', 403);
    expect(framesOf(error).join()).toContain('axios');
  } finally {
    server.close().closeAllConnections();
  }
});

test('the true frames are kept, and the original is not changed', () => {
  function runQuery() {
    return new TypeError(`Failed query\nparams:\n    at ${SECRET} (/srv/a.js:1:1)\n${SECRET}`, {
      cause: SECRET,
    });
  }
  const original = runQuery();
  const before = everything(original);
  const error = guarded(original);
  expectClean(error, 'TypeError');
  expect(framesOf(error)).toEqual(original.stack.split('\n').slice(4));
  expect(framesOf(error)[0]).toContain('at runQuery');
  expect(everything(original)).toBe(before);
});

test.each([
  ['a replaced message', (error) => (error.message = 'other')],
  ['a shortened message', (error) => (error.message = 'first')],
  ['an emptied message', (error) => (error.message = '')],
  ['text after the frames', (error) => (error.stack += `\nCaused by: ${SECRET}`)],
  ['a stack that is no text', (error) => (error.stack = { SECRET })],
])('frames are dropped after %s', (_name, change) => {
  const original = new Error(`first\n    at ${SECRET}`);
  void original.stack;
  change(original);
  expectClean(guarded(original), 'Error');
  expect(framesOf(guarded(original))).toEqual([]);
});

test('a line with no real location is not taken for a frame', () => {
  const original = new Error(`first\n    at ${SECRET} 12:30:00`);
  void original.stack;
  original.message = 'first';
  expectClean(guarded(original), 'Error');
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();
class DatabaseError extends Error {}

test.each([
  ['an abort', () => new DOMException(SECRET, 'AbortError'), 'AbortError'],
  ['a DOMException with a made-up name', () => new DOMException(SECRET, SECRET), 'DOMException'],
  ['a frozen error', () => Object.freeze(new RangeError(SECRET)), 'RangeError'],
  ['null', () => null, 'null'],
  ['a revoked proxy', () => revoked.proxy, 'Object'],
  [
    'an object that poses as an error',
    () => ({
      name: SECRET,
      constructor: { name: SECRET },
      message: '',
      stack: `Error\n    at ${SECRET} (/a:1:1)`,
    }),
    'Object',
  ],
  ['throwing getters', () => new Proxy(new Error(), { get: () => raise(SECRET) }), 'Error'],
  [
    'a code that is data',
    () => Object.assign(new Error(), { name: SECRET, code: SECRET }),
    'Error',
  ],
  ['five digits from anywhere', () => Object.assign(new Error(), { code: '90210' }), 'Error'],
  [
    'a SQLSTATE',
    () => Object.assign(new DatabaseError(), { code: '23505', severity: 'ERROR' }),
    'DatabaseError',
    '23505',
  ],
])('%s gives a clean error', async (_name, make, errorName, code) => {
  expectClean(guarded(make()), errorName, code);
  expectClean(await exec(() => Promise.reject(make())).catch((e) => e), errorName, code);
});

test('a system code is kept', async () => {
  expectClean(await exec(() => readFile(`/${SECRET}`)).catch((e) => e), 'Error', 'ENOENT');
});

test("an outer guard keeps an inner one's name, code and frames only", () => {
  const inner = guarded(Object.assign(new DatabaseError(), { code: '23505', severity: 'ERROR' }));
  const outer = guarded(Object.assign(inner, { args: [SECRET], cause: SECRET }));
  expectClean(outer, 'DatabaseError', '23505');
  expect(framesOf(outer)).toEqual(framesOf(inner));
  expect(framesOf(outer).length).toBeGreaterThan(0);
});

describe('errorRedactor and stackRedactor', () => {
  const options = {
    errorRedactor: (error) => new RangeError(`status ${error.status}`),
    stackRedactor: (frames) => frames.slice(0, 1),
  };
  const fail = () => raise(Object.assign(new Error(SECRET), { status: 403 }));

  test('apply to a job and to a type', () => {
    @classified(Contoso.Payment, options)
    class Token extends Classified {}
    for (const job of [
      () => exec(fail, options),
      () => Token.from(fail),
      () => new Token(1).map(fail),
      () => new Token(1).exec(fail),
    ]) {
      expect(thrownBy(job).stack).toMatch(/^RangeError: status 403\n {4}at fail \([^\n]+$/);
    }
  });

  test('fall back with a warning when they fail', async () => {
    const warnings = await warningsOf(() => {
      for (const broken of [(input) => raise(input), async (input) => raise(input), () => SECRET]) {
        const error = thrownBy(() => exec(fail, { errorRedactor: broken, stackRedactor: broken }));
        expectClean(error, 'Error', undefined, 403);
        expect(framesOf(error)[0]).toContain('at fail');
      }
    });
    expect(warnings.map((text) => text.split(' ')[1])).toEqual(
      Array(3).fill(['stackRedactor', 'errorRedactor']).flat(),
    );
  });
});

describe('@sensitiveArgs', () => {
  class Login {
    realm = 'staff';
    @sensitiveArgs(1)
    async check(user, password, ...rest) {
      if (rest.length > 0) throw new Error(password);
      return `${user}@${this.realm}`;
    }
  }

  test('leaves a good call as it is', async () => {
    expect([
      await new Login().check('ann', SECRET),
      Login.prototype.check.name,
      Login.prototype.check.length,
    ]).toEqual(['ann@staff', 'check', 2]);
  });

  test('describes the arguments of a failed one', async () => {
    const error = await new Login()
      .check(
        'ann',
        SECRET,
        new Email(SECRET),
        3,
        null,
        { SECRET },
        [SECRET],
        () => SECRET,
        revoked.proxy,
      )
      .catch((e) => e);
    expect(error.args).toEqual([
      'ann',
      '<CLASSIFIED:blackbar/secret>',
      IDENTIFIER,
      3,
      null,
      'Object',
      'Array',
      'Function',
      'Object',
    ]);
    expect(everything(error)).not.toContain(SECRET);
  });

  test('needs positions and a function', () => {
    for (const positions of [[], [-1], ['password']])
      expect(() => sensitiveArgs(...positions)).toThrow('needs the positions');
    expect(() => sensitiveArgs(0)({}, 'field')).toThrow('method or a function');
  });
});

test('a frame keeps neither the key that a method was called by, nor the source of a data: module', () => {
  const stack = [
    'Error: a',
    `Object.handle [as ${SECRET}] (] (/app/a.js:1:2)`,
    `data:text/javascript,throw new Error("${SECRET}"):1:7`,
    'main (/app/b.js:3:4)',
  ].join('\n    at ');
  const error = thrownBy(() =>
    exec(() => {
      throw Object.assign(new Error('a'), { stack });
    }),
  );
  expect(error.stack.split('\n    at ').slice(1)).toEqual([
    'Object.handle (/app/a.js:1:2)',
    'main (/app/b.js:3:4)',
  ]);
});
