import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { knownKey } from '../../../hash/test/keys.js';
import { loadPolicy, summarizePolicyFile } from './index.js';

const KEY = Buffer.from(knownKey(32)).toString('base64');
const TOKEN = '0d0573f9cd0d00238a064cea0cd5401e';
const POLICY = `{
  "version": 1,
  "keys": { "logs": [{ "id": "1", "file": "keys/log" }] },
  "classes": {
    "t/id": { "redactor": "hmac", "key": "logs", "normalize": ["lowercase"] }
  },
  "paths": { "email": "t/id", "prénom": "t/name" }
}
`;

const folder = mkdtempSync(join(tmpdir(), 'policy-'));
const path = join(folder, 'policy.json');
mkdirSync(join(folder, 'keys'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function load(policy, key = KEY) {
  writeFileSync(path, policy);
  writeFileSync(join(folder, 'keys/log'), key);
  return loadPolicy(path);
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('The policy was accepted.');
}

const messageOf = (...args) => errorOf(() => load(...args)).message.replace(path, 'policy.json');
const redacted = (engine) => engine.redact({ email: 'Jane@example.com', prénom: 'Jane' });
const EXPECTED = { email: `1:${TOKEN}`, prénom: '' };

const utf16 = (text) => Buffer.from(text, 'utf16le');
test.each([
  ['as it is', (text) => text],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => `${text}\n`.replaceAll('\n', '\r\n')],
  ['UTF-16LE', (text) => utf16(`\ufeff${text}\r\n`)],
  ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE with no mark', utf16],
  ['UTF-16BE with no mark', (text) => utf16(text).swap16()],
])('a policy and its key file: %s', (_, save) => {
  expect(redacted(load(save(POLICY), save(KEY)))).toEqual(EXPECTED);
});

test('a key from the environment, and a policy by its URL', () => {
  writeFileSync(path, POLICY.replace('"file": "keys/log"', '"env": "TEST_LOG_KEY"'));
  expect(() => loadPolicy(path)).toThrow(
    ':3:42: keys.logs[0].env: The variable TEST_LOG_KEY is not',
  );
  vi.stubEnv('TEST_LOG_KEY', `${KEY}\r`);
  expect(redacted(loadPolicy(pathToFileURL(path)))).toEqual(EXPECTED);
});

test.each([
  ['"normalize"', '"normalise"', '5:50: classes["t/id"].normalise: Unknown field.'],
  ['"lowercase"', '"lower"', '5:64: classes["t/id"].normalize[0]: This must be one of'],
  ['"key": "logs", ', '', '5:13: classes["t/id"]: Add `key`'],
  ['"email"', '"a..b"', '7:14: paths["a..b"]: A path cannot have an empty key.'],
  ['"id": "1"', '"from": "2020-01-01"', '3:32: keys.logs[0].from: This date has no zone'],
  ['}] }', '}, { "env": "A" }] }', '3:57: keys.logs[1].from: Only one key'],
  ['keys/log', 'keys/none', '3:43: keys.logs[0].file: The file keys/none does not exist.'],
  ['keys/log', 'keys', '3:43: keys.logs[0].file: The file keys is a folder.'],
  ['"prénom"', '"em\\u0061il"', '7:31: paths.email: This name is given twice'],
  ['"version"', '"__proto__": {}, "version"', '2:3: __proto__: Unknown field.'],
  ['"t/name" }', '"t/name", }', '7:49: Not valid JSON. Remove this comma'],
  ['1,', '1', '3:3: Not valid JSON. A comma is missing'],
  ['1,', '1, // one', '2:17: Not valid JSON. JSON has no comments.'],
  ['keys/log', 'keys\\log', '3:43: Not valid JSON. A backslash is written twice.'],
  [POLICY, '', '1:1: The file is empty.'],
  [POLICY, '[]', '1:1: A policy is an object'],
  [POLICY, '['.repeat(100_000), '1:1: This nests too deeply'],
])('mistake %# is given with its line and column', (good, bad, message) => {
  const policy = POLICY.replace(good, bad);
  expect(messageOf(policy)).toMatch(`policy.json:${message}`);
  expect(messageOf(`\ufeff${policy.replaceAll('\n', '\r\n')}`)).toMatch(`policy.json:${message}`);
});

test('a short key is reported at the place that names it', () => {
  expect(messageOf(POLICY, KEY.slice(0, 20))).toMatch(
    'policy.json:3:43: keys.logs[0].file: The file keys/log holds a key of 15 bytes',
  );
});

test('files that are no policy are named as such', () => {
  expect(messageOf(`${KEY}\n`)).toMatch('This looks like a key file.');
  expect(messageOf(Buffer.from(POLICY, 'latin1'))).toMatch('is not text in UTF-8 or UTF-16.');
  expect(messageOf(Buffer.alloc(5 * 2 ** 20, 32))).toMatch('is over 4 MiB.');
  expect(() => loadPolicy(join(folder, 'none.json'))).toThrow(
    'none.json: The policy file does not',
  );
  expect(() => loadPolicy(undefined)).toThrow('No policy: Give the path of its file');
});

test.each(['base64', 'base64url', 'hex'])('no error shows a key in %s, wherever it is', (form) => {
  const key = Buffer.from(knownKey(32)).toString(form);
  const tokens = [...POLICY.matchAll(/"[^"]*"/g)];
  const policies = [
    key,
    `LOG_KEY=${key}`,
    POLICY.replace('"file": "keys/log"', `"env": "${key}"`),
    POLICY.replace('"file"', `"${key}": 1, "${key}"`),
    ...tokens.flatMap(({ 0: token, index }) =>
      [key, `"${key}"`].map(
        (pasted) => POLICY.slice(0, index) + pasted + POLICY.slice(index + token.length),
      ),
    ),
  ];
  for (const policy of policies) {
    let shown;
    try {
      load(policy);
      shown = summarizePolicyFile(path);
    } catch (error) {
      shown = error;
    }
    const text = inspect(shown, { showHidden: true, depth: 9 });
    expect(text).toMatch(/policy\.json:\d+:\d+|hidden: it looks like a key/);
    expect(text).not.toContain(key.slice(4, 12));
  }
  expect(inspect(errorOf(() => loadPolicy(key)))).toMatch(/^PolicyError: \(hidden: it looks like/);
});

test('a summary needs no keys', () => {
  const strict = '"unclassified": { "redactor": "mask", "keepLast": 2, "allow": ["level"] },';
  writeFileSync(path, POLICY.replace('keys/log', 'none').replace('"paths"', `${strict} "paths"`));
  const rule = 'hmac, key logs, lowercase';
  expect(summarizePolicyFile(path)).toMatchObject({
    classes: [{ dataClass: 't/id', rule }],
    paths: [
      { subject: 'email', dataClass: 't/id', rule, hasOwnRule: true },
      { subject: 'prénom', dataClass: 't/name', rule: 'erase', hasOwnRule: false },
    ],
    fallback: 'erase',
    unclassified: { rule: 'mask, keep last 2', allow: ['level'] },
  });
});
