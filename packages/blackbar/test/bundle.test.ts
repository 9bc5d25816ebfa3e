import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

test("a browser bundle of the README's typed example is at most 68 KB, gzipped", () => {
  const [, contents] = /```ts\n(import \{ classified[^]*?)```/.exec(
    readFileSync(new URL('../../../README.md', import.meta.url), 'utf8'),
  );
  const stdin = { contents, loader: 'ts', resolveDir: import.meta.dirname };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  }).outputFiles;
  expect(bundle.text).toContain('CLASSIFIED');
  expect(gzipSync(bundle.contents).length).toBeLessThanOrEqual(68_000);
});
