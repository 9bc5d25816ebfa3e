import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../../../../package.json';
import expected from '../../fixtures/report.json';
import { Project } from '../project.js';

const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `blackbar${path.slice(1)}`);
const project = new Project();
let tarball;
afterAll(() => project.remove());

const tool = (path, ...args) => project.run(process.execPath, `node_modules/${path}`, ...args);
const output = (file, node = process.execPath) => JSON.parse(project.run(node, file));

beforeAll(() => {
  tarball = project.pack();
  const tools = {
    'typescript-5': 'npm:typescript@5.9.3',
    'typescript-7': 'npm:typescript@7.1.2',
    '@arethetypeswrong/cli': '0.18.5',
    '@nestjs/common': '12.6.3',
    '@nestjs/core': '12.6.3',
    '@swc/core': '1.16.31',
    '@types/node': '20',
    esbuild: '0.27',
    eslint: '10',
    jest: '30.5.2',
    pino: '10',
    publint: '0.3.25',
    'reflect-metadata': '0.2.2',
    rxjs: '7',
    vite: '8.4.4',
    zod: '4',
  };
  // Two compilers name their command `tsc`, and the second Node must not stand in for this one.
  project.install({ blackbar: tarball, ...tools }, '--no-bin-links');
  project.copy(join(import.meta.dirname, '../../fixtures'));
  project.copy(join(import.meta.dirname, 'nest.ts'), 'nest.ts');
  project.copy(join(import.meta.dirname, 'jest.cjs'), 'consumer.test.cjs');
  for (const [name, extension] of [
    ['decorated', 'js'],
    ['plain-calls', 'ts'],
  ]) {
    project.write(
      `main-${name}.ts`,
      `import * as program from './${name}.${extension}';
       import { report } from './report.${extension}';
       console.log(JSON.stringify(report(program)));`,
    );
  }
  const imports = entries.map((name, at) => `import * as entry${at} from '${name}';`);
  const counts = `console.log(JSON.stringify([${entries.map((_, at) => `entry${at}`)}].map((entry) => Object.keys(entry).length > 0)));`;
  for (const extension of ['mts', 'cts'])
    project.write(`entries.${extension}`, [...imports, counts].join('\n'));
});

function tsc(version, files, options) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    skipLibCheck: true,
    ...options,
  };
  project.write('tsconfig.json', { compilerOptions, files });
  tool(`typescript-${version}/bin/tsc`, '-p', '.');
}

const MODES = [
  ['standard', {}],
  ['legacy', { experimentalDecorators: true }],
  ['legacy-assigning', { experimentalDecorators: true, useDefineForClassFields: false }],
];

describe.each(MODES)('%s decorators', (mode, options) => {
  test.each([5, 7])('tsc %i', (version) => {
    const outDir = `tsc-${version}-${mode}`;
    tsc(version, ['main-decorated.ts'], { ...options, outDir });
    expect(output(`${outDir}/main-decorated.js`)).toEqual(expected);
  });

  test('esbuild, as a bundle', () => {
    const settings = {
      entryPoints: ['main-decorated.ts'],
      outfile: `esbuild-${mode}.js`,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: options },
    };
    project.run(
      process.execPath,
      '-e',
      `require('esbuild').buildSync(${JSON.stringify(settings)})`,
    );
    expect(output(settings.outfile)).toEqual(expected);
  });

  test('swc', () => {
    const transform = options.experimentalDecorators
      ? { legacyDecorator: true, useDefineForClassFields: options.useDefineForClassFields ?? true }
      : { decoratorVersion: '2023-11' };
    const settings = {
      jsc: { parser: { syntax: 'typescript', decorators: true }, target: 'es2022', transform },
    };
    mkdirSync(project.path(`swc-${mode}`));
    for (const name of ['main-decorated', 'decorated', 'report']) {
      const script = `require('@swc/core').transformFileSync('${name}.ts', ${JSON.stringify(settings)}).code`;
      project.write(`swc-${mode}/${name}.js`, project.run(process.execPath, '-p', script));
    }
    expect(output(`swc-${mode}/main-decorated.js`)).toEqual(expected);
  });
});

test.each([5, 7])(
  "every entry's types pass tsc %i unskipped, through import and require",
  (version) => {
    expect(() =>
      tsc(version, ['entries.mts', 'entries.cts'], { noEmit: true, skipLibCheck: false }),
    ).not.toThrow();
  },
);

test('every entry loads through import and require', () => {
  tsc(5, ['entries.mts', 'entries.cts'], { outDir: 'entries' });
  for (const file of ['entries/entries.mjs', 'entries/entries.cjs']) {
    const loaded = project.run(process.execPath, '--no-experimental-require-module', file);
    // blackbar/register exports nothing.
    const empty = entries.filter((_, at) => !JSON.parse(loaded)[at]);
    expect(empty.filter((name) => name !== 'blackbar/register')).toEqual([]);
  }
});

test('Vite 8, through plain calls', () => {
  project.write('vite.config.js', 'export default { ssr: { noExternal: true } };');
  tool('vite/bin/vite.js', 'build', '--ssr', 'main-plain-calls.ts', '--outDir', 'vite');
  expect(output('vite/main-plain-calls.js')).toEqual(expected);
});

test("Node's type stripping, through plain calls", () => {
  expect(output('main-plain-calls.ts', project.node('24'))).toEqual(expected);
});

test('Jest, as CommonJS', () => {
  tsc(5, ['decorated.ts', 'report.ts'], {
    module: 'commonjs',
    moduleResolution: 'node10',
    outDir: 'commonjs',
  });
  project.write('commonjs/package.json', { type: 'commonjs' });
  const config = JSON.stringify({ transform: {}, testRegex: 'consumer.test.cjs' });
  expect(JSON.parse(tool('jest/bin/jest.js', '--json', '--config', config))).toMatchObject({
    numPassedTests: 3,
    success: true,
  });
});

test('a NestJS service with emitDecoratorMetadata', () => {
  tsc(5, ['nest.ts'], {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    outDir: 'nest',
  });
  expect(output('nest/nest.js')).toEqual({
    shown: expected,
    sent: 'to <contoso/customer_identifier:**>',
    ours: 'contoso/customer_identifier',
    compilers: 'String',
  });
});

test('publint', () => {
  expect(tool('publint/src/cli.js', 'run', tarball, '--strict')).toContain('All good');
});

test('@arethetypeswrong/cli', () => {
  expect(tool('@arethetypeswrong/cli/dist/index.js', tarball)).toContain('No problems found');
});
