import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EMAIL, hmac, project } from '../../test/command.js';

test('it sets a project up, and the other commands then need no --policy', () => {
  const { run, write, path } = project();
  write('package.json', JSON.stringify({ dependencies: { winston: '3' } }));
  write('.gitignore', 'dist\r\nnode_modules');
  write('.dockerignore', '/.blackbar.key\n');
  const { status, stdout } = run('init');
  expect(status).toBe(0);
  expect(stdout).toContain("const { withRedaction } = require('blackbar/winston');");
  expect(stdout).not.toContain('pino');
  const read = (name) => readFileSync(path(name), 'utf8');
  expect([read('.gitignore'), read('.dockerignore')]).toEqual([
    'dist\r\nnode_modules\r\n.blackbar.key\r\n',
    '/.blackbar.key\n',
  ]);
  expect(statSync(path('.blackbar.key')).mode & 0o777).toBe(0o600);

  const key = read('.blackbar.key');
  expect(stdout).not.toContain(key.trim());
  expect(run('token --class email', EMAIL, { env: {} })).toEqual({
    status: 0,
    stdout: `${hmac(EMAIL, Buffer.from(key, 'base64'))}\n`,
    stderr: 'blackbar: Using ./blackbar.json.\n',
  });
  const own = Buffer.alloc(32, 'own key');
  expect(run('redact --quiet', EMAIL, { env: { LOG_KEY: own.toString('base64') } }).stdout).toBe(
    `${hmac(EMAIL, own)}\n`,
  );
  expect(run('check', '', { env: { NODE_ENV: 'production' } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not set. Set it to a key'),
  });

  expect(run('init').stdout).toMatch(/^Kept blackbar.json.\nKept .blackbar.key/);
  expect(read('.blackbar.key')).toBe(key);
  rmSync(path('.blackbar.key'));
  expect(run('init').stdout).toMatch(/^Kept blackbar.json.\nWrote .blackbar.key/);
});

test('with no policy, a command that needs one says how to make it', () => {
  expect(project().run('check')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('blackbar init'),
  });
});

test.each(['  .blackbar.key\n', '.blackbar.key\n!.*\n'])('init mends the .gitignore %j', (text) => {
  const { run, write, path } = project();
  write('.gitignore', text);
  expect(run('init').stdout).not.toContain('Warning');
  expect(readFileSync(path('.gitignore'), 'utf8')).toBe(`${text}.blackbar.key\n`);
});

test('init warns of a key that git tracks', () => {
  const { run, write, path } = project();
  write('.blackbar.key', Buffer.alloc(32, 'k').toString('base64'));
  for (const args of [['init'], ['add', '.blackbar.key']])
    execFileSync('git', args, { cwd: path('.'), stdio: 'ignore' });
  expect(run('init').stdout).toContain('git rm --cached .blackbar.key');
});
