// Real stores for one test file, and the classes that are written to them.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { classified, Declassifiable, loggedAs, notLogged, Standard } from 'blackbar';
import { expect } from 'vitest';
import { LOGGERS, token } from './loggers.js';

// No key rule or detector knows these names or values, so only a mark can find them.
export const HANDLE = 'Zelda Quill';
export const HINT = 'first pet was Biscuit';
export const DATA = { handle: HANDLE, hint: HINT, plan: 'premium' };

export function mark({ prototype }) {
  loggedAs(Standard.PersonName)(prototype, 'handle');
  notLogged(prototype, 'hint');
}

export class Member {
  handle = HANDLE;
  hint = HINT;
  plan = 'premium';
}
mark(Member);

export class Handle extends Declassifiable<string> {}
classified(Standard.PersonName, { implicit: 'throw' })(Handle);

export const REFUSAL = /Handle cannot (?:become|be a query).*declassify\(/;

export function expectMarked(text, ...kept) {
  for (const each of [token(HANDLE), 'premium', ...kept]) expect(text).toContain(each);
  expect(text).not.toMatch(/Zelda|Biscuit|hint"?:/);
}

/** Each logger shows a record with its marks, under a key and as the whole argument. */
export function expectLogged(record, ...kept) {
  for (const [, log] of LOGGERS) {
    expectMarked(log(record, 'record'), ...kept);
    expectMarked(log(record), ...kept);
  }
}

/** Starts a Redis server on a socket of its own. */
export async function startRedis() {
  const folder = mkdtempSync(join(tmpdir(), 'redis-'));
  const path = join(folder, 'socket');
  const options = ['--port', '0', '--unixsocket', path, '--save', ''];
  const server = spawn('redis-server', options, { cwd: folder });
  await new Promise((resolve, reject) => {
    server.on('error', () => reject(new Error('These tests need redis-server on PATH.')));
    server.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve());
  });
  function stop() {
    server.kill();
    rmSync(folder, { recursive: true });
  }
  return { path, stop };
}
