import { xxh3 as native } from '@node-rs/xxhash';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { knownKey } from '../../test/keys.js';
import vectors from '../../test/vectors/xxh3.json';
import { plainXxh3 } from './plain.js';
import { xxh3, xxh3Kernel } from './xxh3.js';

const generated = (n) =>
  Array.from({ length: n }, (_, i) => String.fromCharCode(33 + ((i * 7 + n) % 94))).join('');
const reference = (text, secret) =>
  native.xxh64WithSecret(Buffer.from(text), secret).toString(16).padStart(16, '0');

describe.each([
  ['kernel', (secret) => xxh3Kernel().hashOf(secret)],
  ['plain path', plainXxh3],
])('the %s', (_name, create) => {
  test('gives the known answers', () => {
    const tokens = vectors.map((row) =>
      create(knownKey(row.secretLength))(row.text ?? generated(row.textLength)),
    );
    expect(tokens).toEqual(vectors.map((row) => row.token));
  });

  test.each([136, 143, 192, 255])('agrees at every length to 2,200 with %i secret bytes', (n) => {
    const secret = knownKey(n);
    const texts = Array.from({ length: 2201 }, (_, length) => generated(length));
    expect(texts.map(create(secret))).toEqual(texts.map((text) => reference(text, secret)));
  });

  test('agrees with @node-rs/xxhash on random secrets and text, lone surrogates included', () => {
    const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }));
    const text = fc
      .oneof(fc.array(unit, { maxLength: 70, size: 'max' }), fc.array(unit, { size: 'xlarge' }))
      .map((units) => String.fromCharCode(...units));
    const secret = fc.uint8Array({ minLength: 136, maxLength: 256, size: 'max' });
    fc.assert(
      fc.property(secret, text, (s, t) => create(s)(t) === reference(t, s)),
      { seed: 1, numRuns: 200 },
    );
  });

  test.each([65_536, 65_537, 300_000])('hashes %i three-byte characters', (length) => {
    const text = '世'.repeat(length);
    expect(create(knownKey(192))(text)).toBe(reference(text, knownKey(192)));
  });
});

test('hashes with different secrets share the kernel without mixing', () => {
  const [a, b] = [knownKey(136), knownKey(256).reverse()];
  const [first, second] = [xxh3(a), xxh3(b)];
  expect([first('x'), second('x'), first('x')]).toEqual([a, b, a].map((s) => reference('x', s)));
});

test('the secret is copied', () => {
  const secret = Buffer.from(knownKey(192));
  const hash = xxh3(secret);
  secret.fill(0);
  expect(hash('John Doe')).toBe('7f0ad0b2535eabef');
});

test('a large input leaves no large memory behind', async () => {
  const hash = xxh3(knownKey(192));
  const before = process.memoryUsage().external;
  hash('x'.repeat(40_000_000));
  await expect
    .poll(() => (globalThis.gc(), process.memoryUsage().external - before < 5e6))
    .toBe(true);
  expect(hash('John Doe')).toBe('7f0ad0b2535eabef');
});
