import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Duplex } from 'node:stream';
import { CHILD_PROGRAM } from './child.generated.js';
import { REPLY_FD, REQUEST_FD } from './messages.js';

const HAS_GROUPS = process.platform !== 'win32';

export interface Ending {
  /** All that the child replied, in memory that no other buffer shares. */
  reply: Buffer;
  timedOut: boolean;
  code: number | null;
  signal: NodeJS.Signals | null;
}

function start(env: Record<string, string>): ChildProcess {
  const flags = ['--disable-sigusr1'].filter((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  const node = [process.execPath, ...flags, '-'];
  // Node has no call that sets a limit. An image with no shell is left with emptyCoreDumps().
  const [command, ...args] =
    HAS_GROUPS && existsSync('/bin/sh')
      ? ['/bin/sh', '-c', 'ulimit -c 0 && exec "$@"', 'sh', ...node]
      : node;
  return spawn(command!, args, {
    // `spawn` adds NODE_V8_COVERAGE to this object.
    env: { ...env },
    stdio: ['pipe', 'ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    // A session of its own has no terminal, and can be ended as a whole.
    detached: HAS_GROUPS,
    windowsHide: true,
  });
}

function endGroup(child: ChildProcess): void {
  try {
    if (HAS_GROUPS) process.kill(-child.pid!, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // Nothing of it is left.
  }
}

/** Joins `chunks` and zeroes them. `Buffer.concat` would leave a copy in Node's shared pool. */
function drain(chunks: Buffer[]): Buffer {
  const whole = Buffer.alloc(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    at += chunk.copy(whole, at);
    chunk.fill(0);
  }
  return whole;
}

/** Gives `request` to a new child. It settles only when the child is gone. */
export function runChild(
  request: Uint8Array,
  env: Record<string, string>,
  timeout: number,
): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const child = start(env).on('error', reject);
    if (child.pid === undefined) return;

    const pipes = child.stdio as unknown as (Duplex | null)[];
    // A child that dies early breaks its pipes, and how it ended says more than they do.
    for (const pipe of pipes) pipe?.on('error', () => {}).resume();
    const chunks: Buffer[] = [];
    pipes[REPLY_FD]!.on('data', (chunk: Buffer) => chunks.push(chunk));
    pipes[REQUEST_FD]!.end(request);
    child.stdin!.end(CHILD_PROGRAM);

    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      if (child.exitCode === null && child.signalCode === null) endGroup(child);
      // A process that left the group may still hold their other ends.
      for (const pipe of pipes) pipe?.destroy();
    }, timeout);
    child.on('exit', () => endGroup(child));
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      resolve({ reply: drain(chunks), timedOut, code, signal });
    });
  });
}
