import assert from 'node:assert';
import { runInNewContext } from 'node:vm';
import Big from 'big.js';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Contoso, Email, Name } from '../../test/contoso.js';
import { property } from '../../test/properties.js';
import { classified, redacted, SecretBytes, SensitiveMap } from '../index.js';

const of = (value) => Contoso.Payment.classify(value);

/** What `equals` says, once `SensitiveMap` has said the same. */
function same(a, b) {
  const isEqual = of(a).equals(of(b));
  const map = new SensitiveMap([[of(a), 1]]);
  expect([of(b).equals(of(a)), map.has(of(b)), map.set(of(b), 2).size]).toEqual([
    isEqual,
    isEqual,
    isEqual ? 1 : 2,
  ]);
  return isEqual;
}

const KEY = Symbol('key');
const store = new WeakMap();

class Point {
  constructor(public x) {}
  isOrigin() {
    const { x } = this;
    return x === 0 && JSON.stringify(this) !== '';
  }
}
class Twin extends Point {}
class LossyJson extends Point {
  toJSON() {
    return 'point';
  }
}
class Readable {
  kind = 'a';
  #x;
  constructor(x) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
}
class Compared {
  #x;
  constructor(x) {
    this.#x = x;
  }
  toJSON() {
    return 'compared';
  }
  equals(other) {
    return of(this.#x).equals(of(other.#x));
  }
}
@redacted()
class Marked {
  @classified(Contoso.Payment) accessor x;
  hidden;
  constructor(x, hidden?) {
    Object.assign(this, { x, hidden });
  }
}
class Private extends Readable {
  #y;
  constructor(y) {
    super(0);
    this.#y = y;
  }
  get type() {
    return typeof this.#y;
  }
}
class Stored {
  kind = 'a';
  constructor(x) {
    store.set(this, x);
  }
}
const keep = (holder, x) => store.set(holder, x) && holder;
const read = (holder) => store.get(holder);
class Lookup {
  kind = 'a';
  reveal() {
    return read(this);
  }
}

class Iban {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toJSON() {
    return this.#text;
  }
}

/** Ways to hold a value. Each differs from all the others, and all that it holds can be read. */
const readable = [
  (x) => [x],
  (x) => [x, undefined],
  (x) => [[0, x]],
  (x) => Object.assign([], { x }),
  (x) => ({ x }),
  (x) => ({ x, y: null }),
  (x) => ({ [KEY]: x }),
  (x) => Object.defineProperty({ kind: 'a' }, 'x', { value: x }),
  (x) => new Set([x]),
  (x) => new Map([[0, x]]),
  (x) => new Map([[x, 0]]),
  (x) => Object.assign(new Date(0), { x }),
  (x) => [new Email(x)],
  (x) => [new Name(x)],
  ...[Point, Twin, LossyJson, Readable, Compared, Marked, Iban].map((type) => (x) => new type(x)),
  (x) => new Marked(Infinity, x),
];
const unreadable = [
  (x) => new Private(x),
  (x) => new Stored(x),
  (x) => keep(new Lookup(), x),
  (x) => ({ kind: 'a', reveal: () => x }),
  (x) => ({ toJSON: () => typeof x }),
  (x) => new SensitiveMap([[0, x]]),
];
/** Different values, among which are all that share a canonical text. */
const leaves = [
  ...[
    undefined,
    null,
    'null',
    1,
    1n,
    '1',
    true,
    'true',
    NaN,
    '',
    '01',
    '\ud800',
    '\ufffd',
    KEY,
    Symbol('key'),
    '1970-01-01T00:00:00.000Z',
    'https://a.example/',
  ].map((x) => () => x),
  () => Object(1),
  () => new Date(0),
  () => new Date(NaN),
  () => Uint8Array.of(1),
  () => Int8Array.of(1),
  () => new URL('https://a.example/'),
];

const build = (holders, leaf) => holders.reduce((x, hold) => hold(x), leaf());

test('no two leaves, and no two holders, are equal', () => {
  for (const a of leaves) for (const b of leaves) expect(same([a()], [b()])).toBe(a === b);
  for (const a of readable)
    for (const b of readable) expect(same(a(1), b(1)), `${a} ${b}`).toBe(a === b);
});

const anyOf = (list) => fc.constantFrom(...list);

property(
  'values that are built alike are equal',
  [fc.array(anyOf(readable), { maxLength: 4 }), anyOf(leaves)],
  (holders, leaf) => same(build(holders, leaf), build(holders, leaf)),
);

property(
  'a difference at any depth, behind any holder, is seen',
  [
    fc.array(anyOf([...readable, ...unreadable]), { minLength: 1, maxLength: 4 }),
    fc.shuffledSubarray(leaves, { minLength: 2, maxLength: 2 }),
  ],
  (holders, [a, b]) => !same(build(holders, a), build(holders, b)),
);

const data = fc.anything({
  withMap: true,
  withSet: true,
  withDate: true,
  withBigInt: true,
  maxDepth: 2,
});
const reversed = (x) =>
  x instanceof Map || x instanceof Set
    ? new x.constructor([...x].map(reversed).reverse())
    : Array.isArray(x)
      ? x.map(reversed)
      : x?.constructor === Object
        ? Object.fromEntries(Object.entries(x).map(reversed).reverse())
        : x;

property('plain data equals its copy in any order', [data], (value) =>
  same(value, reversed(structuredClone(value))),
);

test('an object that cannot be read equals itself, also inside another', () => {
  for (const hold of unreadable) {
    const value = hold(1);
    expect([same(value, value), same([value], [value]), same(value, hold(1))]).toEqual([
      true,
      true,
      false,
    ]);
  }
});

test.each([
  ['ObjectId', (n) => new ObjectId(n.repeat(24))],
  ['UUID', (n) => new UUID(n.repeat(32))],
  ['Long', (n) => Long.fromString(n)],
  ['Decimal128', (n) => Decimal128.fromString(n)],
  ['Decimal', (n) => new Decimal(n)],
  ['Big', (n) => new Big(n)],
])('%s compares by value', (_, make) => {
  const set = (...texts) => new Set(texts.map(make));
  expect([same(make('1'), make('1')), same(set('1', '2'), set('2', '1'))]).toEqual([true, true]);
  expect([same(make('1'), make('2')), same([make('1')], [String(make('1'))])]).toEqual([
    false,
    false,
  ]);
});

test('private fields are seen after a compiler has lowered them', () => {
  const source = `[class { a = 0; #x; constructor(x) { this.#x = x } get x() { return this.#x } },
    class { a = 0; #x; constructor(x) { this.#x = x } reveal() { return this.#x } }]`;
  const [Open, Closed] = runInNewContext(ts.transpile(source, { target: ts.ScriptTarget.ES2015 }));
  expect([
    same(new Open(1), new Open(1)),
    same(new Open(1), new Open(2)),
    same(new Closed(1), new Closed(2)),
  ]).toEqual([true, false, false]);
});

/** From source, as the tests' compiler would lower a private name and tidy the spaces. */
const classFrom = (body) =>
  runInNewContext(`const w = new WeakMap(), priv = (o) => w.get(o) ?? w.set(o, {}).get(o);
    function init(x) { priv(this).x = x }
    (class K { kind = 'k'; ${body} })`);

test.each([
  '#état; constructor(x) { this.#état = x } show() { return this.#état }',
  'constructor(x) { priv(this).x = x } static show(k) { return priv(k).x }',
  'constructor(x) { init.call(this, x) }',
  'constructor(x) { w.set( this, x ) } static show(k) { return w.get(k) }',
  ...[
    'return "***"',
    'return typeof this.#x',
    'return { last: String(this.#x).slice(1) }',
    'return Math.max(9, this.#x, 0)',
    'return this.#x > 9 ? this.#x : 0',
    'return this.kind ? 0 : this.#x',
    'return "ab"[this.#x + 9]',
    'if (this.kind) return 0; return this.#x',
    'return 0 /* , this.#x */',
    'return `: this.#x,`',
  ].map((body) => `#x; constructor(x) { this.#x = x } toJSON() { ${body} }`),
  '#x; #y = 0; constructor(x) { this.#x = x } toJSON() { return this.#y }',
])('state is hidden by %s', (body) => {
  const Type = classFrom(body);
  expect(of(new Type(1)).equals(of(new Type(2)))).toBe(false);
});

test.each([
  '#check() {} valid() { return this.#check() }',
  'static #count = 0; count() { return K.#count }',
  'clone() { return Object.assign(new K(), this) }',
  'show() { /* as show(this) */ return 1 } // w.set(this, 1) and this.#x\n',
  'show() { return ["f(this)", \'a.#b\', `g(this) ${this.kind} ${`h(this)`}`, /[/"](this)/] }',
])('no state is hidden by %s', (body) => {
  const Type = classFrom(body);
  expect(of(new Type()).equals(of(new Type()))).toBe(true);
});

test.each([
  'toJSON() { return this.#x }',
  'toJSON() { return { kind: this.kind.trim(), x: this.#x }; }',
  'toJSON() { return [this.kind, String(this.#x)] }',
  'toJSON() { return `${this.kind}-${this.#x}` }',
  'toString() { return this.#x.toString() } toJSON() { return this.toString() }',
])('private state is read through %s, as written and once lowered', (body) => {
  const source = `(class { kind = 'k'; #x; constructor(x) { this.#x = x } ${body} })`;
  for (const code of [source, ts.transpile(source, { target: ts.ScriptTarget.ES2015 })]) {
    const Type = runInNewContext(code);
    expect([same(new Type(1), new Type(1)), same(new Type(1), new Type(2))]).toEqual([true, false]);
  }
});

test('a field that holds undefined is the same as none', () => {
  const point = Object.assign(new Point(1), { y: undefined });
  expect([same({ x: 1, y: undefined }, { x: 1 }), same(point, new Point(1))]).toEqual([true, true]);
  expect([same({ y: undefined }, { y: null }), same([undefined], [])]).toEqual([false, false]);
});

test("plain data of another realm, or with no prototype, equals this realm's", () => {
  const source = '({ a: [new Date(0), new Map([[1, new Set()]]), Uint8Array.of(1)] })';
  const ours = { a: [new Date(0), new Map([[1, new Set()]]), Buffer.of(1)] };
  expect(same(runInNewContext(source), { __proto__: null, ...ours })).toBe(true);
});

test('cycles, throwing getters and values past the limit equal only themselves', () => {
  const makers = [
    () => ((list) => (list.push(list), list))([]),
    () => Object.defineProperty({}, 'x', { get: () => assert.fail() }),
    () => new Array(2 ** 31),
    () => [new ArrayBuffer(2 ** 27)],
  ];
  for (const make of makers) {
    const value = of(make());
    expect([value.equals(value), value.equals(of(make()))]).toEqual([true, false]);
  }
});

test('keys that only their class tells apart keep their own entries, in order', () => {
  const key = (x) => of(new Compared(x));
  const map = new SensitiveMap([1, 2, 3].map((x) => [key(x), x]));
  expect([map.delete(key(2)), map.delete(key(2)), map.get(key(3))]).toEqual([true, false, 3]);
  expect([...map.set(key(2), 4).set(key(1), 5).values()]).toEqual([5, 3, 4]);
});

test('a key is matched by the value that it had when it was set', () => {
  const key = new SecretBytes(Uint8Array.of(1));
  const map = new SensitiveMap([[key, 1]]);
  key.wipe();
  expect(map.get(new SecretBytes(Uint8Array.of(1)))).toBe(1);
});

test('the loose assert.deepEqual cannot tell containers apart, as the docs warn', () => {
  expect(() => assert.deepEqual(new Email('a'), new Email('b'))).not.toThrow();
  expect(() => assert.deepStrictEqual(new Email('a'), new Email('a'))).toThrow();
});

test.each([
  ['toString() { return `${this.#a} ${this.#b}` }', ['Mary Ann', 'Lee'], ['Mary', 'Ann Lee']],
  ['toJSON() { return `${this.#a}${this.#b}` }', ['12', '345'], ['123', '45']],
  ['get total() { return this.#a + this.#b }', [100, 20], [110, 10]],
  ['toString() { return `${this.#a}/${this.#b}` }', [{ id: 1 }, 0], [{ id: 2 }, 0]],
  ['toString() { return `${this.#a}/${this.#b}` }', [of('a'), 0], [of('b'), 0]],
  ['toJSON() { return [String(this.#a), this.#b] }', [new Date(1), 0], [new Date(2), 0]],
])('%s does not make two states equal', (body, first, second) => {
  const Type = classFrom(`#a; #b; constructor(a, b) { this.#a = a; this.#b = b } ${body}`);
  const one = new Type(...first);
  expect([same(one, one), same(one, new Type(...second))]).toEqual([true, false]);
});
