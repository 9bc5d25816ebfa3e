// Each parser on an input made to slow it, beside ten inputs of a tenth the size. 1 is linear time.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exec } from 'blackbar';
import { loadPolicy } from 'blackbar/node';
import { builder, Shop } from '../data.js';
import { compare, type Row } from '../measure.js';

/** `prepare` makes an input of `size` pieces, and returns the job that parses it. */
function growth(work: string, prepare: (size: number) => () => unknown): Row[] {
  const [large, small] = [prepare(10_000), prepare(1000)];
  const run = (): unknown => Array.from({ length: 10 }, small);
  return compare(`Parsing ${work}`, large, {
    name: '10 inputs of a tenth the size',
    run,
    isSame: false,
  });
}

export function stacks(): Row[] {
  return growth('a stack', (size) => {
    const error = new Error('a');
    error.stack = `Error: a\n    at ${'(a1:1 [as '.repeat(size)}] (/a.js:1:1)${'\n    at f (/a.js:1:1)'.repeat(size)}`;
    return () => {
      try {
        return exec(() => {
          throw error;
        });
      } catch (redacted) {
        return redacted;
      }
    };
  });
}

export function paths(): Row[] {
  return growth('a path', (size) => {
    const path = `${'**.a.'.repeat(size)}b`;
    return () =>
      builder()
        .classifyPath(path, Shop.Identifier)
        .build()
        .stringify({ a: { a: { b: 1 } } });
  });
}

export function manyPaths(): Row[] {
  return growth('many paths, and a record with their keys', (size) => {
    const keys = Array.from({ length: size }, (_, at) => `k${at}`);
    const record = Object.fromEntries(keys.map((key) => [key, 'v']));
    return () =>
      keys
        .reduce((rules, key) => rules.classifyPath(`**.${key}`, Shop.Identifier), builder())
        .build()
        .stringify(record);
  });
}

export function policies(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), 'blackbar-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return growth('a policy', (size) => {
    const each = (entry: (at: number) => [string, unknown]): object =>
      Object.fromEntries(Array.from({ length: size }, (_, at) => entry(at)));
    const classes = each((at) => [`t/c${at}`, { redactor: 'erase' }]);
    const file = join(folder, `${size}.json`);
    writeFileSync(
      file,
      JSON.stringify({ version: 1, classes, paths: each((at) => [`**.k${at}`, `t/c${at}`]) }),
    );
    return () => loadPolicy(file);
  });
}
