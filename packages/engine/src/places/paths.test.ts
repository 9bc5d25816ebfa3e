import { classified, unredacted } from '@blackbar/classify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Contoso, Email, Name } from '../../../classify/test/contoso.js';
import { builder } from '../../test/engines.js';
import { safe } from '../index.js';

const Id = Contoso.CustomerIdentifier;
const withPaths = (...paths) =>
  paths.reduce((draft, path) => draft.classifyPath(path, Id), builder());

function redact(draft, value) {
  const engine = draft.build();
  const data = engine.redact(value);
  expect(engine.stringify(value)).toBe(JSON.stringify(data));
  return data;
}

class Order {
  @classified(Contoso.CustomerContent) note = 'abc';
  @unredacted plan = 'pro';
  total = 3;
}

test.each([
  [
    'user.email',
    { User: { EMAIL: 'a', name: 'b' }, email: 'c' },
    { User: { EMAIL: 'id(a)', name: 'b' }, email: 'c' },
  ],
  [
    'USER.Email',
    { 'user.email': 'a', 'user.name': 'b' },
    { 'user.email': 'id(a)', 'user.name': 'b' },
  ],
  [
    'user',
    { 'user.email': 'a', user: { b: 1, a: true } },
    { 'user.email': 'id(a)', user: 'id({"a":true,"b":1})' },
  ],
  ['*.id', { id: 1, a: { id: 2, b: { id: 3 } } }, { id: 1, a: { id: 'id(2)', b: { id: 3 } } }],
  ['**.id', { id: 1, a: [{ b: { id: null } }] }, { id: 'id(1)', a: [{ b: { id: 'id(null)' } }] }],
  ['list.1', { list: ['a', 'b'] }, { list: ['a', 'id(b)'] }],
  [
    'm.k',
    {
      m: new Map([
        ['K', 1],
        ['j', 2],
      ]),
    },
    {
      m: [
        ['K', 'id(1)'],
        ['j', 2],
      ],
    },
  ],
  ['a.b', { a: { toJSON: () => ({ b: 1 }) } }, { a: { b: 'id(1)' } }],
  ['a', { a: undefined }, {}],
  ['*', { name: new Name('nn'), safe: safe('s') }, { name: '**', safe: 'id(s)' }],
  ['*', new Order(), { note: '***', plan: 'id(pro)', total: 'id(3)' }],
])('the path %s on %o', (path, value, expected) => {
  expect(redact(withPaths(path), value)).toEqual(expected);
});

test('among paths the last added wins', () => {
  expect(redact(withPaths('a').classifyPath('*', Contoso.CustomerContent), { a: 'x' })).toEqual({
    a: '*',
  });
  expect(
    redact(builder().classifyPath('*', Contoso.CustomerContent).classifyPath('a', Id), {
      a: 'x',
      b: 'x',
    }),
  ).toEqual({ a: 'id(x)', b: '*' });
});

test('a lenient path does not undo a deeper one', () => {
  const draft = withPaths('user.email').classifyPath('user', Contoso.Public);
  expect(redact(draft, { user: { email: 'a', n: 1 }, 'user.email': 'a', 'user.n': 1 })).toEqual({
    user: '{"email":"id(a)","n":1}',
    'user.email': 'id(a)',
    'user.n': '1',
  });
});

test("a path to an error's message covers its stack", () => {
  expect(redact(withPaths('err.message'), { err: new RangeError('a') }).err.stack).toMatch(
    /^RangeError: id\(a\)\n {4}at /,
  );
});

test('the automaton agrees with a plain matcher', () => {
  const matches = ([head, ...rest], keys) =>
    head === undefined
      ? keys.length === 0
      : head === '**'
        ? matches(rest, keys) || (keys.length > 0 && matches([head, ...rest], keys.slice(1)))
        : keys.length > 0 && (head === '*' || head === keys[0]) && matches(rest, keys.slice(1));
  const list = (...items) => fc.array(fc.constantFrom(...items), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(
      fc.array(list('a', 'b', '*', '**'), { maxLength: 3 }),
      list('a', 'b', 'c'),
      (paths, keys) => {
        const engine = withPaths(...paths.map((path) => path.join('.'))).build();
        const expected = paths.some((path) => matches([...path, '**'], keys));
        expect(
          engine.stringify(keys.reduceRight((inner, key) => ({ [key]: inner }), 1)).includes('id('),
        ).toBe(expected);
        expect(engine.stringify({ [keys.join('.')]: 1 }).includes('id(')).toBe(expected);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

describe('strict mode', () => {
  const strict = (allow, draft = builder()) =>
    draft.setUnclassifiedRedactor(
      { redactText: (text, of) => `${of.name[0]}(${text})` },
      { allow },
    );

  test('redacts every leaf but booleans and null', () => {
    const record = {
      s: 'a',
      n: 1,
      big: 2n,
      yes: true,
      none: null,
      at: new Date(0),
      bytes: Uint8Array.of(1),
      url: new URL('http://a'),
      boxed: Object('b'),
      map: new Map([['k', ['v']]]),
    };
    expect(redact(strict(), record)).toEqual({
      s: 'u(a)',
      n: 'u(1)',
      big: 'u(2)',
      yes: true,
      none: null,
      at: 'u(1970-01-01T00:00:00.000Z)',
      bytes: 'u(01)',
      url: 'u(http://a/)',
      boxed: 'u(b)',
      map: [['u(k)', ['u(v)']]],
    });
  });

  test('leaves what is allowed, @unredacted or safe', () => {
    const record = {
      res: { code: 200, body: 'b' },
      meta: { deep: ['x', new Email('a')] },
      order: new Order(),
      ok: safe({ a: 'a', name: new Name('n') }),
    };
    expect(redact(strict(['res.code', 'meta']), record)).toEqual({
      res: { code: 200, body: 'u(b)' },
      meta: { deep: ['x', 'id(a)'] },
      order: { note: '***', plan: 'pro', total: 'u(3)' },
      ok: { a: 'a', name: '*' },
    });
    expect(strict().build().format`${'a'} ${safe('b')}`).toBe('u(a) b');
  });

  test('lets a path beat allow', () => {
    expect(
      redact(strict(['user', 'pin'], withPaths('user.email', 'pin')), {
        user: { email: 'a', n: 1 },
        pin: 1,
      }),
    ).toEqual({ user: { email: 'id(a)', n: 1 }, pin: 'id(1)' });
  });

  test("redacts an error's message in its stack too, and keeps the frames", () => {
    const error = new TypeError('a\n    at b (/c.js:1:1)');
    const message = `u(${error.message})`;
    const stack = error.stack.replace(error.message, message);
    expect(redact(strict(), error)).toEqual({ name: 'TypeError', message, stack });
    expect(redact(strict(), Object.assign(error, { name: 'Ann', message: 'z' }))).toEqual({
      name: 'u(Ann)',
      message: 'u(z)',
      stack: 'TypeError: u(z)',
    });
    expect(redact(strict(), { stack: 'a', name: 'Object' })).toEqual({
      stack: 'u(a)',
      name: 'u(Object)',
    });
  });
});

test('safe prints as its value with no engine', () => {
  expect([
    JSON.stringify(safe([1])),
    `${safe('a')}`,
    JSON.parse(JSON.stringify(safe(new Order()))).note,
  ]).toEqual(['[1]', 'a', '<CLASSIFIED:contoso/customer_content>']);
});
