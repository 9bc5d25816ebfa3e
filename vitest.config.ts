import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [{ find: /^@blackbar\/(\w+)(\/\w+)?$/, replacement: `${packages}/$1/src$2/index.ts` }],
  },
  // A target below ESNext makes esbuild compile standard decorators and `using`.
  esbuild: { target: 'es2022' },
  test: {
    include: ['{packages,examples}/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' },
  },
});
