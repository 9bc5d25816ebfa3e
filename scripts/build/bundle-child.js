// Bundles the program of runIsolated's child into a string, written to the file that the argument
// names. A file of its own would be lost when an application is bundled; a string goes along.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '../..');

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ['packages/node/src/isolation/child.ts'],
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  format: 'iife',
  platform: 'node',
  target: 'node20',
  write: false,
  plugins: [
    {
      // The child needs a few functions of the core, and none of its classes.
      name: 'only-what-is-used',
      setup(builder) {
        builder.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
          path: join(resolveDir, path.replace(/\.js$/, '.ts')),
          sideEffects: false,
        }));
      },
    },
  ],
});

const source = JSON.stringify(outputFiles[0].text);
writeFileSync(process.argv[2], `export const CHILD_PROGRAM: string = ${source};\n`);
