import { DataClass } from '@blackbar/classify';
import { engineFromPolicy } from '@blackbar/policy';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RedactionEngine } from '../engine.js';
import { pathAdvice } from './path-advice.js';

const ID = DataClass.parse('t/id');
const STARS = { redactText: () => '***' };
const KEY = 'CzBVep/E6Q4zWH2ix+wRNluApcrvFDleg6jN8hc8YYY=';

test.each([
  ['$.user.email', 'user.email'],
  ['@.user.email', 'user.email'],
  ['$.*.email', '*.email'],
  ['/user/email', 'user.email'],
  ['#/users/0/a~1b~0', 'users.0.a/b~'],
  ['//email', '**.email'],
  ['user/email', 'user.email'],
  ['user.{email,name}', 'user.email', 'user.name'],
  ['$.{a, b.{c,d}}.e', 'a.e', 'b.c.e', 'b.d.e'],
  ['user.(email|name)', 'user.email', 'user.name'],
  ['user.email, user.name', 'user.email', 'user.name'],
  ['email|phone', 'email', 'phone'],
  ['"a","b"', 'a', 'b'],
  ['user.email,', 'user.email'],
  ['headers."x-api-key"', 'headers.x-api-key'],
  ["'user.email'", 'user.email'],
  ['row."last, first"', 'row.last, first'],
  ["user->'home'->>'city'", 'user.home.city'],
  ['user?.email', 'user.email'],
  ['user\\.email', 'user.email'],
  ['^user\\.email$', 'user.email'],
  ['users.#.email', 'users.*.email'],
  ['%{user.email}', 'user.email'],
  ['user.{email}', 'user.email'],
  ['user{email}', 'user.email'],
  ['user { email }', 'user.email'],
  ['/users/-/email', 'users.*.email'],
  ['user.(email)', 'user.email'],
  ['user.“email”', 'user.email'],
  ['${user.email}', 'user.email'],
  ['{{ user.email }}', 'user.email'],
])('%s is respelt', (path, ...spellings) => {
  expect(pathAdvice(path)).toContain(`The path \`${path}\` is in another tool's syntax`);
  expect(pathAdvice(path).split(' Write ')[1]).toBe(`\`${spellings.join('` and `')}\`.`);
});

test.each([
  ...['$ref', '$set.email', '$set.items.$.name', 'user.$.id', '@timestamp', '@', '$', '#text'],
  ...['**.email', 'headers.:path', 'xml:lang', 'user__email', 'first name', "o'brien.d'arcy"],
  ...['labels.app.kubernetes.io/name', 'claims.https://example.com/email', 'application/json'],
  ...['paths./users/{id}.get', '**./health', '/', '{OriginalFormat}', 'price (usd)', 'ok?'],
])('the real key in %s gets no advice', (path) => {
  expect(pathAdvice(path)).toBeUndefined();
});

test.each([`/${KEY}`, `$.${KEY}`, `"${KEY}"`, `a.{b,${'0f'.repeat(16)}}`])(
  'what looks like a key is not quoted: %#',
  (path) => {
    expect(pathAdvice(path)).toMatch(/^A path that may hold a key is .* joined by dots\.$/);
  },
);

test.each(['user.@(a|b)', '/^user\\.email$/i'])('%s gets no wrong spelling', (path) => {
  expect(pathAdvice(path)).toContain('Write each path on its own');
});

test('choices that multiply are not listed', () => {
  expect(pathAdvice(Array(60).fill('{a,b}').join('.'))).toContain('Write each path on its own');
});

test('it never throws', () => {
  const unit = fc.constantFrom(...'ab.$@#/~{}(),|;"\'`\\*^-> \n');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (path) => {
      expect(pathAdvice(path) ?? 'Write').toContain('Write');
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('classifyPath, allow and a policy warn once, and the path keeps its meaning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const builder = RedactionEngine.builder().addClassRedactor(ID, STARS);
  const engine = builder.classifyPath('$.a', ID).classifyPath('$.a', ID).build();
  builder.setUnclassifiedRedactor(STARS, { allow: ['/b', 'level'] });
  engineFromPolicy({ version: 1, paths: { '"c"': 't/id' } });

  expect(warn.mock.calls).toEqual(
    ['a', 'b', 'c'].map((key) => [expect.stringContaining(`Write \`${key}\`.`), 'BlackbarWarning']),
  );
  expect(engine.redact({ $: { a: 1 }, a: 1 })).toEqual({ $: { a: '***' }, a: 1 });
  expect(() => builder.classifyPath('$..a', ID)).toThrow('empty key');
});
