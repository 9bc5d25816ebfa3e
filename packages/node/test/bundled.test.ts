import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { temporaryFolder } from './programs.js';

const JOBS = fileURLToPath(new URL('fixtures/jobs.cjs', import.meta.url));
const CALL = `runIsolated(${JSON.stringify(JOBS)}, 'double', [21]).then((n) => console.log(String(n)));`;
const IMPORT = `import { runIsolated } from 'blackbar/node'; ${CALL}`;
const REQUIRE = `const { runIsolated } = require('blackbar/node'); ${CALL}`;

test('runIsolated works from the CommonJS build', () => {
  const output = execFileSync(process.execPath, ['-e', REQUIRE], { cwd: import.meta.dirname });
  expect(String(output)).toBe('42\n');
});

test.each([
  ['esm', 'app.mjs', IMPORT],
  ['cjs', 'app.cjs', REQUIRE],
])(
  'runIsolated works in a minified %s bundle, far from the package',
  async (format, name, contents) => {
    const outfile = join(temporaryFolder(), name);
    await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      keepNames: true,
      platform: 'node',
      format,
      outfile,
      logLevel: 'error',
    });
    expect(String(execFileSync(process.execPath, [outfile]))).toBe('42\n');
  },
);
