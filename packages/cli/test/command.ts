// Runs the built command, as a user does.
import { spawn, spawnSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pty from '@lydell/node-pty';
import { onTestFinished } from 'vitest';
import { knownKey } from '../../hash/test/keys.js';

export const CLI = join(import.meta.dirname, '../../../bin/blackbar.js');
export const EMAIL = 'jane@example.com';
export const base64 = (bytes) => Buffer.from(bytes).toString('base64');
export const hmac = (text, key = knownKey(32)) =>
  createHmac('sha256', key).update(text).digest('hex').slice(0, 32);

export const POLICY = {
  version: 1,
  keys: { logs: [{ id: '1', file: 'key' }] },
  classes: {
    't/id': { redactor: 'hmac', key: 'logs', normalize: ['trim', 'lowercase'] },
    't/card': { redactor: 'mask', keepLast: 4 },
  },
  paths: { 'user.email': 't/id', card: 't/card' },
};

/** Collects a running process's output. `shown` waits until it holds some text. */
function watch(subscribe) {
  const seen = { text: '' };
  let wake = () => {};
  subscribe((data) => ((seen.text += data), wake()));
  seen.shown = async (text) => {
    while (!seen.text.includes(text)) await new Promise((resolve) => (wake = resolve));
  };
  return seen;
}

/** A folder with policy.json and its key, which goes with the test. */
export function project(policy = POLICY) {
  const cwd = mkdtempSync(join(tmpdir(), 'command-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  const write = (name, data) => writeFileSync(path(name), data);
  const argsOf = (line) => [CLI, ...line.split(' ').filter(Boolean)];
  write('policy.json', JSON.stringify(policy));
  write('key', base64(knownKey(32)));

  return {
    cwd,
    path,
    write,
    run(line, input = '', options = {}) {
      const settings = { cwd, input: Buffer.from(input), maxBuffer: 2 ** 28, ...options };
      const { status, stdout, stderr } = spawnSync(process.execPath, argsOf(line), settings);
      return { status, stdout: String(stdout ?? ''), stderr: String(stderr) };
    },
    start(line) {
      const child = spawn(process.execPath, argsOf(line), { cwd });
      onTestFinished(() => void child.kill());
      child.stdin.on('error', () => {});
      return {
        child,
        stdout: watch((listener) => child.stdout.on('data', listener)),
        stderr: watch((listener) => child.stderr.on('data', listener)),
        ended: new Promise((end) => child.on('close', (code, signal) => end(code ?? signal))),
      };
    },
    /** In a shell that outlives the command, since a terminal can lose the last words of its owner. */
    terminal(line) {
      const script = '"$@"; echo "exit $?"; read _';
      const terminal = pty.spawn('sh', ['-c', script, 'sh', process.execPath, ...argsOf(line)], {
        cwd,
        name: 'xterm',
      });
      onTestFinished(() => terminal.kill());
      return { type: (text) => terminal.write(text), screen: watch((on) => terminal.onData(on)) };
    },
  };
}
