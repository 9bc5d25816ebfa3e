import { redacted } from '@blackbar/classify';
import { expect, test } from 'vitest';
import { Contoso } from '../../../classify/test/contoso.js';
import { property } from '../../../classify/test/properties.js';
import { knownKey } from '../../../hash/test/keys.js';
import { anyEngine, anyValue } from '../../test/arbitraries.js';
import { builder, engine } from '../../test/engines.js';
import { HmacRedactor, MaskRedactor, rulesOf, Xxh3Redactor } from '../index.js';

property(
  'stringify is the JSON of redact',
  [anyEngine, anyValue],
  ({ engine }, value) => {
    expect(engine.stringify(value)).toBe(JSON.stringify(engine.redact(value)) ?? 'null');
  },
  3000,
);

test('each UTF-16 unit is escaped as JSON does it, in short and long text and in keys', () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const wrong = units.filter((unit) => {
    const record = { [unit < '\u0100' ? unit : 'key']: [unit, `${unit} and a longer tail`] };
    return engine.stringify(record) !== JSON.stringify(record);
  });
  expect(wrong).toEqual([]);
});

test("a redactor's result is escaped, a subclass's too", () => {
  const quoting = (type) =>
    class extends type {
      redactText = () => '"';
    };
  const redactors = [
    new MaskRedactor({ keepLast: 1 }),
    new MaskRedactor({ char: '"' }),
    new HmacRedactor({ key: knownKey(32), keyId: 'é😀', format: 'dotnet' }),
    new (quoting(MaskRedactor))(),
    new (quoting(HmacRedactor))({ key: knownKey(32) }),
    new (quoting(Xxh3Redactor))({ secret: knownKey(192) }),
  ];
  const values = ['abc', 'ab"', 'ab\ud800'].map((text) => Contoso.Payment.classify(text));
  for (const redactor of redactors) {
    const own = builder().addClassRedactor(Contoso.Payment, redactor).build();
    expect(own.stringify(values)).toBe(JSON.stringify(own.redact(values)));
  }
});

test('keys that are data do not pile up', () => {
  const fresh = builder().build();
  for (let i = 0; i < 10_000; i++) {
    const record = { users: { [`id${i}`]: i, ['k'.repeat(99) + i]: i } };
    expect(fresh.stringify(record)).toBe(JSON.stringify(record));
  }
  const reached = new Set([rulesOf(fresh, '').keys.root, ...rulesOf(fresh, '').keys.keys.values()]);
  for (const key of reached) reached.add(key.next).add(key.inner);
  expect(reached.size).toBeLessThan(2100);
  expect([...reached].filter(({ name }) => name.length > 64)).toEqual([]);
});

test('a marked class whose prototype is a bare object does not pass for plain data', () => {
  function Login() {
    Object.assign(this, { user: 'ann', password: 'hunter2' });
  }
  Login.prototype = {};
  redacted({ hide: ['password'] })(Login);
  expect([engine.stringify(new Login()), JSON.stringify(new Login())]).toEqual([
    '{"user":"ann"}',
    '{"user":"ann"}',
  ]);
});
