// Runs small programs under `blackbar/register`, in a folder from which this package's libraries resolve.
import { spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { knownKey } from '../../hash/test/keys.js';

export const EMAIL = 'jane@example.com';
export const token = (text, key = knownKey(32)) =>
  createHmac('sha256', key).update(text).digest('hex').slice(0, 32);
export const JANE = token(EMAIL);

const POLICY = { version: 1, keys: { logs: [{ env: 'LOG_KEY' }] }, recommended: { key: 'logs' } };
const ENV = {
  PATH: process.env.PATH,
  LOG_KEY: Buffer.from(knownKey(32)).toString('base64'),
  BLACKBAR_QUIET: '1',
};

/** A folder with `files` and a policy that has tokens. A file that is `undefined` is left out. */
export function app(files) {
  const cwd = mkdtempSync(join(import.meta.dirname, '../node_modules/.app-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries({
    'blackbar.json': JSON.stringify(POLICY),
    ...files,
  })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    if (text !== undefined) writeFileSync(join(cwd, name), text);
  }

  /** `args` are Node's. With `isMerged`, standard error goes into the same pipe as standard output. */
  function start(args, { env = {}, isMerged = false } = {}) {
    const command = ['-c', `exec "$0" "$@" ${isMerged ? '2>&1' : ''}`, process.execPath, ...args];
    const child = spawn('/bin/sh', command, { cwd, env: { ...ENV, ...env } });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('latin1').on('data', (text) => (output[name] += text));
    const done = new Promise((end) =>
      child.on('close', (code, signal) => end({ ...output, status: code ?? signal })),
    );
    return { child, output, done };
  }
  const run = (file, options) => start(['--import', 'blackbar/register', file], options).done;
  return { cwd, start, run };
}
