import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** These start many processes, or load a compiler or Sentry. They run with the integration tests. */
export const SLOW = [
  'packages/adapters/src/sentry/sentry-10.test.ts',
  'packages/blackbar/test/decorators.test.ts',
  'packages/cli/src/commands/{audit,extends,redact-losses}.test.ts',
  'packages/lint/test/built.test.ts',
  'packages/node/src/harden/harden-process.test.ts',
  'packages/node/src/isolation/run-isolated.test.ts',
];

export default defineConfig({
  resolve: {
    alias: [{ find: /^@blackbar\/(\w+)(\/\w+)?$/, replacement: `${packages}/$1/src$2/index.ts` }],
  },
  // A target below ESNext makes esbuild compile standard decorators and `using`.
  esbuild: { target: 'es2022' },
  test: {
    include: ['{packages,examples}/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...SLOW],
    execArgv: ['--expose-gc'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' },
  },
});
