import { DataClass, dataClassesOf } from '@blackbar/classify';
import { recommended, Standard } from '@blackbar/preset';
import { afterEach, expect, test, vi } from 'vitest';
import { knownKey } from '../../hash/test/keys.js';
import { EMAIL, JANE, key, token } from '../../preset/test/ready.js';
import { engineFromPolicy } from './index.js';

afterEach(() => vi.useRealTimers());

const engineOf = (fields) =>
  engineFromPolicy({ version: 1, keys: { logs: [{ env: 'A' }] }, ...fields }, () => key);

test.each([
  [{}, {}],
  [
    { key: 'logs', keyId: 'k' },
    { key, keyId: 'k' },
  ],
  [
    { key: 'logs', strict: true },
    { key, strict: true },
  ],
  [
    { key: 'logs', classes: { Email: 'own/id', Phone: 'own/id' } },
    { key, classes: { Email: DataClass.parse('own/id'), Phone: DataClass.parse('own/id') } },
  ],
])('"recommended": %j is the same as the call', (written, options) => {
  const record = {
    typed: dataClassesOf(Standard).map((each) => each.classify(' "+47 Ab-12 345 678"')),
    url: `/a?token=wq7Zk2pLm9Xv&to=${EMAIL}`,
    plan: 'gold',
  };
  const shown = engineOf({ recommended: written }).redact(record);
  expect(shown).toEqual(recommended(options).build().redact(record));
  expect(shown.url).not.toMatch(/wq7|jane/);
});

test('its tokens rotate with the keys', () => {
  const next = knownKey(40);
  const keys = {
    logs: [
      { id: 1, env: 'A' },
      { id: 2, env: 'B', from: '2027-01-01T00:00:00Z' },
    ],
  };
  vi.setSystemTime('2026-12-31T00:00:00Z');
  const policy = { version: 1, keys, recommended: { key: 'logs' } };
  const engine = engineFromPolicy(policy, ({ env }) => (env === 'A' ? key : next));
  expect(engine.redact(EMAIL)).toBe(`1:${JANE}`);
  vi.setSystemTime('2027-01-01T00:00:00Z');
  expect(engine.redact(EMAIL)).toBe(`2:${token(EMAIL, next)}`);
});

test('key names, patterns and exemptions need no ready set-up', () => {
  const engine = engineOf({
    classes: { 't/id': { redactor: 'hmac', key: 'logs' } },
    keyNames: { 'badge number': 't/id' },
    patterns: [{ pattern: 'emp-\\d{6}', ignoreCase: true, class: 't/id' }],
    exempt: ['sample'],
  });
  const record = { oldBadgeNumber: 'b1', msg: `EMP-123456 ${EMAIL}`, sample: 'EMP-000000' };
  expect(engine.redact(record)).toEqual({
    oldBadgeNumber: token('b1'),
    msg: `${token('EMP-123456')} ${EMAIL}`,
    sample: 'EMP-000000',
  });
});

test('text is searched only where the policy asks', () => {
  const fields = { fallback: { redactor: 'insert', text: 'x' }, paths: { pin: 't/id' } };
  const shown = (more) => engineOf({ ...fields, ...more }).redact('{"pin":"1234"}');
  expect([shown({}), shown({ searchText: true })]).toEqual(['{"pin":"1234"}', '{"pin":"x"}']);
});

test.each([
  [{ recommended: true }, 'recommended: This must be an object'],
  [{ recommended: { reveal: true } }, 'recommended.reveal: Unknown field.'],
  [{ recommended: { key: 'log' } }, 'recommended.key: This must be a name under `keys`'],
  [{ recommended: { classes: { email: 't/a' } } }, 'takes only: Email, Phone,'],
  [{ recommended: {}, searchText: false }, 'searchText: `recommended` and `patterns` always'],
  [
    { keys: { logs: [{ id: 1, env: 'A' }] }, recommended: { key: 'logs', keyId: 2 } },
    'recommended.keyId: This is for a single key with no `id`.',
  ],
  [{ keyNames: { '': 't/a' } }, 'A key name is one or more words'],
  [{ patterns: [{ pattern: '(', class: 't/a' }] }, 'patterns[0].pattern: This is no regular'],
  [{ patterns: [{ pattern: '/a+/i', class: 't/a' }] }, 'with no slashes around it'],
  [{ patterns: [{ pattern: '\bEMP', class: 't/a' }] }, 'JSON reads \\b as a backspace'],
  [{ patterns: [{ pattern: 'a' }] }, 'needs `pattern` and `class`'],
  [{ exempt: ['a[0]'] }, 'exempt[0]'],
])('refuses %j', (fields, message) => {
  expect(() => engineOf(fields)).toThrow(message);
});
