import { createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import { Classified, DataClass } from '@blackbar/classify';
import { HmacRedactor } from '@blackbar/engine';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { knownKey } from '../../hash/test/keys.js';
import { engineFromPolicy } from './index.js';

const ID = DataClass.parse('t/id');
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const hmac = (key, text) => createHmac('sha256', key).update(text).digest('hex').slice(0, 32);
const policyOf = (rule, keys = [{ env: 'KEY' }]) => ({
  version: 1,
  keys: { logs: keys },
  classes: { 't/id': rule },
});
const HMAC = { redactor: 'hmac', key: 'logs' };

function errorOf(policy, resolveKey) {
  try {
    engineFromPolicy(policy, resolveKey);
  } catch (error) {
    return error;
  }
  throw new Error('The policy was accepted.');
}

afterEach(() => vi.useRealTimers());

test.each([
  [{ redactor: 'replace' }, '********'],
  [{ redactor: 'replace', char: '#', length: 3, tag: true }, '<t/id:###>'],
  [{ redactor: 'erase' }, ''],
  [{ redactor: 'passthrough' }, 'John Doe'],
  [{ redactor: 'insert', text: 'gone', tag: true }, '<t/id:gone>'],
  [{ redactor: 'mask', keepFirst: 1, keepLast: 3, char: '.' }, 'J....Doe'],
  [{ redactor: 'xxh3', key: 'logs' }, '7f0ad0b2535eabef'],
  [HMAC, `7:${hmac(knownKey(192), 'John Doe')}`],
  [
    { ...HMAC, format: 'dotnet' },
    new HmacRedactor({ key: knownKey(192), keyId: 7, format: 'dotnet' }).redactText('John Doe'),
  ],
])('%j', (rule, expected) => {
  const engine = engineFromPolicy(policyOf(rule, [{ id: 7, env: 'KEY' }]), () => knownKey(192));
  expect(engine.redactText('John Doe', ID)).toBe(expected);
});

test('normalize steps run before hashing', () => {
  const rule = { ...HMAC, normalize: ['trim', 'lowercase', 'nfc'] };
  const engine = engineFromPolicy(policyOf(rule), () => knownKey(32));
  expect(engine.redactText(' RENE\u0301\n', ID)).toBe(hmac(knownKey(32), 'ren\u00e9'));
});

test('paths, the fallback, strict mode and limits reach the engine', () => {
  const engine = engineFromPolicy({
    version: 1,
    classes: { 't/id': { redactor: 'replace' } },
    fallback: { redactor: 'insert', text: 'other' },
    paths: { 'user.*': 't/id', 'user.note': 't/note' },
    unclassified: { redactor: 'insert', text: '?', allow: ['level'] },
    limits: { depth: 2 },
  });
  const record = { level: 3, ip: '::1', user: { name: 'Jo', note: 'x' }, a: { b: {} } };
  expect(engine.redact({ ...record, key: new Classified('k') })).toEqual({
    level: 3,
    ip: '?',
    user: { name: '**', note: 'other' },
    a: { b: '[Truncated]' },
    key: '',
  });
});

describe('rotation', () => {
  const keys = { A: knownKey(32), B: knownKey(33), C: knownKey(34) };
  const ring = [
    { id: 'c', env: 'C', from: '2031-01-01T00:00:00Z' },
    { id: 'a', env: 'A', from: '2020-01-01T00:00:00Z' },
    { id: 'b', env: 'B', from: '2030-01-01T02:00+02:00' },
  ];

  test('one engine follows the clock, whatever the order of the list', () => {
    vi.setSystemTime('2029-01-01T00:00:00Z');
    const resolveKey = vi.fn(({ env }) => keys[env]);
    const engine = engineFromPolicy(policyOf(HMAC, ring), resolveKey);
    const tokenAt = (time) => (vi.setSystemTime(time), engine.redactText('x', ID));

    expect(tokenAt('2029-12-31T23:59:59.999Z')).toBe(`a:${hmac(keys.A, 'x')}`);
    expect(tokenAt('2030-01-01T00:00:00Z')).toBe(`b:${hmac(keys.B, 'x')}`);
    expect(tokenAt('2040-01-01T00:00:00Z')).toBe(`c:${hmac(keys.C, 'x')}`);
    expect(tokenAt('1999-01-01T00:00:00Z')).toBe(`a:${hmac(keys.A, 'x')}`);
    expect(resolveKey.mock.calls).toEqual(ring.map((key) => [key]));
  });

  test('no key in force is an error', () => {
    vi.setSystemTime('2019-01-01T00:00:00Z');
    expect(errorOf(policyOf(HMAC, ring), ({ env }) => keys[env]).message).toMatch(
      'keys.logs: No key is in force yet.',
    );
  });

  test('a future key that is missing stops the start', () => {
    vi.setSystemTime('2029-01-01T00:00:00Z');
    const error = errorOf(policyOf(HMAC, ring), ({ env }) => (env === 'C' ? null : keys[env]));
    expect(error.message).toMatch('keys.logs[0].env: The variable C is missing.');
  });
});

describe('keys', () => {
  const text = base64(knownKey(190));

  test.each([
    ['a mark and CRLF', `\ufeff${text}\r\n`],
    ['wrapped lines', text.replace(/.{64}/g, '$&\n')],
    ['the URL alphabet, unpadded', Buffer.from(knownKey(190)).toString('base64url')],
  ])('base64 with %s is the same key', (_, key) => {
    const engine = engineFromPolicy(policyOf(HMAC), () => key);
    expect(engine.redactText('x', ID)).toBe(hmac(knownKey(190), 'x'));
  });

  test.each([
    ['\n', 'is empty'],
    [base64(knownKey(31)), 'holds a key of 31 bytes, and hmac needs 32 or more'],
    [`"${text}"`, 'must hold one key in base64'],
    [`${text}\n${text}`, 'must hold one key in base64'],
    [Buffer.from(knownKey(32)).toString('hex'), 'holds hex, not base64'],
    [Promise.resolve(text), 'came as a promise'],
    [[...knownKey(32)], 'must come from `resolveKey` as base64 text or a Uint8Array'],
  ])('bad key %#', (key, problem) => {
    const error = errorOf(policyOf(HMAC), () => key);
    expect(error.message).toMatch(`Bad policy: keys.logs[0].env: The variable KEY ${problem}`);
    expect(inspect(error, { showHidden: true })).not.toContain(text.slice(0, 12));
  });

  test('an HMAC key is too short for XXH3', () => {
    expect(errorOf(policyOf({ ...HMAC, redactor: 'xxh3' }), () => knownKey(32)).message).toMatch(
      'xxh3 needs 136 to 256. Make one with `blackbar keygen xxh3`.',
    );
  });

  test("a resolver's error loses its message", () => {
    const error = errorOf(policyOf(HMAC), () => JSON.parse(text));
    expect(error.message).toMatch('`resolveKey` threw SyntaxError.');
    expect(inspect(error)).not.toContain(text.slice(0, 6));
  });

  test('a missing resolver is named', () => {
    expect(errorOf(policyOf(HMAC)).message).toMatch('needs a function that finds each key');
  });

  test('a key that is wiped after the call still works', () => {
    const key = knownKey(192);
    const engine = engineFromPolicy(policyOf({ ...HMAC, redactor: 'xxh3' }), () => key);
    key.fill(0);
    expect(engine.redactText('John Doe', ID)).toBe('7f0ad0b2535eabef');
  });
});
