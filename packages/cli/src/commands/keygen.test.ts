import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../test/command.js';

test('it prints a key of the length that the redactor needs', () => {
  expect(project().run('keygen xxh3')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^[A-Za-z\d+/]{256}\n$/),
    stderr: '',
  });
});

test('--out writes a fresh key for the owner only, and never overwrites', () => {
  const { run, path } = project();
  expect(run('keygen hmac --out new')).toEqual({ status: 0, stdout: '', stderr: '' });
  const key = readFileSync(path('new'), 'utf8');
  expect(Buffer.from(key, 'base64')).toHaveLength(32);
  expect(statSync(path('new')).mode & 0o777).toBe(0o600);
  expect(run('keygen hmac').stdout).not.toBe(key);

  symlinkSync('nothing', path('link'));
  for (const name of ['new', 'link']) {
    expect(run(`keygen hmac --out ${name}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${name} exists, and a key is never overwritten`),
    });
  }
  expect(readFileSync(path('new'), 'utf8')).toBe(key);
  expect(existsSync(path('nothing'))).toBe(false);
});
