import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Xxh3Redactor } from 'blackbar';
import { afterAll, expect, test } from 'vitest';

const secret = Buffer.alloc(192, 'a secret for a test');
const token = new Xxh3Redactor({ secret }).redactText('jane@example.com');
const folder = mkdtempSync(join(tmpdir(), 'blackbar-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(args, env = { BLACKBAR_SECRET: secret.toString('base64') }) {
  const command = ['--import', 'tsx', join(import.meta.dirname, 'main.ts'), ...args];
  return spawnSync(process.execPath, command, {
    encoding: 'utf8',
    env: { INIT_CWD: folder, ...env },
  });
}

test('the sample shows both ways in, raw and redacted, and one customer by token', () => {
  const { stdout, stderr, status } = run([]);
  const [all, picked] = stdout.split(
    `\nThe first customer's lines, found by the token ${token}:\n`,
  );
  const redacted = all.match(/(?<=^ {2}redacted {2}).*/gm);
  expect([stderr, status, all.match(/^ {2}raw /gm).length]).toEqual(['', 0, 9]);
  expect(redacted.slice(0, 3).map((line) => JSON.parse(line))).toMatchObject([
    { url: `/invite?page=2&email=${token}&token=[credential]` },
    { body: { password: '[credential]' }, reason: '"[credential]" is too common' },
    { msg: `Key (email)=(${token}) already exists.` },
  ]);
  expect(
    picked
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { event: 'signed_up', email: token, name: '********', plan: 'pro' },
    { event: 'asked_for_help', email: token, name: '********', note: '' },
    { event: 'cancelled', email: token, name: '********', note: '' },
  ]);
  expect(redacted + picked).not.toMatch(/example|Doe|555-|Elm/);
});

test('with no secret it makes one and says so, and it refuses a short one', () => {
  expect(run([], {})).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('made a secret of its own'),
  });
  expect(run([], { BLACKBAR_SECRET: '' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('136 to 256 bytes'),
  });
});

test('a bad line is named by its number, and the rest is still logged', () => {
  const lines = [
    '\ufeff{"email":"hunter2',
    '',
    '{"name":"hunter2"}',
    '{"email":"jane@example.com"}',
  ];
  writeFileSync(join(folder, 'bad.jsonl'), lines.join('\r\n'), 'utf16le');
  const { stdout, stderr, status } = run(['bad.jsonl']);
  expect(stderr).toMatch(
    /^Line 1 was skipped: it is not a JSON object.*\nLine 3 was skipped: it has no "email".*\n$/,
  );
  expect([status, stdout.split('\n')[0]]).toEqual([1, `{"email":"${token}"}`]);
  expect(stdout + stderr).not.toContain('hunter2');
});

test('a missing file gets a message', () => {
  expect(run(['none.jsonl'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot read none.jsonl: there is no such file.*\n$/),
  });
});
