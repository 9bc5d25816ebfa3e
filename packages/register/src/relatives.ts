// Workers and child Nodes redact their own output, and their parent often writes it again. It must not then
// make a token of a token, so it remembers the tokens in what it reads from them.
import { subscribe } from 'node:diagnostics_channel';
import childProcess, { type ChildProcess } from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import type { Readable } from 'node:stream';
import type { Worker } from 'node:worker_threads';
import { defineHidden } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';

const TOKEN = /(?<![\w+/])(?:[\w.-]{1,32}:)?(?:[\da-f]{32}|[\da-f]{16}|[A-Za-z\d+/]{22}==)(?!\w)/g;
const MAX_TOKEN = 66;
const RUNS_NODE = /(?:^|[\s/\\"'])(?:node|npm|npx|pnpm|yarn|tsx)(?:\.exe|\.cmd)?(?:$|[\s"'])/;

const runsNode = (file: unknown, args: unknown): boolean =>
  file === process.execPath ||
  RUNS_NODE.test([file, Array.isArray(args) ? args : []].flat().join(' '));

function noteTokens(output: unknown, { recent }: Rules): void {
  if (typeof output !== 'string' && !Buffer.isBuffer(output)) return;
  for (const token of new Set(output.toString('latin1').match(TOKEN))) {
    recent?.keepIfHashed(token);
    if (token.includes(':')) recent?.keepIfHashed(token.slice(token.indexOf(':') + 1));
  }
}

function watchStream(output: Readable | null, rules: Rules): void {
  if (!output) return;
  const { emit } = output;
  let tail = '';
  // A listener would start the flow before the program has its own.
  defineHidden(output, 'emit', function (this: Readable, event: string, ...args: unknown[]) {
    if (event === 'data') {
      const text = tail + (args[0] as Buffer | string).toString('latin1');
      noteTokens(text, rules);
      tail = text.slice(-MAX_TOKEN);
    }
    return emit.call(this, event, ...args);
  });
}

/** Runs a call that waits for a child. Its output is the result, or is in the result or the error. */
function watchCall(call: () => unknown, rules: Rules): unknown {
  const { stderr } = process;
  const { write } = stderr;
  // `execSync` writes the child's standard error itself, before it returns.
  defineHidden(stderr, 'write', (...args: Parameters<typeof write>) => {
    noteTokens(args[0], rules);
    return write.apply(stderr, args);
  });
  let result: unknown;
  try {
    return (result = call());
  } catch (error) {
    throw (result = error);
  } finally {
    defineHidden(stderr, 'write', write);
    for (const each of [result, Object(result).stdout, Object(result).stderr])
      noteTokens(each, rules);
  }
}

export function watchRelatives(rules: Rules): void {
  const watch = ({ stdout, stderr }: Worker | ChildProcess): void => {
    watchStream(stdout, rules);
    watchStream(stderr, rules);
  };
  process.on('worker', watch);
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    // It is announced before it has its command and its pipes.
    process.nextTick(() => {
      if (runsNode(child.spawnfile, child.spawnargs)) watch(child);
    });
  });
  for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
    const watched = new Proxy(childProcess[name], {
      apply(method, self, args) {
        const call = (): unknown => Reflect.apply(method, self, args);
        return runsNode(args[0], args[1]) ? watchCall(call, rules) : call();
      },
    });
    Object.assign(childProcess, { [name]: watched });
  }
  syncBuiltinESMExports();
}
