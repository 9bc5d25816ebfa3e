// Builds the types in dist/. The code is built by scripts/build/rollup.config.js.
import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['packages/blackbar/src/*.ts', '!**/*.test.ts', '!**/*.test-d.ts'],
  // Either kind of module can import CommonJS. scripts/build/share-types.js writes the ESM entries.
  format: ['cjs'],
  dts: { only: true },
  // Rollup writes a lone default export as `module.exports`, and this makes the types say so.
  cjsInterop: true,
  silent: true,
});
