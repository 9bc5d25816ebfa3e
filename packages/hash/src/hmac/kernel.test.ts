import crypto, { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { knownKey } from '../../test/keys.js';
import { hmacHex } from './hmac.js';
import { hmacKernel, kernelHmac } from './kernel.js';

const reference = (key, text) => createHmac('sha256', key).update(text).digest('hex').slice(0, 32);

test('it gives the answers of RFC 4231, cases 1, 2, 5 and 6', () => {
  const filled = (length, byte) => Buffer.alloc(length, byte);
  expect([
    kernelHmac(filled(20, 0x0b))('Hi There'),
    kernelHmac(Buffer.from('Jefe'))('what do ya want for nothing?'),
    kernelHmac(filled(20, 0x0c))('Test With Truncation'),
    hmacHex(filled(131, 0xaa))('Test Using Larger Than Block-Size Key - Hash Key First'),
  ]).toEqual([
    'b0344c61d8db38535ca8afceaf0bf12b',
    '5bdcc146bf60754e6a042426089575c7',
    'a3b6167473100ee06e0c796c2955552b',
    '60e431591ee0b67f0d8a26aacbf5b77f',
  ]);
});

test('it agrees with OpenSSL at every length, across the edges of blocks', () => {
  const key = knownKey(64);
  const hash = kernelHmac(key);
  for (let length = 0; length <= 300; length++) {
    for (const text of [''.padEnd(length, 'jane@'), '€'.repeat(length)])
      expect(hash(text)).toBe(reference(key, text));
  }
});

const key = fc.uint8Array({ minLength: 32, maxLength: 140, size: 'max' });
const text = fc.string({ unit: 'binary', maxLength: 130, size: 'max' });

property('keys never mix, whenever they are made', [key, key, text, text], (a, b, one, two) => {
  const first = hmacHex(a);
  expect(first(one)).toBe(reference(a, one));
  const second = hmacHex(b);
  expect([first(two), second(one), first(one.slice(1))]).toEqual([
    reference(a, two),
    reference(b, one),
    reference(a, one.slice(1)),
  ]);
});

test('long text, and Node in FIPS mode, go to the host', () => {
  const usesKernel = (hash, given) => {
    const token = hash(given);
    expect(token).toBe(reference(knownKey(32), given));
    return token === String.fromCharCode(...hmacKernel().shared.memory.subarray(0, 32));
  };
  expect(usesKernel(hmacHex(knownKey(32)), 'short')).toBe(true);
  expect(usesKernel(hmacHex(knownKey(32)), 'long'.repeat(50))).toBe(false);
  // Node's own builds have no FIPS provider to turn on.
  vi.spyOn(crypto, 'getFips').mockReturnValueOnce(1);
  expect(usesKernel(hmacHex(knownKey(32)), 'other')).toBe(false);
});
