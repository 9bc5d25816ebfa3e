// The built plugin, as a user's project loads it.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, tempProject } from './temp-project.js';

const require = createRequire(import.meta.url);
const SHOP = join(root, 'examples/shop/orders');
const installed = (name) => join(root, 'node_modules', name);

/** Runs ESLint's own command, and gives each report as `file:line rule`. */
function lint(folder, eslint) {
  const command = [
    join(require.resolve(`${eslint}/package.json`), '../bin/eslint.js'),
    '--format=json',
  ];
  let output;
  try {
    output = execFileSync(process.execPath, command, { cwd: folder, stdio: 'pipe' });
  } catch (error) {
    if (error.status !== 1) throw error;
    output = error.stdout;
  }
  return JSON.parse(output).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${basename(filePath)}:${line} ${ruleId}`),
  );
}

test('a leak planted in the shop is reported at its line, and nothing else is', () => {
  const { dependencies, devDependencies } = require(join(SHOP, 'package.json'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const config = /^\/\/ eslint.config.js\n([^]*?)^```/m.exec(
    readFileSync(join(root, 'docs/lint.md'), 'utf8'),
  );
  // The taxonomy's source, since its package may not have been built.
  const paths = { '@shop/privacy': [join(SHOP, '../privacy/src/index.ts')] };
  const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true, paths };
  const folder = tempProject(
    { 'eslint.config.js': config[1], 'tsconfig.json': { compilerOptions } },
    Object.fromEntries([
      ...names.map((name) => [name, join(SHOP, 'node_modules', name)]),
      ...['eslint', 'typescript-eslint', '@types/node'].map((name) => [name, installed(name)]),
    ]),
  );
  cpSync(join(SHOP, 'src'), join(folder, 'src'), {
    recursive: true,
    filter: (file) => !file.endsWith('.test.ts'),
  });

  const app = join(folder, 'src/app.ts');
  const lines = readFileSync(app, 'utf8').split('\n');
  const at = lines.findIndex((line) => line.includes("'order placed'"));
  expect(at).toBeGreaterThan(0);
  lines.splice(at, 0, 'const to = order.email.declassify();', 'log.info(`receipt for ${to}`);');
  writeFileSync(app, lines.join('\n'));

  expect(lint(folder, 'eslint')).toEqual([`app.ts:${at + 2} blackbar/no-leak`]);
});

test('a CommonJS project on ESLint 9, with legacy decorators, gets the recommended rules', () => {
  const compilerOptions = {
    strict: true,
    module: 'node16',
    lib: ['es2022'],
    experimentalDecorators: true,
  };
  const folder = tempProject(
    {
      'package.json': {},
      'tsconfig.json': { compilerOptions },
      'eslint.config.js': `const blackbar = require('blackbar/eslint');
        const languageOptions = { parser: require('typescript-eslint').parser, parserOptions: { project: true } };
        module.exports = [{ files: ['*.ts'], languageOptions, plugins: { blackbar } }, blackbar.configs.recommended];`,
      'main.ts': `import { classified, DataClass, Declassifiable } from 'blackbar';
        class Email extends Declassifiable<string> {}
        class Order { @classified(DataClass.parse('t/a')) note = ''; phone = ''; }
        console.log(new Order().note);
        new Email('') === new Email('');
        'to ' + new Email('');
        JSON.stringify(new Order());`,
    },
    { blackbar: root, 'typescript-eslint': installed('typescript-eslint') },
  );
  expect(lint(folder, 'eslint-9')).toEqual([
    'main.ts:4 blackbar/no-leak',
    'main.ts:5 blackbar/prefer-equals',
    'main.ts:6 blackbar/prefer-format',
    'main.ts:7 blackbar/no-placeholder',
  ]);
});

test('with no type information, a TypeScript file gets the fix and a JavaScript file is skipped', () => {
  const { Linter } = require('eslint');
  const config = [{ files: ['*.ts'] }, require('blackbar/eslint').configs.recommended];
  expect(() => new Linter().verify('a;', config, 'a.ts')).toThrow(
    /needs type information.*projectService: true/,
  );
  expect(new Linter().verify('a;', config, 'a.js')).toEqual([]);
});

describe('the build', () => {
  const read = (name) => readFileSync(join(root, 'dist', name), 'utf8');

  test.each(['eslint.d.ts', 'eslint.d.cts'])("%s needs only ESLint's types", (name) => {
    expect(read(name).match(/(?<=^import .*)'.+'/gm)).toEqual(["'eslint'"]);
  });

  test('holds no copy of a compiler', () => {
    const copies = readdirSync(join(root, 'dist'), { recursive: true }).filter(
      (name) => name.includes('.') && /function createTypeChecker|AST_NODE_TYPES/.test(read(name)),
    );
    expect(copies).toEqual([]);
  });
});
