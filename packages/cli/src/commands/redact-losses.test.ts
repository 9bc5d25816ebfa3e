// The command loses nothing, and says when it does.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI, EMAIL, hmac, project } from '../../test/command.js';

const ready = (key = {}) => ({
  version: 1,
  keys: { logs: [{ file: 'key', ...key }] },
  recommended: { key: 'logs' },
});
const REDACT = 'redact --quiet --policy policy.json';
const JANE = hmac(EMAIL);
const RAW_KEY = 'a1b2c3d4'.repeat(4);

const LOG = `{"email":"${EMAIL}","phone":"+14155550123","password":"x","cardNumber":"5105105105105100"}
{"x-forwarded-for":"81.2.69.1:81, 81.2.69.2"}
invited email=${EMAIL} first_name=Jane
`;

test('its own output stays as it is, with the key and with none', () => {
  const { run } = project(ready());
  const [tokens, markers] = [run(REDACT, LOG).stdout, run('redact --quiet', LOG).stdout];
  expect(tokens).toContain(`email=${JANE} `);
  expect(markers).toContain('"[ip_address]:81, [ip_address]"');
  for (const once of [tokens, markers])
    for (const again of [REDACT, 'redact --quiet']) expect(run(again, once).stdout).toBe(once);
});

test("an id may look like a token, so there it takes the flag or a key's id, and a secret never stays", () => {
  const line = (id) => `{"userId":"${id}","apiKey":"${RAW_KEY}"}\n`;
  const shown = (id) => `{"userId":"${id}","apiKey":"[credential]"}\n`;
  const { run } = project(ready());
  expect(run(REDACT, line(JANE)).stdout).toBe(shown(hmac(JANE)));
  expect(run(`${REDACT} --keep-tokens`, line(JANE)).stdout).toBe(shown(JANE));
  const withId = project(ready({ id: 'k1' }));
  expect(withId.run(REDACT, line(`k1:${JANE}`)).stdout).toBe(shown(`k1:${JANE}`));
  expect(withId.run(REDACT, line(`user:${JANE}`)).stdout).toBe(shown(`k1:${hmac(`user:${JANE}`)}`));
});

test.each([
  'refused: a key starts with -----BEGIN PRIVATE KEY-----',
  'Error: unexpected {',
  '{"level":30,"msg":',
  'id,email,note\n1,a,"never closed',
])('on a live pipe, %j holds back no later line', async (first) => {
  const { child, stdout } = project(ready()).start(REDACT);
  child.stdin.write(`${first}\n{"to":"${EMAIL}"}\n`);
  await stdout.shown(JANE);
  expect(stdout.text).not.toContain(EMAIL);
});

test.each(['later 1\n', '1\n2\n'])(
  'on a live pipe, a lone brace does not hold back %j',
  async (text) => {
    const { child, stdout } = project(ready()).start(REDACT);
    child.stdin.write(`{\n${text}`);
    await stdout.shown(text);
    expect(stdout.text).toBe(`{\n${text}`);
  },
);

test.each(['SIGTERM', 'SIGINT'])(
  'on %s it writes the whole lines that it has read',
  async (signal) => {
    const { child, stdout, ended } = project(ready()).start(REDACT);
    child.stdin.write(`first\n{\n  "to": "${EMAIL}",\nhalf jane@exa`);
    await stdout.shown('first\n');
    child.kill(signal);
    expect(await ended).toBe(signal);
    expect(stdout.text).toBe(`first\n{\n  "to": "${JANE}",\n`);
  },
);

test('a short write exits with 2', () => {
  const { cwd, write } = project();
  write('in.log', `{"email":"${EMAIL}"}\n`.repeat(5000));
  const script = 'ulimit -f 50; exec "$0" "$1" redact --quiet in.log > out.log';
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], {
    cwd,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot write standard output')]);
});

test.each([
  ['utf8', 'utf16le'],
  ['utf16le', 'utf8'],
])('%s with %s appended is withheld there, and is not clean to scan', (first, second) => {
  const log = Buffer.concat([
    Buffer.from('service started\r\n', first),
    Buffer.from('{"password":"Hunter2xx"} \r\n', second),
  ]);
  const { run } = project();
  const { stdout, status } = run('redact', log);
  expect(stdout).toMatch(
    /^service started\n\{"blackbar":"withheld","line":2,"reason":"UTF-8 and UTF-16 in one log"\}\n\0?\n?$/,
  );
  expect([status, run('scan', log).status]).toEqual([1, 1]);
});

test('a cell never becomes a formula', () => {
  const { run } = project({
    version: 1,
    recommended: {},
    classes: { 'standard/email': { redactor: 'erase' } },
  });
  expect(run(REDACT, `id,email,note\n-1,a@example.com,${EMAIL}=1+1\n`).stdout).toBe(
    "id,email,note\n-1,,'=1+1\n",
  );
});
