import { inspect } from 'node:util';
import { SecretBytes } from '@blackbar/classify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiKey, Customer, email, engine, RAW, SECRET } from '../../test/fixtures.js';
import { findLeaks } from './index.js';

const ODD = 'pä ss/"wo\\rd"\n?>>&😀';
const bytes = Buffer.from(ODD);
const ascii = (json) =>
  json.replace(
    /[^ -~]|[>&]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );

test.each([
  ['plain', ODD],
  ['json', JSON.stringify(ODD)],
  ['json', JSON.stringify(JSON.stringify(ODD))],
  ['json', ascii(JSON.stringify(ODD)).replace('/', '\\/')],
  ['json', JSON.stringify(bytes)],
  ['url', encodeURIComponent(ODD)],
  ['url', encodeURI(ODD).toLowerCase()],
  ['url', encodeURIComponent(String(new URLSearchParams({ q: ODD })))],
  ['base64', bytes.toString('base64')],
  ['base64', bytes.toString('base64url')],
  ['base64', encodeURIComponent(bytes.toString('base64'))],
  ['base64', bytes.toString('base64').replace(/.{8}/g, '$&\r\n')],
  ['hex', bytes.toString('hex').toUpperCase()],
  ['hex', inspect(bytes)],
])('finds %s (%#)', (encoding, text) => {
  expect(findLeaks(`before ${text} after`, [SECRET, ODD])).toEqual([{ secret: 1, encoding }]);
});

test('finds a secret anywhere inside a longer encoded text', () => {
  const text = (minLength) => fc.string({ unit: 'grapheme', minLength });
  const encoders = fc.constantFrom(
    JSON.stringify,
    encodeURIComponent,
    ...['base64', 'base64url', 'hex'].map((name) => (all) => Buffer.from(all).toString(name)),
  );
  fc.assert(
    fc.property(text(0), text(6), text(0), encoders, (before, secret, after, encode) => {
      expect(findLeaks(encode(before + secret + after), [secret])).toHaveLength(1);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('a long secret is found whole, and not by its start', () => {
  const key = Array.from({ length: 600 }, (_, at) => `line ${at}`).join('\n');
  const json = JSON.stringify(key);
  expect(findLeaks(json.slice(0, -9) + json, [key])).toEqual([{ secret: 0, encoding: 'json' }]);
  expect(findLeaks(json.slice(0, -9), [key])).toEqual([]);
});

test.each([
  [new Error('failed', { cause: new DOMException(SECRET) })],
  [[new Map([[1, new Set([SECRET])]])]],
  [{ [SECRET]: 1 }],
  [{ [Symbol()]: Object(SECRET) }],
  [new URL(`https://example.com/${SECRET}`)],
  [new Headers({ authorization: SECRET })],
  [{ body: Buffer.from(SECRET) }],
])('searches all that an object holds (%#)', (output) => {
  const cycle = { output };
  cycle.self = cycle;
  expect(findLeaks(cycle, [SECRET])).toEqual([{ secret: 0, encoding: 'plain' }]);
});

test('secrets may be containers, numbers and bytes', () => {
  const key = Uint8Array.of(255, 254, 0, 7, 200, 9, 130, 1);
  const secrets = [new ApiKey(SECRET), 5105105105, new SecretBytes(key)];
  expect(findLeaks([SECRET, { card: 5105105105 }, key], secrets)).toEqual([
    { secret: 0, encoding: 'plain' },
    { secret: 1, encoding: 'plain' },
    { secret: 2, encoding: 'hex' },
  ]);
});

test('containers and redacted output hold no leak, and a marked field does', () => {
  expect(findLeaks([email, engine.stringify(new Customer())], [RAW, 'hunter2'])).toEqual([]);
  expect(findLeaks(new Customer(), [RAW])).toHaveLength(1);
});

test('a search that could not fail is refused', () => {
  for (const secrets of [[], SECRET, undefined])
    expect(() => findLeaks('text', secrets)).toThrow('one or more secrets');
  for (const secret of ['', undefined, new ApiKey({ a: SECRET })])
    expect(() => findLeaks('text', [SECRET, secret])).toThrow('cannot search for secret 1');
  for (const output of [undefined, Promise.resolve('text'), () => 'text'])
    expect(() => findLeaks(output, [SECRET])).toThrow('needs the output first');
});
