import { expect, test } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { anyEngine, anyValue } from '../../test/arbitraries.js';
import { engine } from '../../test/engines.js';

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
