import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeUtf8 } from '../utf8.js';
import { writeUtf16le } from './hmac.js';
import { macOf } from './pads.js';
import { hostSha256, portableSha256 } from './sha256.js';

const unit = fc.oneof(fc.integer({ min: 0, max: 0x7f }), fc.integer({ min: 0, max: 0xffff }));
const text = fc.string({
  unit: unit.map((code) => String.fromCharCode(code)),
  maxLength: 300,
  size: 'max',
});
const key = fc.uint8Array({ minLength: 32, maxLength: 140, size: 'max' });

describe.each([
  ['native', hostSha256()],
  ['portable', portableSha256],
])('the %s path', (_, sha256) => {
  test.each([
    ['utf8', writeUtf8],
    ['utf16le', writeUtf16le],
  ])('agrees with createHmac over %s, call after call', (encoding, encode) => {
    const property = fc.property(key, fc.array(text, { maxLength: 4 }), (key, texts) => {
      const expected = texts.map((text) =>
        createHmac('sha256', key).update(text, encoding).digest('hex'),
      );
      expect(texts.map(macOf(key, encode, sha256))).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("does not depend on the caller's key after set-up", () => {
    const bytes = new Uint8Array(32).fill(7);
    const mac = macOf(bytes, writeUtf8, sha256);
    const before = [mac('a'), mac('a'.repeat(999))];
    bytes.fill(0);
    expect([mac('a'), mac('a'.repeat(999))]).toEqual(before);
  });
});
