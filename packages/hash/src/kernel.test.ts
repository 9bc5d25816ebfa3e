import { expect, test } from 'vitest';
import { knownKey } from '../test/keys.js';
import { hmacKernel, kernelHmac } from './hmac/kernel.js';
import { INPUT } from './kernel.js';
import { sipHash, sipHashKernel } from './siphash/siphash.js';
import { xxh3, xxh3Kernel } from './xxh3/xxh3.js';

test.each([
  ['HMAC', hmacKernel, () => kernelHmac(knownKey(32))],
  ['SipHash', sipHashKernel, () => sipHash(knownKey(16))],
  ['XXH3', xxh3Kernel, () => xxh3(knownKey(192))],
])(
  'after a call, the memory of the %s kernel has only the key and the token',
  (_, kernel, create) => {
    const hash = create();
    const { memory } = kernel().shared;
    hash('');
    const before = Buffer.from(memory.subarray(32));
    expect(memory.subarray(INPUT).some(Boolean)).toBe(false);
    for (let length = 1; length <= 300; length++) {
      const token = hash(''.padEnd(length, length % 3 ? 'secret' : '€é'));
      expect(String.fromCharCode(...memory.subarray(0, 32))).toBe(token.padEnd(32, token));
      expect(before.equals(memory.subarray(32))).toBe(true);
    }
  },
);

test.each([
  ['HMAC', hmacKernel, () => kernelHmac(knownKey(32))],
  ['SipHash', sipHashKernel, () => sipHash(knownKey(16))],
])('a call that is cut off does not change the next %s token', (_, kernel, create) => {
  const hash = create();
  const token = hash('jane');
  const { shared } = kernel();
  // Its length is read after the text has been written.
  const failing = Object.defineProperty(knownKey(16), 'length', {
    get() {
      throw new RangeError('Cut off');
    },
  });
  expect(() => shared.hash('someone.else@example.org', failing)).toThrow('Cut off');
  expect(hash('jane')).toBe(token);
  expect(shared.memory.subarray(INPUT).some(Boolean)).toBe(false);
});
