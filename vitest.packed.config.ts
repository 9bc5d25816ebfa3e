import { defineConfig } from 'vitest/config';

// These suites pack the library and install other runtimes and compilers.
export default defineConfig({
  test: {
    include: ['packages/blackbar/test/packed/**/*.packed.ts'],
    fileParallelism: false,
    reporters: ['verbose'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
