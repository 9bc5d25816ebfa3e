// Workers and child Nodes redact their own output, and their parent often writes it again. It must not then
// make a token of a token, so it remembers the tokens in what it reads from them.
import { subscribe } from 'node:diagnostics_channel';
import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Worker } from 'node:worker_threads';
import { defineHidden } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';

const TOKEN = /(?<![\w+/])(?:[\w.-]{1,32}:)?(?:[\da-f]{32}|[\da-f]{16}|[A-Za-z\d+/]{22}==)(?!\w)/g;
const MAX_TOKEN = 66;
const RUNS_NODE = /(?:^|[\s/\\"'])(?:node|npm|npx|pnpm|yarn|tsx)(?:\.exe|\.cmd)?(?:$|[\s"'])/;

function noteTokens(output: Readable | null, rules: Rules): void {
  if (!output) return;
  const { emit } = output;
  let tail = '';
  // A listener would start the flow before the program has its own.
  defineHidden(output, 'emit', function (this: Readable, event: string, ...args: unknown[]) {
    if (event === 'data') {
      const text = tail + (args[0] as Buffer | string).toString('latin1');
      for (const token of new Set(text.match(TOKEN))) {
        rules.recent?.keepIfHashed(token);
        rules.recent?.keepIfHashed(token.slice(token.indexOf(':') + 1));
      }
      tail = text.slice(-MAX_TOKEN);
    }
    return emit.call(this, event, ...args);
  });
}

export function watchRelatives(rules: Rules): void {
  const watch = ({ stdout, stderr }: Worker | ChildProcess): void => {
    noteTokens(stdout, rules);
    noteTokens(stderr, rules);
  };
  process.on('worker', watch);
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    // It is announced before it has its command and its pipes.
    process.nextTick(() => {
      if (child.spawnfile === process.execPath || RUNS_NODE.test(child.spawnargs?.join(' ') ?? ''))
        watch(child);
    });
  });
}
