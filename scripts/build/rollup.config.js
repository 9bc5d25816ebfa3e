// Builds the code in dist/. Rollup keeps each class as it is written, where esbuild's bundler renames
// one that mentions itself to `_Name`, which would show in errors and logs.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { transform } from 'esbuild';

const tsconfigRaw = readFileSync('tsconfig.base.json', 'utf8');

/** The name and the path of each source file. */
const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => /^[\w-]+\.ts$/.test(name))
    .map((name) => [basename(name, '.ts'), join(folder, name)]);

/**
 * Each is kept apart from the rest in dist/, as an application's bundler can leave out a whole file.
 * From within a file it drops no class that has a symbol for a key or a static block.
 */
const PARTS = [
  ['classify', 'packages/classify/src/index.ts'],
  ...filesIn('packages/classify/src/containers'),
  ...filesIn('packages/engine/src/redactors'),
  ['standard', 'packages/preset/src/standard.ts'],
  ['recommended', 'packages/preset/src/recommended.ts'],
  ['detectors', 'packages/search/src/detectors/index.ts'],
];

/** Copied in: its entry for Node is UMD, whose requires an application's bundler cannot follow. */
const PARSER = 'jsonc-parser';
const parserFolder = dirname(createRequire(import.meta.url).resolve(`${PARSER}/package.json`));

const source = {
  name: 'source',
  resolveId(id, importer) {
    if (importer === undefined) return null;
    if (id === PARSER) return join(parserFolder, 'lib/esm/main.js');
    const [scope, name, part = ''] = id.split('/');
    if (scope === '@blackbar') return resolve('packages', name, 'src', part, 'index.ts');
    if (!id.startsWith('.')) return { id, external: true };
    return importer.endsWith('.ts') ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null;
  },
  async transform(code, id) {
    if (id.endsWith('.js')) return null;
    const loader = id.endsWith('.json') ? 'json' : 'ts';
    const options = { loader, format: 'esm', target: 'es2022', sourcefile: id, tsconfigRaw };
    return (await transform(code, options)).code;
  },
};

/** `--import` gets the preload as CommonJS too, since Node loads its fifty files much faster that way. */
const onePreload = {
  name: 'one-preload',
  generateBundle: (_, files) => void delete files['register.js'],
};

function licenceOf({ moduleIds }) {
  if (!moduleIds.some((id) => id.includes(PARSER))) return '';
  return `/*! Includes ${PARSER}.\n${readFileSync(join(parserFolder, 'LICENSE.md'), 'utf8')}*/`;
}

const output = (format, extension) => ({
  format,
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `parts/[name]-[hash].${extension}`,
  generatedCode: { preset: 'es2015', symbols: false },
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  footer: licenceOf,
  interop: 'auto',
  // Jest's CommonJS mode has no `import()`.
  dynamicImportInCjs: false,
});

export default {
  input: Object.fromEntries([
    ...filesIn('packages/blackbar/src'),
    ...PARTS.map(([name, file]) => [`parts/${name}`, file]),
  ]),
  plugins: [source, onePreload],
  // As package.json promises: a file of which nothing is used is not run.
  treeshake: { moduleSideEffects: false },
  output: [output('es', 'js'), output('cjs', 'cjs')],
};
