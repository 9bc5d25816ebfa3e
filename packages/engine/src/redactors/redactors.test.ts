import { inspect } from 'node:util';
import { xxh64 } from '@node-rs/xxhash';
import { expect, test } from 'vitest';
import { Contoso, thrownBy } from '../../../classify/test/contoso.js';
import { knownKey } from '../../../hash/test/keys.js';
import vectors from '../../test/vectors/simple-redactor.json';
import { MaskRedactor, SimpleRedactor, Xxh3Redactor, Xxh64Redactor } from '../index.js';

const run = (redactor, text) => redactor.redactText(text, Contoso.CustomerIdentifier);

test('SimpleRedactor gives the output of the Rust crate data_privacy', () => {
  const rows = vectors.map(({ options, text }) => {
    const redactor = new SimpleRedactor(options);
    return { options, text, redacted: run(redactor, text), redacts: redactor.redacts() };
  });
  expect(rows).toEqual(vectors);
});

test('SimpleRedactor counts UTF-8 bytes unless the length is fixed', () => {
  const text = '\x7f\x80\u07ff\u0800\uffff\u{10000}\ud800a\udc00';
  expect(run(new SimpleRedactor(), text)).toBe('*'.repeat(Buffer.byteLength(text)));
  expect(run(new SimpleRedactor({ length: 3, char: '🙈' }), 'John Doe')).toBe('🙈🙈🙈');
});

test.each([
  [{ keepFirst: 1, keepLast: 3 }, 'John Doe', 'J****Doe'],
  [{ keepFirst: 1, keepLast: 3 }, 'John Do', '*******'],
  [{ keepLast: 4 }, '1234', '****'],
  [{ keepFirst: 1, keepLast: 1, char: '#' }, '👋a👋👋', '👋##👋'],
  [{ keepFirst: 1 }, '👋👋', '👋*'],
  [{ keepFirst: 1 }, 'ab', 'a*'],
  [{}, 'abc', '***'],
  [{ keepLast: 1 }, '', ''],
])('MaskRedactor %o makes %s into %s', (options, text, masked) => {
  expect(run(new MaskRedactor(options), text)).toBe(masked);
});

test('Xxh3Redactor normalises, hashes, and prints no secret', () => {
  const redactor = new Xxh3Redactor({
    secret: knownKey(192),
    normalize: (text) => text.toLowerCase(),
  });
  expect(run(redactor, 'Jane@Example.com')).toBe('27c44af5fe224d03');
  expect(inspect(redactor, { showHidden: true, depth: null })).not.toMatch(
    /Uint8Array|Buffer|\d\d/,
  );
  expect(JSON.stringify(redactor)).toBe('{}');
  expect(() => run(new Xxh3Redactor({ secret: knownKey(136), normalize() {} }), 'a')).toThrow(
    'must return a string',
  );
});

test('Xxh64Redactor agrees with @node-rs/xxhash, and prints no seed', async () => {
  const seed = 2n ** 64n - 5n;
  const redactor = await Xxh64Redactor.create({ seed });
  for (const text of ['', 'John Doe', 'Zoë \ud800', '👋a'.repeat(50_000)]) {
    expect(run(redactor, text)).toBe(xxh64(Buffer.from(text), seed).toString(16).padStart(16, '0'));
  }
  expect(inspect(redactor, { showHidden: true, depth: null })).not.toContain(`${seed}`);
});

test.each([undefined, 1, -1n, 2n ** 64n])('Xxh64Redactor refuses the seed %s', async (seed) => {
  await expect(Xxh64Redactor.create({ seed })).rejects.toThrow('needs a seed');
});

test.each([
  [undefined, 'none.'],
  [new Uint8Array(0), '0.'],
  [knownKey(135), '135.'],
  [knownKey(257), '257.'],
  [
    's'.repeat(192),
    "string in place of a Uint8Array. Decode it first, as with Buffer.from(text, 'base64').",
  ],
])('a weak secret is refused without being shown (%#)', (secret, got) => {
  expect(thrownBy(() => new Xxh3Redactor({ secret })).message).toBe(
    `Xxh3Redactor needs a secret of 136 to 256 bytes and got ${got} Make one with \`blackbar keygen xxh3\`.`,
  );
});

test.each([
  [() => new SimpleRedactor({ mode: 'hash' }), '`mode`'],
  [() => new SimpleRedactor({ mode: 'insert' }), '`text`'],
  [() => new SimpleRedactor({ text: 'x' }), 'in replace mode'],
  [() => new SimpleRedactor({ mode: 'erase', length: 3 }), 'in erase mode'],
  [() => new SimpleRedactor({ char: '**' }), 'one character'],
  [() => new SimpleRedactor({ length: -1 }), '`length`'],
  [() => new SimpleRedactor({ tag: 'yes' }), '`tag`'],
  [() => new SimpleRedactor('erase'), 'only the options'],
  [() => new MaskRedactor({ keepLast: 1.5 }), '`keepLast`'],
  [() => new MaskRedactor({ last: 4 }), 'only the options'],
  [() => new Xxh3Redactor(), '{ secret, normalize }'],
  [() => new Xxh3Redactor(knownKey(192)), '{ secret, normalize }'],
  [() => new Xxh3Redactor({ secret: knownKey(192), normalize: 'trim' }), '`normalize`'],
  [() => new Xxh64Redactor({ seed: 1n }), 'await Xxh64Redactor.create'],
])('a bad option is refused: %s', (mistake, message) => {
  expect(mistake).toThrow(message);
});
