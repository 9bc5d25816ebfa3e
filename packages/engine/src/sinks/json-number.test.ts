import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { numberJson } from './json-number.js';

const decimal = fc
  .tuple(fc.integer({ min: -2e9, max: 2e9 }), fc.constantFrom(1, 10, 100, 1000))
  .map(([digits, scale]) => digits / scale);

property('a number is written as JSON does it', [fc.oneof(fc.double(), decimal)], (value) => {
  expect(numberJson(value)).toBe(JSON.stringify(value));
});

test('so is each amount up to 1,000, and the number just above it', () => {
  const amounts = Array.from({ length: 100_001 }, (_, at) => at / 100);
  const all = [...amounts, ...amounts.map((each) => each * (1 + Number.EPSILON)), -0, 9_999_999.99];
  expect(all.filter((each) => numberJson(each) !== JSON.stringify(each))).toEqual([]);
});
