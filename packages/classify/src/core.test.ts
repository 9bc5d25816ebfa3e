import assert from 'node:assert';
import { format, inspect, isDeepStrictEqual } from 'node:util';
import { serialize } from 'node:v8';
import { describe, expect, test } from 'vitest';
import {
  ApiKey,
  Contoso,
  CreditCard,
  Email,
  IDENTIFIER,
  Name,
  SECRET,
  thrownBy,
  warningsOf,
} from '../test/contoso.js';
import {
  Classified,
  classified,
  Declassifiable,
  exec,
  holds,
  isClassified,
  Sensitive,
} from './index.js';

const of = (value) => Contoso.CustomerIdentifier.classify(value);

describe.each([
  ['a typed container', new Email(SECRET)],
  ['a Sensitive', of(SECRET)],
  ['a container behind a Proxy', new Proxy(new Email(SECRET), {})],
  ['a frozen container', Object.freeze(new Email(SECRET))],
])('%s', (_name, container) => {
  test('is a placeholder as text', () => {
    const texts = [
      String(container),
      `${container}`,
      '' + container,
      container.toString(),
      [container].join(),
      inspect(container),
      format('%s', container),
      JSON.parse(JSON.stringify(container)),
    ];
    expect(new Set(texts)).toEqual(new Set([IDENTIFIER]));
  });

  test('shows nothing to raw inspection, spreading or an assertion diff', () => {
    const raw = {
      customInspect: false,
      showHidden: true,
      showProxy: true,
      getters: true,
      depth: null,
    };
    const diff = thrownBy(() => assert.deepStrictEqual(container, new Email('other')));
    expect(inspect([container, { ...container }, diff.message], raw)).not.toContain(SECRET);
    expect(Object.keys(container)).toEqual([]);
    expect(isClassified({ ...container })).toBe(false);
  });

  test('gives its value back', () => {
    expect(container.declassify()).toBe(SECRET);
    expect(container.map((text) => text.length).declassify()).toBe(SECRET.length);
  });
});

test('a clone holds nothing', () => {
  expect(structuredClone(new Email(SECRET))).toEqual({});
  expect(serialize(new Email(SECRET))).toEqual(serialize({}));
});

test('containers of different values are not deep-equal', () => {
  expect(isDeepStrictEqual(new Email('a'), new Email('b'))).toBe(false);
  expect(new Email('a')).not.toEqual(new Email('b'));
});

test('an undecorated type is blackbar/secret, and Classified has no declassify', () => {
  expect(`${new ApiKey('k')}`).toBe('<CLASSIFIED:blackbar/secret>');
  expect('declassify' in new ApiKey('k')).toBe(false);
});

test.each([
  ['a', 'a', true],
  ['a', 'b', false],
  ['ab', 'abab', false],
  ['abab', 'ab', false],
  ['', '', true],
  ['\0', '', false],
  [1, 1, true],
  [1, '1', false],
  [NaN, NaN, true],
  [0, -0, true],
  [null, {}, false],
  [Buffer.from([1, 2]), Uint8Array.of(1, 2), true],
  [Uint8Array.of(1, 2), Uint8Array.of(1, 3), false],
  [Uint8Array.of(1), Uint8Array.of(1, 1), false],
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  [{ a: 1 }, { a: 2 }, false],
  [[1], new Set([1]), false],
  [new WeakMap(), new WeakMap(), false],
  [Math, Math, true],
])('equals: %o and %o give %s', (a, b, same) => {
  expect(of(a).equals(of(b))).toBe(same);
});

test('equals needs the same data class, and a container', () => {
  expect(new Email('a').equals(of('a'))).toBe(true);
  expect(new Email('a').equals(new Name('a'))).toBe(false);
  expect(new Email('a').equals('a')).toBe(false);
});

test('isClassified tells types apart', () => {
  expect([new Email('a'), 'a', null, {}].filter(isClassified)).toHaveLength(1);
  expect([isClassified(new Email('a'), Email), isClassified(new Email('a'), Name)]).toEqual([
    true,
    false,
  ]);
});

test('reclassify leaves the original as it was', () => {
  const original = of('a');
  expect([original.reclassify(Contoso.Public), original].map(String)).toEqual([
    '<CLASSIFIED:contoso/public>',
    IDENTIFIER,
  ]);
  expect(() => new Sensitive('a')).toThrow('needs a data class');
});

test('a placeholder is refused as a value, on every way in', () => {
  const parsed = JSON.parse(JSON.stringify({ email: new Email(SECRET) }));
  for (const job of [
    () => new Email(parsed.email),
    () => Email.from(() => parsed.email),
    () => new Email('a').map(() => parsed.email),
  ]) {
    expect(job).toThrow('Email was given a placeholder');
  }
  expect(['********', '<b>'].map((text) => new Email(text).declassify())).toEqual([
    '********',
    '<b>',
  ]);
  expect(of(IDENTIFIER).declassify()).toBe(IDENTIFIER);
});

test('pg is told to declassify', () => {
  expect(() => new Email('a').toPostgres()).toThrow(
    /Email cannot be a query parameter.*declassify/,
  );
});

test.each([
  ['a', 'string'],
  [1, 'integer'],
  [1.5, 'float'],
  [1n, 'bigint'],
  [true, 'boolean'],
  [null, 'null'],
  [undefined, 'undefined'],
  [[1, 2], 'array', 2],
  [new Map([[1, 2]]), 'map', 1],
  [new Set(), 'set', 0],
  [{ a: 1 }, 'object', 1],
  [Object('a'), 'object'],
  [Buffer.from('a'), 'bytes'],
  [new Date(0), 'date'],
  [new URL('http://a'), 'url'],
  [new TypeError(), 'error'],
  [() => {}, 'function'],
])('%o is of kind %s', (value, kind, size) => {
  expect([
    of(value).kind,
    of(value).size,
    holds(of(value), kind),
    holds(of(value), 'symbol'),
  ]).toEqual([kind, size, true, false]);
});

describe('labels and previews', () => {
  const card = CreditCard.from(() => '5105105105105100', { label: 'work' });

  test('show in inspection and nowhere else', () => {
    expect([card.label, card.preview]).toEqual(['work', '…5100']);
    expect(inspect(card)).toBe('<CLASSIFIED:contoso/payment> { label: "work", preview: "…5100" }');
    expect([`${card}`, JSON.stringify(card)]).toEqual([
      '<CLASSIFIED:contoso/payment>',
      '"<CLASSIFIED:contoso/payment>"',
    ]);
  });

  test('map keeps the label unless it is given one', () => {
    expect(card.map((n) => `${n}1`)).toMatchObject({ label: 'work', preview: '…1001' });
    expect(card.map((n) => n, { label: 'home' }).label).toBe('home');
    expect(card.exec((n) => n, { into: CreditCard }).label).toBeUndefined();
  });

  test('a label that is not allowed, or an unknown option, is dropped with one warning', async () => {
    const warnings = await warningsOf(() => {
      for (let i = 0; i < 2; i++)
        expect(Name.from(() => 'a', { label: SECRET, lable: SECRET }).label).toBeUndefined();
      classified(Contoso.Public, { [SECRET]: 1 })(class extends Classified {});
      exec(() => 1, { label: SECRET });
    });
    expect(warnings).toEqual([
      expect.stringContaining('from() ignores the option `lable`'),
      expect.stringContaining('Name dropped a label'),
      expect.stringContaining('@classified ignores an option'),
      expect.stringContaining('unless it is given `into`'),
    ]);
    expect(warnings.join()).not.toContain(SECRET);
  });

  test.each([(text) => JSON.parse(text), async (text) => JSON.parse(text), (text) => [text]])(
    'a preview that fails gives [redacted]',
    (preview) => {
      @classified(Contoso.Payment, { preview })
      class Broken extends Classified {}
      expect(new Broken(SECRET).preview).toBe('[redacted]');
    },
  );

  test("a subclass with its own data class does not get its parent's preview", () => {
    @classified(Contoso.Payment)
    class Cvv extends CreditCard {}
    expect(new Cvv('123').preview).toBeUndefined();
    expect(new (class extends CreditCard {})('123456').preview).toBe('…3456');
  });
});

test('wrap: false leaves from, map and into', async () => {
  @classified(Contoso.Payment, { wrap: false })
  class Pin extends Declassifiable {}
  @classified(Contoso.Public)
  class ChildPin extends Pin {}
  const pins = [
    Pin.from(() => 1),
    await Pin.from(async () => 2),
    Pin.from(() => 2).map((n) => n + 1),
    exec(() => 4, { into: Pin }),
  ];
  expect(pins.map((pin) => pin.declassify())).toEqual([1, 2, 3, 4]);
  expect(() => new Pin(1)).toThrow('Use Pin.from');
  expect(() => new ChildPin(1)).toThrow('Use ChildPin.from');
  expect(() => Pin.from(() => new Pin(1))).toThrow('guarded function threw');
});

test('options are checked when the type is declared', () => {
  expect(() => classified(Contoso.Public, { wrap: 'no' })(class extends Classified {})).toThrow(
    '`wrap` to be a boolean',
  );
  expect(() => classified(Contoso.Public)(class {})).toThrow('extends Classified');
});
