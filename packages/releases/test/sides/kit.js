// What a program can call, beside `bb`, `load`, `see` and `ran`.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

export { gzipSync } from 'node:zlib';
export { format, inspect } from 'node:util';

export const key = (length) => Buffer.from(Array.from({ length }, (_, i) => (i * 37 + 11) % 256));

export const sha = (text) => createHash('sha256').update(text).digest('hex');

/** A stream whose `take()` gives what was written since the last time. */
export function capture() {
  const chunks = [];
  const stream = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
  return Object.assign(stream, { take: () => chunks.splice(0).join('') });
}

const KEY_LENGTHS = { LOG_KEY: 32, SIP_KEY: 16, XXH_KEY: 192, BLACKBAR_SECRET: 192 };

const COMMAND = resolve('node_modules/blackbar/bin/blackbar.js');

/** Starts Node in a new folder that holds `files`. `ended` gives the exit code. */
function start(args, files) {
  const cwd = fs.mkdtempSync(resolve('run-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
    fs.writeFileSync(join(cwd, name), content);
  }
  const env = { ...process.env };
  for (const [name, length] of Object.entries(KEY_LENGTHS))
    env[name] = key(length).toString('base64');
  const child = spawn(process.execPath, args, { cwd, env, timeout: 60_000 });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  // A command that refuses its arguments never reads its input.
  child.stdin.on('error', () => {});
  const ended = once(child, 'close').then(([status]) => {
    fs.rmSync(cwd, { recursive: true });
    return status;
  });
  return { child, output, ended };
}

export async function node(args, { files = {}, input = '' } = {}) {
  const { child, output, ended } = start(args, files);
  child.stdin.end(input);
  return { status: await ended, ...output };
}

export const blackbar = (args, options) => node([COMMAND, ...args], options);

/** What the command has written while its input is still open. */
export async function blackbarLive(args, { files, input }) {
  const { child, output, ended } = start([COMMAND, ...args], files);
  child.stdin.write(input);
  await Promise.race([once(child.stdout, 'data'), ended]);
  for (let waited = 0; output.stderr === '' && waited < 2000; waited += 50) await sleep(50);
  const early = { ...output };
  child.stdin.end();
  await ended;
  return early;
}
