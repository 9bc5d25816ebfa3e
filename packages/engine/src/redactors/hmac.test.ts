import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { thrownBy } from '../../../classify/test/contoso.js';
import { knownKey } from '../../../hash/test/keys.js';
import vectors from '../../../hash/test/vectors/hmac.json';
import { HmacRedactor } from './hmac.js';

const key = knownKey(32);

test.each(vectors)('known answer %#', ({ keyLength, text, hex, dotnet }) => {
  const key = knownKey(keyLength);
  expect(new HmacRedactor({ key }).redactText(text)).toBe(hex);
  expect(new HmacRedactor({ key, format: 'dotnet' }).redactText(text)).toBe(dotnet);
});

test('a key id goes before the token, except the empty one of .NET', () => {
  expect(new HmacRedactor({ key, keyId: 'k1' }).redactText('John Doe')).toBe(
    'k1:2d6e4d166339daf01d5d32e8ca1bc58c',
  );
  const dotnet = new HmacRedactor({ key, keyId: 0, format: 'dotnet' });
  expect([dotnet.redactText('John Doe'), dotnet.redactText('')]).toEqual([
    '0:5VM7AB/Da79KrWOnZC0vEw==',
    '',
  ]);
});

test('normalize runs first', () => {
  const redactor = new HmacRedactor({ key, normalize: (text) => text.trim().toLowerCase() });
  expect(redactor.redactText(' Jane@Example.com ')).toBe('0d0573f9cd0d00238a064cea0cd5401e');
});

test.each([
  [{}, 'got none'],
  [{ key: new Uint8Array(0) }, 'got 0'],
  [{ key: knownKey(31) }, 'got 31. Make one with `blackbar keygen hmac`'],
  [{ key: 'hunter2'.repeat(9) }, 'Decode it first'],
  [{ key, format: 'base64' }, "'hex' or 'dotnet'"],
  [{ key, keyId: 'a\nb' }, '`keyId`'],
  [{ key, keyID: 'a' }, 'takes only the options'],
])('bad options %# are refused without showing the key', (options, message) => {
  const error = thrownBy(() => new HmacRedactor(options));
  expect(error.message).toContain(message);
  expect(inspect(error)).not.toContain('hunter2');
});

test('a printed redactor shows no key', () => {
  const redactor = new HmacRedactor({ key });
  expect(inspect(redactor, { depth: 9 })).toMatch(/^HmacRedactor \{ hash: \[Function.*\] \}$/);
  expect(JSON.stringify(redactor)).toBe('{}');
});

test.each(['hex', 'dotnet'])(
  'a number from untyped code has the %s token of its text',
  (format) => {
    const redactor = new HmacRedactor({ key, format });
    const tokens = (values) => values.map((value) => redactor.redactText(value));
    expect(tokens([12, 13, 14n])).toEqual(tokens(['12', '13', '14']));
  },
);

test.each([null, undefined])('%s gets no token', (missing) => {
  expect(() => new HmacRedactor({ key }).redactText(missing)).toThrow(TypeError);
});
