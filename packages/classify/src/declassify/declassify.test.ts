import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Contoso, CreditCard, Email, IDENTIFIER, SECRET, thrownBy } from '../../test/contoso.js';
import { property } from '../../test/properties.js';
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

test('value objects that share a part, or have a cycle, are all kept', () => {
  const currency = { code: 'EUR' };
  class Money {
    currency = currency;
    self = { money: this };
    toJSON() {
      return '1 EUR';
    }
  }
  const record = { email: new Email('e'), currency, net: new Money(), gross: new Money() };
  const copy = declassify(record);
  expect([copy.net === record.net, copy.gross === record.gross]).toEqual([true, true]);
});

test('an instance is opened where only a cycle leads from it to a container', () => {
  const owner = { pet: undefined, email: new Email('e') };
  owner.pet = new (class {
    owner = owner;
    toJSON() {}
  })();
  expect(declassify(owner).pet.owner.email).toBe('e');
});

test('a long chain of links is copied to its end', () => {
  let link = { email: new Email('e') };
  for (let count = 0; count < 50_000; count++) link = { next: [link] };
  let copy = declassify(link);
  while (copy.next) [copy] = copy.next;
  expect(copy).toEqual({ email: 'e' });
});

test('holes stay holes, and map may pass its index', () => {
  const sparse = Object.assign([], { 4_000_000_000: new Email('e') });
  expect(Object.entries(declassify(sparse))).toEqual([['4000000000', 'e']]);
  expect([new Email('a'), new Email('b')].map(declassify)).toEqual(['a', 'b']);
});

test('a marked error keeps its message', () => {
  class Failure extends Error {
    @classified(Contoso.CustomerIdentifier) email = 'e';
  }
  const copy = declassify(new Failure('timed out'));
  expect([copy.message, { ...copy }]).toEqual(['timed out', { email: 'e' }]);
});

describe('as JSON', () => {
  const asJson = (value) => declassify(value, { as: 'json' });

  property(
    'with nothing classified, it is what JSON holds',
    [
      fc.anything({
        withDate: true,
        withMap: true,
        withBoxedValues: true,
        withTypedArray: true,
        withSparseArray: true,
      }),
    ],
    (value) => {
      expect(asJson([value])).toEqual(JSON.parse(JSON.stringify([value])));
    },
  );

  test('each toJSON has its say, and sees the records within it unmarked', () => {
    class Account {
      @classified(Contoso.CustomerIdentifier) phone = '555';
      passwordHash = SECRET;
      customer = new Customer();
      born = Contoso.CustomerContent.classify(new Date(0));
      toJSON(key) {
        return { key, phone: this.phone, born: this.born, customer: this.customer.toJSON() };
      }
    }
    expect(asJson({ account: new Account() }).account).toStrictEqual({
      key: 'account',
      phone: '555',
      born: '1970-01-01T00:00:00.000Z',
      customer: { email: 'a@b.c', name: 'Jane', notes: 'hidden' },
    });
    expect(JSON.stringify(new Account())).not.toMatch(/555|Jane/);
  });

  test('what it cannot give is an error', () => {
    const cycle = { list: [] };
    cycle.list.push(cycle);
    const email = new Email(SECRET);
    expect(() => asJson({ a: [new CreditCard(SECRET)] })).toThrow('CreditCard at a[0],');
    expect(() => asJson(cycle)).toThrow('a cycle at list[0],');
    expect(() => asJson({ id: 1n })).toThrow('a bigint at id,');
    expect(() => asJson({ toJSON: () => `to ${email}` })).toThrow('return the container itself');
    expect(() => declassify({}, { as: 'JSON' })).toThrow("written { as: 'json' }");
    expect(() => declassify({}, 'json')).toThrow("written { as: 'json' }");
    expect(`${email}`).toBe(IDENTIFIER);
  });
});

test("the key that MikroORM 7 makes of `raw` stays, and a program's own symbol does not", () => {
  const [column, own] = [Symbol("raw('lower(email)')"), Symbol('own')];
  const where = { [column]: new Email(SECRET), [own]: new CreditCard(SECRET) };
  expect(declassify(where)).toStrictEqual({ [column]: SECRET });
});
