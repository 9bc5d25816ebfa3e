import { expect, test } from 'vitest';
import { Contoso, CreditCard, Email, SECRET, thrownBy } from '../../test/contoso.js';
import { classified, declassify, redacted } from '../index.js';

@redacted()
class Customer {
  email = new Email('a@b.c');
  @classified(Contoso.CustomerContent) name = 'Jane';
  notes = 'hidden';
  greet = () => 'hello';
}

test('it gives all the data back, plain', () => {
  const record = {
    list: [new Customer()],
    map: new Map([[new Email('k'), new Set([new Email('v')])]]),
    nested: Contoso.Payment.classify({ e: new Email('e') }),
  };
  expect(declassify(record)).toStrictEqual({
    list: [{ email: 'a@b.c', name: 'Jane', notes: 'hidden' }],
    map: new Map([['k', new Set(['v'])]]),
    nested: { e: 'e' },
  });
  expect(record.list[0].email).toBeInstanceOf(Email);
});

test('dates, bytes and URLs are copied, and value objects are kept', () => {
  const decimal = new (class {
    digits = [1];
    toJSON() {
      return '1';
    }
  })();
  const record = {
    at: new Date(5),
    bytes: Buffer.from('a'),
    floats: Float64Array.of(1),
    url: new URL('http://a'),
    decimal,
    error: new Error('e'),
  };
  const copy = declassify(record);
  expect(copy).toStrictEqual(record);
  expect(Object.keys(record).filter((key) => copy[key] === record[key])).toEqual([
    'decimal',
    'error',
  ]);
  copy.bytes[0] = 0;
  expect(record.bytes[0]).toBe(97);
});

test('an instance with a toJSON is still opened where it holds a container', () => {
  const inner = { email: new Email('e') };
  const holder = new (class {
    inner = inner;
    toJSON() {
      return this.inner;
    }
  })();
  expect(declassify([inner, holder])).toStrictEqual([{ email: 'e' }, { inner: { email: 'e' } }]);
});

test('cycles are kept, and __proto__ stays a key', () => {
  const record = JSON.parse('{"__proto__":{"a":1}}');
  record.self = record;
  const copy = declassify(record);
  expect([copy.self === copy, copy !== record, copy.a, Object.keys(copy)]).toEqual([
    true,
    true,
    undefined,
    ['__proto__', 'self'],
  ]);
});

test('a container that is not Declassifiable is named, with its path and no data', () => {
  const card = new CreditCard(SECRET);
  expect(() => declassify({ orders: [{}, { card }] })).toThrow('CreditCard at orders[1].card,');
  expect(() => declassify(card)).toThrow('at the root');
  expect(thrownBy(() => declassify({ 'a@b.c': new Map([[SECRET, card]]) })).message).toContain(
    'at *[0],',
  );
});
