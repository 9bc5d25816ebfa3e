import { runInNewContext } from 'node:vm';
import {
  classified,
  redacted,
  redactedView,
  SecretBytes,
  SensitiveMap,
  unredacted,
} from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { Contoso, CreditCard, Email, Name, SECRET } from '../../classify/test/contoso.js';
import { builder, engine } from '../test/engines.js';
import { MaskRedactor, RedactionEngine, SimpleRedactor } from './index.js';

const FAILED = '[RedactionFailed]';
const raise = () => {
  throw new Error(SECRET);
};

/** `redact`, checked against `stringify`. */
function redact(value, using = engine) {
  const data = using.redact(value);
  expect(using.stringify(value)).toBe(JSON.stringify(data));
  return data;
}

@redacted()
class Customer {
  name = new Name('John Doe');
  @unredacted plan = 'pro';
  notes = SECRET;
}

class Order {
  @classified(Contoso.CustomerIdentifier) email = 'a';
  total = 3;
}

test('every call gives one value the same token', () => {
  const email = new Email('a');
  const tokens = [
    redact(email),
    redact(new Order()).email,
    engine.redactedDisplay(email),
    JSON.parse(engine.redactedDebug(email)),
    engine.format`${email}`,
    engine.redactText('a', email.dataClass),
    email.toRedactedString(engine),
    new Proxy(engine, {}).redact(email),
  ];
  expect(new Set(tokens)).toEqual(new Set(['id(a)']));
  expect(email.toRedactedString(new SimpleRedactor({ tag: true }))).toBe(
    '<contoso/customer_identifier:*>',
  );
});

test('the text forms name classes', () => {
  expect(engine.redactedDisplay(new Customer())).toBe('Customer { name: ********, plan: pro }');
  expect(engine.redactedDebug(new Customer())).toBe('Customer { name: "********", plan: "pro" }');
  expect(engine.redactedDebug({ 'a b': [1, null, {}], set: new Set(['x']) })).toBe(
    '{ "a b": [1, null, {}], set: Set ["x"] }',
  );
  expect(engine.redactedDisplay(undefined)).toBe('undefined');
});

test('format escapes control characters in values, not in its own text', () => {
  expect(engine.format`a\n${'x\r\n\x1b\u2028\x85\u202e'} ${{ 'k\n': new Email('\t') }}.`).toBe(
    'a\nx\\r\\n\\u001b\\u2028\\u0085\\u202e { k\\n: id(\\t) }.',
  );
  expect(engine.format(`user ${SECRET}`)).toBe(FAILED);
});

test('values are found at depths 1 to 8, through objects, arrays, maps and sets', () => {
  const wraps = [
    [(v) => ({ v }), (v) => ({ v })],
    [(v) => [v], (v) => [v]],
    [(v) => new Map([['k', v]]), (v) => [['k', v]]],
    [(v) => new Set([v]), (v) => [v]],
  ];
  let [value, expected] = [new Email('a'), 'id(a)'];
  for (const [wrap, form] of [...wraps, ...wraps]) {
    [value, expected] = [wrap(value), form(expected)];
    expect(redact(value)).toEqual(expected);
  }
});

test.each([
  ['a URL', new URL(`https://ann:${SECRET}@example.com/a?b`), 'https://ann@example.com/a?b'],
  ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['an invalid date', new Date(NaN), null],
  ['bytes', Buffer.from(SECRET), '[13 bytes]'],
  ['headers', new Headers({ authorization: SECRET }), ['authorization']],
  ['a bigint', 2n ** 64n, '18446744073709551616'],
  ['a boxed string', Object('a'), 'a'],
  ['a map with classified keys', new Map([[new Email('k'), undefined]]), [['id(k)', null]]],
  ['a map of another realm', runInNewContext('new Map([[1, 2]])'), [[1, 2]]],
  [
    'private fields',
    new (class {
      #x = SECRET;
      y = 1;
      get x() {
        return this.#x;
      }
    })(),
    { y: 1 },
  ],
  [
    'a getter with no setter',
    {
      get a() {
        return new Email('a');
      },
    },
    { a: 'id(a)' },
  ],
  [
    'a toJSON',
    { toJSON: (key) => ({ key, email: new Email('a') }) },
    { key: 'value', email: 'id(a)' },
  ],
  [
    'a toJSON that spreads itself',
    {
      a: 1,
      toJSON() {
        return { ...this };
      },
    },
    { a: 1 },
  ],
  ['a toJSON that gives a record', { toJSON: () => new Order() }, { email: 'id(a)', total: 3 }],
  ['a view', { token: SECRET, [redactedView]: () => ({ by: new Email('a') }) }, { by: 'id(a)' }],
  ['what JSON has not', [undefined, () => {}, Symbol(), { f() {} }], [null, null, null, {}]],
  ['a key named __proto__', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  ['a SensitiveMap', new SensitiveMap([[SECRET, SECRET]]), '<CLASSIFIED:blackbar/secret>'],
  [
    'a classified object',
    Contoso.CustomerIdentifier.classify({ b: 1, a: new Name('n') }),
    'id({"a":"*","b":1})',
  ],
  [
    'a container in a marked field',
    Object.assign(new Order(), { email: new Name('nn') }),
    { email: '**', total: 3 },
  ],
  [
    'null in a marked field',
    Object.assign(new Order(), { email: null }),
    { email: 'id(null)', total: 3 },
  ],
])('%s has its form', (_name, value, form) => {
  expect(redact({ value })).toEqual({ value: form });
});

test('an error shows its parts, its cause and its fields', () => {
  const cause = new AggregateError([new Email('a')], 'all');
  const error = Object.assign(new TypeError('bad', { cause }), { user: new Email('b') });
  expect(redact(error)).toEqual({
    name: 'TypeError',
    message: 'bad',
    stack: error.stack,
    user: 'id(b)',
    cause: { name: 'AggregateError', message: 'all', stack: cause.stack, errors: ['id(a)'] },
  });
});

test("a marked or hidden message does not show in the error's stack", () => {
  class Marked extends Error {}
  redacted({ hide: [], classes: { message: Contoso.CustomerContent } })(Marked);
  class Hidden extends Error {}
  redacted({ hide: ['message'] })(Hidden);
  expect(redact(new Marked('abc')).stack).toMatch(/^Marked: \*\*\*\n {4}at /);
  expect(redact(new Hidden('abc')).stack).toMatch(/^Hidden: \n {4}at /);
});

test('only a true cycle is marked', () => {
  const shared = { email: new Email('a') };
  const record = { a: shared, b: shared, list: [] };
  record.list.push(record);
  expect(redact(record)).toEqual({
    a: { email: 'id(a)' },
    b: { email: 'id(a)' },
    list: ['[Circular]'],
  });
});

describe('limits', () => {
  const nested = (levels, leaf) => Array.from({ length: levels }).reduce((inner) => [inner], leaf);

  test('are 64 levels and 100,000 values', () => {
    expect(redact(nested(64, 1))).toEqual(nested(64, 1));
    expect(redact(nested(65, 1))).toEqual(nested(64, '[Truncated]'));
    const list = redact(new Array(2 ** 31));
    expect([list.length, list.at(-2), list.at(-1)]).toEqual([100_000, null, '[Truncated]']);
  });

  test('cut each open collection once', () => {
    const small = builder().setLimits({ values: 4 }).setLimits({ depth: 2 }).build();
    expect(redact({ a: [1, 2, 3, 4], b: 1, c: 1 }, small)).toEqual({
      a: [1, 2, '[Truncated]'],
      b: '[Truncated]',
    });
    expect(
      redact(
        new Map([
          [1, 1],
          [2, 2],
          [3, 3],
          [4, 4],
        ]),
        small,
      ),
    ).toEqual([
      [1, 1],
      [2, '[Truncated]'],
      ['[Truncated]', '[Truncated]'],
    ]);
    expect(redact({ a: { b: {} } }, small)).toEqual({ a: { b: '[Truncated]' } });
  });
});

describe('a failure is a marker in its one place', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const wiped = new SecretBytes(Uint8Array.of(1));
  wiped.wipe();

  test.each([
    ['a toJSON', { toJSON: raise }],
    ['a view', { [redactedView]: raise }],
    ['a revoked proxy', revoked.proxy],
    ['a proxy without keys', new Proxy({}, { ownKeys: raise })],
    ['wiped bytes', wiped],
    ['a value with no text', Contoso.CustomerIdentifier.classify(raise)],
  ])('%s', (_name, bad) => {
    expect(
      redact({
        first: bad,
        again: bad,
        get third() {
          return raise();
        },
        ok: 1,
      }),
    ).toEqual({ first: FAILED, again: FAILED, third: FAILED, ok: 1 });
  });

  test.each([raise, (text) => [text], async () => raise()])(
    'a redactor that throws or gives no string',
    (redactText) => {
      const broken = RedactionEngine.builder()
        .setFallbackRedactor({ redactText, redacts: raise })
        .build();
      expect(redact([new Email(SECRET), 1], broken)).toEqual([FAILED, 1]);
      expect([
        new Email(SECRET).toRedactedString({ redactText }),
        broken.redactText(SECRET, Contoso.Public),
        broken.redacts(Contoso.Public),
      ]).toEqual([FAILED, FAILED, true]);
    },
  );
});

test.each([
  [
    'passthrough',
    new SimpleRedactor({ mode: 'passthrough' }),
    '[1,"id(a)",{"name":"********","plan":"pro"}]',
  ],
  [
    'tagged passthrough',
    new SimpleRedactor({ mode: 'passthrough', tag: true }),
    '<contoso/public:[1,"id(a)",{"name":"********","plan":"pro"}]>',
  ],
  ['mask', new MaskRedactor({ keepFirst: 11 }), `[1,"id(a)",${'*'.repeat(33)}`],
  [
    'own',
    { redactText: (text) => text, redacts: () => false },
    '[1,"id(a)",{"name":"********","plan":"pro"}]',
  ],
  [
    'engine',
    RedactionEngine.builder()
      .setFallbackRedactor(new MaskRedactor({ keepFirst: 11 }))
      .build(),
    `[1,"id(a)",${'*'.repeat(33)}`,
  ],
])('a %s rule does not open the containers and marks inside its value', (_name, redactor, text) => {
  const outer = Contoso.Public.classify([
    Contoso.Public.classify(1),
    new Email('a'),
    new Customer(),
  ]);
  const lenient = builder().addClassRedactor(Contoso.Public, redactor).build();
  expect([redact(outer, lenient), outer.toRedactedString(lenient)]).toEqual([text, text]);
});

test('a container in a lenient container keeps its own rule, and a cycle through one fails', () => {
  expect(redact(Contoso.Public.classify(new CreditCard('12345678')))).toBe('****5678');
  const record = {};
  record.self = Contoso.Public.classify(record);
  expect(redact(record)).toEqual({ self: FAILED });
});

test('a frozen record gives equal results twice, and is not kept', async () => {
  let record = Object.freeze({
    list: Object.freeze([Object.freeze(new Order())]),
    email: Object.freeze(new Email('a')),
  });
  const expected = { list: [{ email: 'id(a)', total: 3 }], email: 'id(a)' };
  expect([redact(record), redact(record)]).toEqual([expected, expected]);
  const weak = [record, record.list[0], record.email].map((part) => new WeakRef(part));
  record = undefined;
  await new Promise(setImmediate);
  globalThis.gc();
  expect([record, ...weak.map((ref) => ref.deref())]).toEqual(Array(4).fill(undefined));
});

test('objects shown as text within one another do not double the output without end', () => {
  const alternating = builder()
    .suppressRedaction(Contoso.Payment)
    .classifyPath('**.a', Contoso.Public)
    .classifyPath('**.b', Contoso.Payment)
    .build();
  const nested = (count) => JSON.parse(`${'{"a":{"b":'.repeat(count)}1${'}}'.repeat(count)}`);
  expect(alternating.stringify([nested(2), nested(2)])).not.toContain('[Truncated]');
  expect(alternating.stringify(nested(12))).toMatch(/^.{0,200}\[Truncated\].{0,200}$/);
});
