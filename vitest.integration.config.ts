import { defineConfig } from 'vitest/config';
import unit, { SLOW } from './vitest.config.js';

// These suites load ORMs and start databases, which is too slow for `npm test`.
export default defineConfig({
  // The laws of an adapter run on its source.
  resolve: unit.resolve,
  esbuild: unit.esbuild,
  test: {
    include: ['packages/**/*.integration.ts', ...SLOW],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
