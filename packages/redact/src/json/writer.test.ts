import { expect, test } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { anyEngine, anyValue } from '../../test/arbitraries.js';
import { builder, engine } from '../../test/engines.js';
import { rulesOf } from '../engine.js';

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
