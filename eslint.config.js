import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Which workspace packages each package may import. */
const MAY_IMPORT = {
  classify: [],
  hash: [],
  search: ['classify'],
  engine: ['classify', 'hash', 'search'],
  preset: ['classify', 'search', 'engine'],
  policy: ['classify', 'search', 'engine', 'preset'],
  logs: ['classify', 'search', 'engine', 'policy'],
  node: ['classify', 'search', 'engine', 'policy'],
  adapters: ['classify', 'search', 'engine', 'logs'],
  register: ['classify', 'search', 'engine', 'preset', 'logs', 'node', 'adapters'],
  lint: [],
  cli: ['classify', 'engine', 'preset', 'policy', 'logs', 'node', 'lint'],
  blackbar: [
    'classify',
    'engine',
    'preset',
    'policy',
    'logs',
    'node',
    'adapters',
    'register',
    'lint',
    'cli',
  ],
};

/** These run in browsers and workers too. */
const PORTABLE = ['classify', 'hash', 'search', 'engine', 'preset', 'policy', 'logs'];

const TESTS = ['**/*.test.ts', '**/*.test-d.ts', '**/*.fuzz.ts', '**/test/**'];

function boundary([name, allowed]) {
  const patterns = [
    {
      regex: `^blackbar(/|$)|^@blackbar/(?!(${allowed.join('|')})(/|$))`,
      message: `packages/${name} may import ${allowed.join(', ') || 'no other package'}.`,
    },
    {
      regex: `\\.\\./(packages/)?(${Object.keys(MAY_IMPORT).join('|')})/src/`,
      message: 'Import another package by its @blackbar name.',
    },
  ];
  if (PORTABLE.includes(name)) {
    patterns.push({ regex: '^node:', message: `packages/${name} must run outside Node.` });
  }
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/*.generated.ts', '**/snippets/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['**/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // AssemblyScript has true 64-bit integers.
  { files: ['packages/hash/assembly/*.ts'], rules: { 'no-loss-of-precision': 'off' } },
  Object.entries(MAY_IMPORT).map(boundary),
);
