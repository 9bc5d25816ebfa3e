import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { SipHashRedactor } from 'blackbar';
import { expect, test } from 'vitest';
import { plainSipHash } from '../../hash/src/siphash/plain.js';

const bytesFor = (seed, outputLength) =>
  createHash('shake128', { outputLength }).update(seed).digest();

test('both paths give what the openssl command does, for any key and length', () => {
  for (const length of [...Array(70).keys(), 255, 256, 257, 513, 70_000]) {
    const key = bytesFor(`key ${length}`, 16);
    const bytes = bytesFor(`text ${length}`, length);
    for (const input of [bytes.toString('ascii'), bytes.toString('utf16le')]) {
      const options = ['-macopt', `hexkey:${key.toString('hex')}`, '-macopt', 'size:16'];
      const output = execFileSync('openssl', ['mac', ...options, 'SIPHASH'], { input });
      const token = output.toString().trim().toLowerCase();
      expect(new SipHashRedactor({ key }).redactText(input)).toBe(token);
      expect(plainSipHash(key)(input)).toBe(token);
    }
  }
});
