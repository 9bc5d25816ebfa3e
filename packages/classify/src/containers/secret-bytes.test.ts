import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { SecretBytes } from '../index.js';

test('it copies its source, and shows a placeholder', () => {
  const source = Buffer.from([1, 2, 3]);
  const key = new SecretBytes(source);
  source.fill(9);
  expect(key.exec((bytes) => [...bytes])).toEqual([1, 2, 3]);
  expect([inspect(key), key.size, key.kind]).toEqual(['<CLASSIFIED:blackbar/secret>', 3, 'bytes']);
  expect(key.equals(SecretBytes.from(() => Uint8Array.of(1, 2, 3)))).toBe(true);
});

test('wipe zeroes the memory, and later use is a clear error', () => {
  const key = new SecretBytes(Uint8Array.of(1, 2, 3));
  const view = key.exec((bytes) => bytes);
  const mapped = key.map((bytes) => bytes);
  key.wipe();
  key.wipe();
  expect([...view]).toEqual([0, 0, 0]);
  for (const use of [
    () => key.exec(String),
    () => key.map((bytes) => bytes),
    () => key.equals(mapped),
    () => key.size,
  ]) {
    expect(use).toThrow('These SecretBytes were wiped');
  }
  expect(inspect(key)).toBe('<CLASSIFIED:blackbar/secret>');
  expect(mapped.exec((bytes) => [...bytes])).toEqual([1, 2, 3]);
});

test('`using` wipes at the end of the block', () => {
  let view;
  {
    using key = new SecretBytes(Uint8Array.of(7));
    view = key.exec((bytes) => bytes);
    expect(view[0]).toBe(7);
  }
  expect(view[0]).toBe(0);
});

test('a string is refused with the reason, through from too', () => {
  expect(() => SecretBytes.from(() => 'text')).toThrow('needs a Uint8Array');
});
