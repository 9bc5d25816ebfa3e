import { expect, test } from 'vitest';
import { key, token } from '../test/ready.js';
import { recommended, Standard } from './index.js';

const engineOf = (template) =>
  recommended({ key }).classifyTemplate(template, Standard.UserId).build();

test.each([
  ['logged in as {}', 'Logged out, logged in as «ada».', 'ada'],
  ['logged in as {}', 'logged in as «ada»(10.0.0.1), again', 'ada'],
  ['user {} left', 'user «Ada King» left; adduser x left', 'Ada King'],
  ["user '{}'", "for user '«O'Brien»'", "O'Brien"],
  ['/user/{}', 'GET /v1/user/«ada»/posts?a=1', 'ada'],
  ['/user/{}', '/user/«Ada%20King»', 'Ada King'],
  ['/user/{}', "requested 'PUT /user/«ada.»", 'ada.'],
  ['/user/{}/posts', '/user/a/b/posts /user/«ada»/posts', 'ada'],
  ['/user/org.couchdb.user:{}', '{"url":"/-/user/org.couchdb.user:«ada»"}', 'ada'],
  ['/find?q={}', '/find?q=«Ada+King»&page=2', 'Ada King'],
  ['{} signed in', '12:00 «ada» signed in', 'ada'],
  ['from {} to {}', 'from «ada» to «ada»', 'ada'],
  ['named "{}"', 'named "«a\\tb»"', 'a\tb'],
])('%s in %s', (template, marked, value) => {
  const text = marked.replace(/[«»]/g, '');
  const shown = marked.replace(/«.*?»/g, token(value));
  const engine = engineOf(template);
  expect(engine.redact(text)).toBe(shown);
  expect(JSON.parse(engine.redact(JSON.stringify({ a: text }))).a).toBe(shown);
});

test('a value in a hole has copies, and a text without the literal after the hole stays', () => {
  const engine = engineOf('user {} left');
  expect(engine.redact({ msg: 'user mokonkwo left', by: 'mokonkwo' }).by).toBe(token('mokonkwo'));
  expect(engine.redact('user ada came\nshe left')).toBe('user ada came\nshe left');
});

test.each(['no hole', '{}', 'a{}{}', ' {} ', 7])('it refuses %j', (template) => {
  expect(() => engineOf(template)).toThrow(/classifyTemplate\(\) got a bad template/);
});
