import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { type Row, rowOf } from '../measure.js';

const BUNDLE_LIMIT = 30_000;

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
