import { expect, test } from 'vitest';
import { POLICY, project } from '../../test/command.js';

test('it prints what happens to each class and path, and which key is in force', () => {
  const logs = [
    { id: 'c', file: 'key', from: '2999-01-01T00:00:00Z' },
    { id: 'a', file: 'key' },
    { id: 'b', file: 'key', from: '2020-01-01T00:00:00Z' },
  ];
  const { run } = project({
    ...POLICY,
    keys: { logs },
    fallback: { redactor: 'insert', text: '-' },
    paths: { 'user.email': 't/id', card: 't/crad' },
    unclassified: { redactor: 'replace', length: 3, allow: ['level'] },
    limits: { depth: 8 },
  });
  expect(run('check --policy policy.json')).toEqual({
    status: 0,
    stderr: '',
    stdout: `CLASS            RULE
t/id             hmac, key logs, trim, lowercase
t/card           mask, keep last 4
blackbar/secret  erase
(any other)      insert, text "-"

PATH         CLASS                  RULE
user.email   t/id                   hmac, key logs, trim, lowercase
card         t/crad                 insert, text "-" (the class has no rule)
level        -                      shown (allowed)
(any other)  blackbar/unclassified  replace, length 3

KEY   ID  SOURCE    FROM                  STATE
logs  a   file key  -                     past
logs  b   file key  2020-01-01T00:00:00Z  in force
logs  c   file key  2999-01-01T00:00:00Z  future

Limits: depth 8, values 100000
`,
  });
});

test('it checks the keys too', () => {
  const { run, write } = project();
  write('key', 'c2hvcnQ=');
  expect(run('check --policy policy.json')).toEqual({
    status: 2,
    stdout: '',
    stderr:
      'blackbar: policy.json:1:47: keys.logs[0].file: The file key holds a key of 5 bytes, and hmac needs 32 or more. Make one with `blackbar keygen hmac`.\n',
  });
});

test("it gives the right spelling of a path in another tool's syntax, and passes", () => {
  const { run } = project({
    ...POLICY,
    paths: { '$.user.email': 't/id', '$set.email': 't/id' },
    unclassified: { redactor: 'erase', allow: ['/level'] },
  });
  const { status, stdout, stderr } = run('check --policy policy.json');
  expect(status).toBe(0);
  expect(stdout.match(/^Warning: .*/gm)).toEqual([
    expect.stringMatching(/`\$\.user\.email` .* Write `user\.email`\.$/),
    expect.stringMatching(/`\/level` .* Write `level`\.$/),
  ]);
  expect(stderr).toContain('BlackbarWarning: The path `$.user.email`');
});
