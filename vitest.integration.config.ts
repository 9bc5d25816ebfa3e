import { defineConfig } from 'vitest/config';

// These suites load ORMs and start databases, which is too slow for `npm test`.
export default defineConfig({
  test: {
    include: ['packages/**/*.integration.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
