import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { format, inspect, types } from 'node:util';
import { classified, redacted } from '@blackbar/classify';
import { expect, test } from 'vitest';
import { Contoso, Email, SECRET } from '../../../classify/test/contoso.js';
import { builder, spell } from '../../test/engines.js';
import { AS_ITSELF, rulesOf, Walk } from '../index.js';

const scrub = (value, draft = builder()) =>
  new Walk(rulesOf(draft.build(), 'test'), AS_ITSELF).scrub(value);
const print = (value) => inspect(value, { depth: null, breakLength: Infinity });

class Point {
  #z = 1;
  constructor(public x) {}
  toString() {
    return `${this.#z}`;
  }
}

const shapes = {
  object: (v) => ({ a: 1, v, [Symbol.for('s')]: v, f: print, none: undefined }),
  bare: (v) => Object.assign(Object.create(null), { v }),
  array: (v) => Object.assign([1n, v, new Date(0), Buffer.from('a')], { extra: v }),
  map: (v) => new Map([[v, new Set([v])]]),
  subclass: (v) => new (class Stack extends Map {})([[1, v]]),
  instance: (v) => new Point(v),
  getter: (v) => ({
    get a() {
      return v;
    },
    get b() {
      return 1;
    },
    set b(_) {},
  }),
  toJSON: (v) =>
    new (class Box {
      v = v;
      hidden = 1;
      toJSON() {
        return [this.v];
      }
    })(),
  ownToJSON: (v) => ({
    v,
    toJSON() {
      return this.v;
    },
  }),
  error: (v) =>
    Object.assign(new RangeError('bad', { cause: v }), {
      v,
      stack: 'RangeError: bad\n    at a (/b:1:1)',
    }),
};
const toJson = (value) =>
  JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? `${item}` : item));

test.each(Object.entries(shapes))('%s: the copy prints as if it held the token', (_name, make) => {
  const source = make(new Email('a'));
  const before = print(source);
  expect([print(scrub(source)), toJson(scrub(source))]).toEqual([
    print(make('id(a)')),
    toJson(make('id(a)')),
  ]);
  expect(print(source)).toBe(before);
  const clean = make('a');
  expect(scrub(clean)).toBe(clean);
});

test('a tangled graph with nothing to redact is returned itself', () => {
  const nodes = Array.from({ length: 30 }, () => ({}));
  for (const node of nodes) Object.assign(node, nodes);
  const request = new IncomingMessage(new Socket());
  expect(scrub(nodes)).toBe(nodes);
  expect(scrub(request)).toBe(request);
});

test('a cycle in a copy never leads back to the original', () => {
  const record = { email: new Email('a'), child: {} };
  record.child.parent = record;
  record.again = { child: record.child };
  expect(scrub(record)).toEqual({
    email: 'id(a)',
    child: { parent: '[Circular]' },
    again: { child: { parent: '[Circular]' } },
  });
});

test('a marked record keeps its name and loses its hidden fields', () => {
  @redacted({ hide: ['password'] })
  class Account {
    @classified(Contoso.CustomerIdentifier) email = 'a';
    password = SECRET;
  }
  @redacted({ hide: ['password'] })
  class LoginError extends Error {
    password = SECRET;
  }
  expect(print(scrub(new Account()))).toBe("Account { email: 'id(a)' }");
  expect(JSON.stringify(scrub(new Account()))).toBe('{"email":"id(a)"}');
  const error = scrub(new LoginError('bad'));
  expect([types.isNativeError(error), error.message, Object.keys(error)]).toEqual([
    true,
    'bad',
    [],
  ]);
});

test("a copy's own printing cannot throw", () => {
  expect(format('%s', scrub(new Point(new Email('a'))))).toBe('[RedactionFailed]');
  expect(JSON.stringify(scrub({ a: { toJSON: () => JSON.parse(SECRET) } }))).toBe(
    '{"a":"[RedactionFailed]"}',
  );
});

test('paths reach headers, query strings and private state behind toJSON', () => {
  const document = new (class {
    #key = 'c';
    toJSON() {
      return { key: this.#key };
    }
  })();
  const copy = scrub(
    [new Headers({ key: 'a', other: 'x' }), new URLSearchParams('key=b'), document],
    builder().classifyPath('*.key', Contoso.CustomerIdentifier),
  );
  expect([[...copy[0]], copy[1].get('key'), JSON.stringify(copy)]).toEqual([
    [
      ['key', 'id(a)'],
      ['other', 'x'],
    ],
    'id(b)',
    '[{},{},{"key":"id(c)"}]',
  ]);
});

test('strict mode leaves nothing that a printer could look into', () => {
  class Sly {
    #text = SECRET;
    [inspect.custom]() {
      return this.#text;
    }
  }
  const erased = builder().setUnclassifiedRedactor({ redactText: () => '' });
  const values = [
    new Sly(),
    Promise.resolve(SECRET),
    new RegExp(SECRET),
    new DOMException(SECRET),
    { [Symbol()]: SECRET },
    new Map([[SECRET, 1]]).keys(),
    Object.assign(() => {}, { SECRET }),
    { [inspect.custom]: () => SECRET },
  ];
  expect(values.map((value) => print(value).includes(SECRET))).not.toContain(false);
  expect(print(scrub(values, erased))).not.toContain(SECRET);
  expect(
    scrub(new DOMException('a', 'AbortError'), builder().setUnclassifiedRedactor(spell)),
  ).toMatchObject({ name: 'AbortError', message: 'unclassified(a)' });
});

test("a marked record's printing, as arrow functions, does not reach the original", () => {
  class Login {
    @classified(Contoso.CustomerIdentifier) email = 'jane';
    toJSON = () => ({ ...this });
    toString = () => this.email;
  }
  const copy = scrub(new Login());
  expect([JSON.stringify(copy), String(copy)]).toEqual(['{"email":"id(jane)"}', '[object Object]']);
});

test('what a copy could reach the original by is left out of it', () => {
  class Login {
    @classified(Contoso.CustomerIdentifier) email = SECRET;
    [Symbol('backup')] = SECRET;
  }
  class Lazy {
    [inspect.custom]() {
      return SECRET;
    }
  }
  const strict = builder().setUnclassifiedRedactor(spell);
  expect(print(scrub(new Login()))).toBe(`Login { email: 'id(${SECRET})' }`);
  expect(scrub([Promise.resolve(SECRET), /a/], strict)).toEqual([{}, {}]);
  const lazy = new Lazy();
  expect(scrub(lazy, strict)).not.toBe(lazy);
});

test('a copy stops at the limit of values', () => {
  expect(scrub({ a: 1, b: 2, c: 3 }, builder().setLimits({ values: 2 }))).toEqual({
    a: 1,
    b: '[Truncated]',
  });
});
