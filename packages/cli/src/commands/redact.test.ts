import * as fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { loadPolicy } from '@blackbar/node/policy';
import { describe, expect, test } from 'vitest';
import { EMAIL, hmac, project } from '../../test/command.js';

const REDACT = 'redact --policy policy.json';
const RECORD = { user: { email: EMAIL }, card: 5105105105105100 };
const LINE = `${JSON.stringify(RECORD)}\n`;
const REDACTED = `{"user":{"email":"1:${hmac(EMAIL)}"},"card":"************5100"}\n`;

test("files, gzip and standard input give the library's tokens, in order", () => {
  const { run, path, write } = project();
  write('a.log', LINE.trim());
  write('b.gz', gzipSync(LINE.repeat(20_000)));
  expect(run(`${REDACT} a.log - b.gz`, '{"n":1.0}\n')).toEqual({
    status: 0,
    stdout: `${REDACTED}{"n":1.0}\n${REDACTED.repeat(20_000)}`,
    stderr: `blackbar: Read 20,002 lines, and redacted 40,002 values.
CLASS   RULE             MATCHES
t/card  path card        20,001
t/id    path user.email  20,001
`,
  });
  expect(`${loadPolicy(path('policy.json')).stringify(RECORD)}\n`).toBe(REDACTED);
});

test('a bad line gives a marker, its number and exit code 1', () => {
  expect(project().run(REDACT, `${LINE}mail to ${EMAIL}\n${LINE}`)).toEqual({
    status: 1,
    stdout: `${REDACTED}{"blackbar":"withheld","line":2,"reason":"not JSON"}\n${REDACTED}`,
    stderr: expect.stringContaining('blackbar: standard input: line 2 was withheld: not JSON.'),
  });
});

test('a missing file stops it before any output', () => {
  expect(project().run(`${REDACT} - none.log`, LINE)).toEqual({
    status: 2,
    stdout: '',
    stderr: 'blackbar: none.log does not exist. Check its path.\n',
  });
});

test('a policy that redacts nothing gets a warning', () => {
  expect(project({ version: 1 }).run(REDACT, LINE).stderr).toMatch('nothing will be redacted');
});

test('wrapped records get a warning that names the cause', () => {
  expect(project().run(REDACT, JSON.stringify({ log: LINE })).stderr).toMatch(
    /Nothing matched.*wrapped.*searchText/,
  );
});

test('what a limit cuts gives exit code 1, and --quiet no account', () => {
  const list = JSON.stringify({ events: Array(100_001).fill(1) });
  expect(project().run(REDACT, list)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('line 1 was cut'),
  });
  expect(project().run(`${REDACT} --quiet`, list)).toMatchObject({ status: 1, stderr: '' });
});

test('a line of text on a pipe goes out though no other follows', async () => {
  const { child, stdout } = project().start('redact');
  child.stdin.write(`to ${EMAIL}\n`);
  await stdout.shown('\n');
  expect(stdout.text).toBe('to [email]\n');
});

describe('while its input is still open, it reports', () => {
  const BAD_BYTES = Buffer.from('caf\xe9 au lait\n', 'latin1');
  const LIST = `${JSON.stringify({ events: Array(100_001).fill(1) })}\n`;
  test.each([
    ['text', REDACT, 'not json\n', 'line 1 was withheld: not JSON.'],
    ['a record that is cut short', REDACT, '{"a":1,\n', 'line 1 was withheld: not JSON.'],
    ['pretty-printed JSON', REDACT, '{\n "a": 1\n', 'line 1 and 1 more were withheld: not JSON.'],
    ['bad bytes', REDACT, BAD_BYTES, 'line 1 was withheld: not valid UTF-8.'],
    ['a line in gzip', REDACT, gzipSync('not json\n'), 'line 1 was withheld: not JSON.'],
    ['a line in UTF-16', REDACT, Buffer.from('\ufeffno\n', 'utf16le'), 'line 1 was withheld'],
    ['a line under --out', `${REDACT} --out out`, 'not json\n', 'line 1 was withheld'],
    ['what a limit cuts', REDACT, LIST, 'line 1 was cut'],
    ['bad bytes in searched text', 'redact', BAD_BYTES, 'line 1 was withheld: not valid UTF-8.'],
    ['a shifted row', 'redact', 'note,password\na,b,c\n', 'line 2 was withheld: more cells'],
  ])('%s', async (_, command, input, message) => {
    const { child, stderr, ended } = project().start(command);
    child.stdin.write(input);
    await stderr.shown(`blackbar: standard input: ${message}`);
    child.stdin.end();
    expect(await ended).toBe(1);
    expect(stderr.text.split(message)).toHaveLength(2);
  });

  test('later lines too, and at the end their total', async () => {
    const { child, stderr, ended } = project().start(REDACT);
    child.stdin.write('no\n');
    await stderr.shown('line 1 was withheld');
    child.stdin.write('no\n'.repeat(100));
    await stderr.shown('line 2 and 99 more were withheld');
    child.stdin.end();
    await ended;
    expect(stderr.text).toMatch(/Read 101 lines.*line 1 and 100 more were withheld/s);
  });

  test('the start of pretty-printed JSON, whose late lines are still withheld', async () => {
    const { child, stdout, stderr, ended } = project().start(REDACT);
    child.stdin.write('[\n');
    await stderr.shown('line 1 was withheld');
    child.stdin.end(`  "${EMAIL}"\n]\n`);
    await ended;
    expect(stdout.text).toMatch(/^({"blackbar":"withheld".*\n){3}$/);
  });
});

test('output follows input, and a closed pipe ends it quietly while input is still open', async () => {
  const { child, stdout, stderr, ended } = project().start(REDACT);
  child.stdin.write('{}\n');
  await stdout.shown('{}\n');
  child.stdin.write(LINE);
  await stdout.shown(REDACTED);
  child.stdout.destroy();
  await new Promise((resolve) => child.stdout.on('close', resolve));
  child.stdin.write(LINE);
  expect([await ended, stderr.text]).toEqual([0, '']);
});

test('a long file shows progress on a terminal, and clears it', async () => {
  const { terminal, write, run } = project();
  write('a.log', `{"note":"${'x'.repeat(1000)}"}\n`.repeat(9000));
  const { screen } = terminal(`${REDACT} --out b.log a.log`);
  await screen.shown('exit');
  expect(screen.text).toMatch(/Redacting: \d+% \(\d MB of 9 MB\)/);
  expect(screen.text).toContain('\r\x1b[Kblackbar: Read');
  expect(run(`${REDACT} --out b.log a.log`).stderr).not.toContain('Redacting');
});

describe('--out', () => {
  test('it replaces a file and keeps its permissions', () => {
    const { cwd, run, path } = project();
    fs.writeFileSync(path('out'), 'old', { mode: 0o600 });
    expect(run(`${REDACT} --quiet --out out`, LINE)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(fs.readFileSync(path('out'), 'utf8')).toBe(REDACTED);
    expect(fs.statSync(path('out')).mode & 0o777).toBe(0o600);
    expect(fs.readdirSync(cwd)).toEqual(['key', 'out', 'policy.json']);
  });

  test('a damaged input leaves the old file', () => {
    const { cwd, run, path, write } = project();
    write('out', 'old');
    expect(run(`${REDACT} --out out`, gzipSync(LINE).subarray(0, -4))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cut short[^]*No output file was written/),
    });
    expect(fs.readFileSync(path('out'), 'utf8')).toBe('old');
    expect(fs.readdirSync(cwd)).toEqual(['key', 'out', 'policy.json']);
  });

  test('an interruption leaves nothing', async () => {
    const { cwd, start } = project();
    const { child, ended } = start(`${REDACT} --out out`);
    child.stdin.write(LINE);
    await expect
      .poll(() => fs.readdirSync(cwd), { timeout: 30_000 })
      .toEqual([expect.stringMatching(/\.tmp$/), 'key', 'policy.json']);
    child.kill('SIGINT');
    expect(await ended).toBe('SIGINT');
    expect(fs.readdirSync(cwd)).toEqual(['key', 'policy.json']);
  });

  test('nothing that is read is written to, under any name', () => {
    const { run, path, write } = project();
    write('a.log', LINE);
    fs.symlinkSync('a.log', path('link'));
    const fd = fs.openSync(path('a.log'), 'a+');
    const results = [
      run(`${REDACT} --out link a.log`),
      run(`${REDACT} --out key a.log`),
      run(`${REDACT} --out a.log`, '', { input: undefined, stdio: [fd, 'pipe', 'pipe'] }),
      run(`${REDACT} a.log`, '', { stdio: ['pipe', fd, 'pipe'] }),
    ];
    fs.closeSync(fd);
    for (const result of results)
      expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching('never changed') });
    expect(fs.readFileSync(path('a.log'), 'utf8')).toBe(LINE);
  });

  test('what is not a file is not replaced', () => {
    expect(project().run(`${REDACT} --out .`, LINE).stderr).toMatch('. is not a regular file.');
  });
});
