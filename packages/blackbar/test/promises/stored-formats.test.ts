// What users stored with a release opens in every later one. Add to these answers; never change one.
import { DataClass, HmacRedactor, RedactionEngine, Xxh3Redactor, Xxh64Redactor } from 'blackbar';
import { loadPolicy } from 'blackbar/node';
import { afterEach, expect, test, vi } from 'vitest';
import { knownKey } from '../../../hash/test/keys.js';
import { canonical } from '../fixtures/canonical.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const classify = (name, value) => DataClass.parse(`pinned/${name}`).classify(value);

test('tokens', async () => {
  const redactors = [
    new HmacRedactor({ key: knownKey(32), keyId: 'k' }),
    new HmacRedactor({ key: knownKey(32), format: 'dotnet' }),
    new Xxh3Redactor({ secret: knownKey(192) }),
  ];
  expect(redactors.map((redactor) => redactor.redactText('John Doe'))).toEqual([
    'k:2d6e4d166339daf01d5d32e8ca1bc58c',
    '5VM7AB/Da79KrWOnZC0vEw==',
    '7f0ad0b2535eabef',
  ]);
  expect((await Xxh64Redactor.create({ seed: 1n })).redactText('a')).toBe('dec2bc81c3cd46c6');
});

test('canonical texts', () => {
  const engine = RedactionEngine.builder()
    .setFallbackRedactor({ redactText: (text) => text })
    .build();
  expect(canonical.map(([value]) => engine.redact(classify('any', value)))).toEqual(
    canonical.map(([, text]) => text),
  );
});

test('a version 1 policy and its key file, before and after a rotation', () => {
  vi.stubEnv('PINNED_LOG_KEY', Buffer.from(knownKey(32)).toString('base64'));
  vi.stubEnv('PINNED_XXH3_SECRET', Buffer.from(knownKey(192)).toString('base64'));
  vi.setSystemTime('2026-12-31T23:59:59.999Z');
  const engine = loadPolicy(new URL('policy-v1.json', import.meta.url));
  const record = {
    event: 'paid',
    user: { email: ' Jane@Example.com ', city: 'Oslo', deeper: {} },
    card: classify('card', '5105105105105100'),
    ...Object.fromEntries(
      ['dotnet', 'fast', 'name', 'note', 'public', 'other'].map((name) => [
        name,
        classify(name, 'John Doe'),
      ]),
    ),
  };
  expect(engine.redact(record)).toEqual({
    event: 'paid',
    user: { email: '1:0d0573f9cd0d00238a064cea0cd5401e', city: '****', deeper: '[Truncated]' },
    card: '5###########5100',
    dotnet: '1:5VM7AB/Da79KrWOnZC0vEw==',
    fast: '7f0ad0b2535eabef',
    name: '<pinned/name:***>',
    note: 'gone',
    public: 'John Doe',
    other: '',
  });
  vi.setSystemTime('2027-01-01T00:00:00Z');
  expect(engine.redact(record).user.email).toBe('2:3856750d5c242b98564b2b48460035b2');
});
