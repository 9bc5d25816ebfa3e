import { inspect } from 'node:util';
import { RedactionEngine } from '@blackbar/engine';
import { expect, test } from 'vitest';
import { key, token } from '../test/ready.js';
import { recommended, Standard } from './index.js';

const SECRET = 'c0rrect horse/"42"';
const many = Array.from({ length: 1000 }, (_, at) => `sk-${token(String(at))}`);

test.each([[[SECRET]], [[...many, SECRET]]])(
  'a listed text is found wherever it stands',
  (values) => {
    const engine = recommended().classifyValues(values, Standard.Credential).build();
    expect(
      engine.redact({
        whole: SECRET,
        text: `tried ${SECRET}.`,
        url: `/a?b=${encodeURIComponent(SECRET)}`,
        json: JSON.stringify({ a: SECRET }),
        [SECRET]: 1,
        near: 'c0rrect horse',
      }),
    ).toEqual({
      whole: '[credential]',
      text: 'tried [credential].',
      url: '/a?b=[credential]',
      json: '{"a":"[credential]"}',
      '[credential]': 1,
      near: 'c0rrect horse',
    });
  },
);

test("it gets its class's usual token, also from a container, and turns on the search", () => {
  const ids = recommended({ key }).classifyValues(
    new Set([Standard.UserId.classify('marisol')]),
    Standard.UserId,
  );
  expect(ids.build().redact('hello marisol')).toBe(`hello ${token('marisol')}`);
  const bare = RedactionEngine.builder().classifyValues(SECRET, Standard.Credential);
  expect(bare.build().redact(`<${SECRET}>`)).toBe('<>');
  expect(inspect([bare, bare.build()], { showHidden: true, depth: 9 })).not.toContain('horse');
});

test.each([
  [[undefined], /no text at index 0\. Check that its variable is set/],
  [['long enough', 'a1'], /at index 1 that would be found by chance/],
  [7, /needs a list of texts/],
])('it refuses %j', (values, message) => {
  expect(() => recommended().classifyValues(values, Standard.Credential)).toThrow(message);
});

test.each([[[]], [many]])('from eight characters up, it is found inside a word', (others) => {
  const engine = recommended()
    .classifyValues([...others, 'Kd7mQw2z', 'Zq8xLm2'], Standard.Credential)
    .build();
  expect(engine.redact(['run -pKd7mQw2z', '/botKd7mQw2z_old/send', 'aZq8xLm2 Zq8xLm2'])).toEqual([
    'run -p[credential]',
    '/bot[credential]_old/send',
    'aZq8xLm2 [credential]',
  ]);
});

test('a distinctive line of a value is found by itself', () => {
  const engine = recommended().classifyValues('Rb3dEf6hIj9k\nproduction', Standard.Credential);
  expect(engine.build().redact('Rb3dEf6hIj9k in production')).toBe('[credential] in production');
});
