import { expect, test } from 'vitest';
import { Contoso, Email } from '../../test/contoso.js';
import { canonicalText, classified, redacted, SensitiveMap } from '../index.js';

@redacted({ hide: ['password'] })
class Account {
  @classified(Contoso.CustomerIdentifier) email = 'a@b.c';
  password = 'p';
}

const cycle = {};
cycle.self = cycle;
const shared = { a: 1 };

// A stored format: no row here may ever change.
test.each([
  [42, '42'],
  [-0, '0'],
  [1e21, '1e+21'],
  [NaN, 'NaN'],
  [10n ** 20n, '100000000000000000000'],
  [true, 'true'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('s'), 'Symbol(s)'],
  [Object(1), '1'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [Buffer.from([0, 15, 16, 255]), '000f10ff'],
  [Uint8Array.of(1, 2, 3).subarray(1), '0203'],
  [Uint8Array.of(171).buffer, 'ab'],
  [new URL('https://u:p@example.com'), 'https://u:p@example.com/'],
  [new Email('a@b.c'), 'a@b.c'],
  [{}, '{}'],
  [Object.create(null), '{}'],
  [[], '[]'],
  [{ b: [2, undefined, 'é\n'], a: null, c: undefined }, '{"a":null,"b":[2,null,"é\\n"]}'],
  [{ 10: 0, 9: 0, '\ufb33': 0, '😀': 0 }, '{"10":0,"9":0,"😀":0,"\ufb33":0}'],
  [
    [1n, new Date(0), Uint8Array.of(1), new URL('http://a'), new Email('e')],
    '["1","1970-01-01T00:00:00.000Z","01","http://a/","e"]',
  ],
  [new Account(), '{"email":"a@b.c","password":"p"}'],
  [
    new (class {
      y = 2;
      x = 1;
    })(),
    '{"x":1,"y":2}',
  ],
  [{ toJSON: () => 'text' }, '"text"'],
  [{ a: { toJSON: () => ({ z: new Email('e'), y: 1 }) } }, '{"a":{"y":1,"z":"e"}}'],
  [new Set([9, 10, 'b', 'a']), '["a","b",10,9]'],
  [
    new Map([
      ['b', 1],
      ['a', new Set([2, 1])],
    ]),
    '[["a",[1,2]],["b",1]]',
  ],
  [[shared, shared], '[{"a":1},{"a":1}]'],
])('%o is %s', (value, text) => {
  expect(canonicalText(value)).toBe(text);
});

test.each([
  ['a function', () => {}],
  ['a nested function', { f() {} }],
  ['a nested symbol', [Symbol()]],
  ['a nested NaN', [NaN]],
  ['a cycle', cycle],
  [
    'private state',
    new (class {
      #x = 1;
      x() {
        return this.#x;
      }
    })(),
  ],
  ['an error', Object.assign(new Error('a'), { code: 1 })],
  ['a promise', Promise.resolve()],
  ['a pattern', /a/],
  ['headers', new Headers()],
  ['an invalid date', new Date(NaN)],
  ['a SensitiveMap', new SensitiveMap()],
  ['an empty toJSON', { toJSON() {} }],
  ['sharing without bound', Array.from({ length: 40 }).reduce((inner) => [inner, inner], 0)],
])('%s has no canonical text', (_name, value) => {
  expect(() => canonicalText(value)).toThrow(/no canonical text|Invalid time/);
});

test('an error or a tagged object has no canonical text, even with fields', () => {
  for (const value of [new Error('a'), /a/, Promise.resolve()]) {
    expect(() => canonicalText(Object.assign(value, { field: 1 }))).toThrow();
  }
});
