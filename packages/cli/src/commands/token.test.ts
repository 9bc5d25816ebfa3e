import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EMAIL, hmac, POLICY, project } from '../../test/command.js';

const TOKEN = 'token --policy policy.json --class t/id';

/** A service that logs one line for each of two customers. */
const SERVICE = `
  import { appendFileSync } from 'node:fs';
  import { DataClass } from 'blackbar';
  import { loadPolicy } from 'blackbar/node';
  const [policy, log, run] = process.argv.slice(1);
  const engine = loadPolicy(policy);
  for (const name of ['jane', 'john']) {
    const email = DataClass.parse('t/id').classify(name + '@example.com');
    appendFileSync(log, engine.stringify({ run, email }) + '\\n');
  }`;

test("after a rotation between two runs, the tokens find the customer's lines from both", () => {
  const { cwd, run, path, write } = project();
  const serve = (name) => {
    const args = ['--input-type=module', '-e', SERVICE, path('policy.json'), path('app.log'), name];
    execFileSync(process.execPath, args, { cwd: import.meta.dirname });
  };

  serve('before');
  run('keygen hmac --out key-2');
  const logs = [
    ...POLICY.keys.logs,
    { id: '2', file: 'key-2', from: new Date().toISOString() },
    { id: '3', file: 'key', from: '2999-01-01T00:00:00Z' },
  ];
  write('policy.json', JSON.stringify({ ...POLICY, keys: { logs } }));
  serve('after');

  const key = Buffer.from(readFileSync(path('key-2'), 'utf8'), 'base64');
  const tokens = [`1:${hmac(EMAIL)}`, `2:${hmac(EMAIL, key)}`];
  const result = run(TOKEN, 'Jane@Example.com\n');
  expect(result).toEqual({ status: 0, stdout: `${tokens.join('\n')}\n`, stderr: '' });

  write('tokens', result.stdout);
  expect(String(execFileSync('grep', ['-F', '-f', 'tokens', 'app.log'], { cwd }))).toBe(
    `{"run":"before","email":"${tokens[0]}"}\n{"run":"after","email":"${tokens[1]}"}\n`,
  );
});

test.each([
  [' é ', ' é '],
  [Buffer.from('\ufeffé\r\n', 'utf16le'), 'é'],
  ['a\nb\n\n', 'a\nb\n'],
])('only a byte-order mark and the final newline are no part of the value: %#', (input, value) => {
  const { run } = project({ ...POLICY, classes: {}, fallback: { redactor: 'hmac', key: 'logs' } });
  expect(run(TOKEN, input)).toMatchObject({
    status: 0,
    stdout: `1:${hmac(value)}\n`,
    stderr: expect.stringContaining('Using the fallback.'),
  });
});

test.each([
  ['t/id', ' \n', 'The value is empty.'],
  ['t/id', Buffer.from('Zoë', 'latin1'), 'The value is not UTF-8'],
  ['t/card', 'x', 'no tokens: its rule is mask, keep last 4. The hashed classes are: t/id.'],
  ['blackbar/secret', 'x', 'no tokens: it has no rule of its own, and gets erase.'],
])('it refuses %s with input %j', (name, input, message) => {
  const { run } = project({ ...POLICY, fallback: { redactor: 'hmac', key: 'logs' } });
  expect(run(`token --policy policy.json --class ${name}`, input)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a terminal gets a prompt and no echo', async () => {
  const { type, screen } = project().terminal(TOKEN);
  await screen.shown('Value');
  type(`${EMAIL}\r`);
  await screen.shown('exit 0');
  expect(screen.text.trim()).toBe(`Value (not shown): \r\n1:${hmac(EMAIL)}\r\nexit 0`);
});
