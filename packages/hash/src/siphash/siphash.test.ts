// packages/integration also holds both paths equal to the `openssl` command, on random input.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import vectors from '../../test/vectors/siphash.json';
import { plainSipHash } from './plain.js';
import { sipHash, sipHashKernel } from './siphash.js';

const counting = (length) => Uint8Array.from({ length }, (_, at) => at);

test.each([
  ['kernel', (key) => sipHashKernel().hashOf(key)],
  ['plain path', plainSipHash],
])('the %s gives the published answers', (_, create) => {
  const hash = create(counting(16));
  expect(vectors.map((_, length) => hash(String.fromCharCode(...counting(length))))).toEqual(
    vectors,
  );
});

const key = fc.uint8Array({ minLength: 16, maxLength: 16 });
const text = fc.string({ unit: 'binary', maxLength: 300, size: 'max' });

property('the two paths agree, with keys in turn', [key, key, text, text], (a, b, one, two) => {
  const tokens = (create) => {
    const [first, second] = [create(a), create(b)];
    return [first(one), second(two), first(two), second(one.slice(1))];
  };
  expect(tokens(sipHash)).toEqual(tokens(plainSipHash));
});

test('a text that is too long for the shared instance has the same token', () => {
  const long = 'é'.repeat(70_001);
  expect(sipHash(counting(16))(long)).toBe(plainSipHash(counting(16))(long));
});

test('the key is copied', () => {
  const given = Buffer.from(counting(16));
  const hash = sipHash(given);
  given.fill(0);
  expect(hash('')).toBe(vectors[0]);
});
