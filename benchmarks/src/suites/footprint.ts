import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { FLAG, FLAG_ENV } from '../flag.js';
import { type Row, rowOf } from '../measure.js';

const BUNDLE_LIMIT = 30_000;
const START_LIMIT_MS = 100;

function importTime(name: string): number {
  const source = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`;
  const args = ['--input-type=module', '--eval', source];
  return (
    Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' })) *
    1e6
  );
}

export function loading(): Row[] {
  const rounds = Array.from(
    { length: 21 },
    () => [importTime('blackbar'), importTime('pino')] as const,
  );
  return [
    rowOf(
      'Import, in a new process',
      'importing pino',
      'ns',
      rounds.map(([ours]) => ours),
      rounds.map(([, theirs]) => theirs),
    ),
  ];
}

/** From the start of a process that logs one line to its end. */
function runTime(flags: readonly string[], expected: RegExp): number {
  const args = [...flags, '--eval', "console.log('to jane@example.com')"];
  const start = performance.now();
  const output = execFileSync(process.execPath, args, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    env: FLAG_ENV,
  });
  assert.match(output, expected);
  return (performance.now() - start) * 1e6;
}

export function startUp(): Row[] {
  const rounds = Array.from(
    { length: 21 },
    () => [runTime(FLAG, /^to [\da-f]{32}/), runTime([], /^to jane/)] as const,
  );
  const [underFlag, bare] = [rounds.map(([ours]) => ours), rounds.map(([, theirs]) => theirs)];
  const added = rounds.map(([ours, theirs]) => Math.max(ours - theirs, 1));
  const limits = added.map(() => START_LIMIT_MS * 1e6);
  return [
    {
      ...rowOf(
        'What the flag adds to start-up',
        `the limit of ${START_LIMIT_MS} ms`,
        'ns',
        added,
        limits,
      ),
      floor: 1,
    },
    rowOf(
      'A process that logs one line, under the flag',
      'the same without it',
      'ns',
      underFlag,
      bare,
    ),
  ];
}

export function bundle(): Row[] {
  const readme = readFileSync(join(import.meta.dirname, '../../../README.md'), 'utf8');
  const { outputFiles } = buildSync({
    stdin: {
      contents: /```ts\n(import \{ classified[^]*?)```/.exec(readme)![1]!,
      loader: 'ts',
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    write: false,
  });
  const { contents } = outputFiles[0]!;
  const row = rowOf(
    "The README's typed example for a browser, gzipped",
    'the limit of 30,000 B',
    'B',
    [gzipSync(contents).length],
    [BUNDLE_LIMIT],
  );
  return [{ ...row, floor: 1, goal: 1.5 }];
}
