// Runs small programs against the built package, in real processes and terminals.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawn as spawnTerminal } from '@lydell/node-pty';
import { onTestFinished, vi } from 'vitest';

export const SECRET = 'kq7Zx9-Vw3mPt';

const PRELUDE = `
  import * as blackbar from 'blackbar';
  import * as node from 'blackbar/node';
  Object.assign(globalThis, blackbar, node);
  class Text extends Declassifiable {}
  const show = (value) => console.log(JSON.stringify(value));`;

const argsOf = (source, flags = []) => [...flags, '--input-type=module', '-e', PRELUDE + source];

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'blackbar-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program with its input open. `shell` is a command that runs first, such as `ulimit`. */
export function start(source, { flags = [], env = {}, shell = ':' } = {}) {
  const args = ['-c', `${shell}; exec "$0" "$@"`, process.execPath, ...argsOf(source, flags)];
  const child = spawn('/bin/sh', args, { cwd: import.meta.dirname, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const done = new Promise((resolve) =>
    child.on('close', (code, signal) => resolve({ ...output, code, signal })),
  );
  return { child, output, done };
}

export function run(source, { input = '', ...options } = {}) {
  const { child, done } = start(source, options);
  // A program that reads nothing may be gone already.
  child.stdin.on('error', () => {}).end(input);
  return done;
}

/** The values that a program passed to `show`. It must end well, with nothing on standard error. */
export async function shownBy(source, options) {
  const { stdout, stderr, code } = await run(source, options);
  if (code !== 0 || stderr !== '') throw new Error(`Exit code ${code}:\n${stderr}`);
  return stdout.trimEnd().split('\n').map(JSON.parse);
}

/** Starts a program in a pseudo-terminal. `script` is a shell script in which "$@" runs it. */
export function startInTerminal(source, script = 'exec "$@"') {
  const terminal = spawnTerminal(
    '/bin/sh',
    ['-c', script, 'sh', process.execPath, ...argsOf(source)],
    {
      cwd: import.meta.dirname,
      env: { PATH: process.env.PATH, NO_COLOR: '1' },
    },
  );
  let screen = '';
  let isRunning = true;
  terminal.onData((text) => (screen += text));
  const done = new Promise((resolve) =>
    terminal.onExit(({ exitCode, signal }) => {
      isRunning = false;
      resolve({ screen: screen.replaceAll('\r', ''), code: exitCode, signal });
    }),
  );
  onTestFinished(() => void (isRunning && terminal.kill('SIGKILL')));
  async function type(after, keys) {
    await until(() => {
      if (!screen.includes(after)) throw new Error(`No "${after}" in: ${screen}`);
    });
    terminal.write(keys);
  }
  return { type, done };
}
