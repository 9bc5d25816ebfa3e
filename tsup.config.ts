import { defineConfig } from 'tsup';

/** esbuild renames a class that mentions itself to `_Name`, which would show in errors and logs. */
function restoreClassNames(code: string): { code: string } {
  for (const [, name] of code.matchAll(/\bvar (\w+) = class _\1\b/g)) {
    code = code.replaceAll(new RegExp(`\\b_${name}\\b`, 'g'), name!);
  }
  return { code };
}

export default defineConfig({
  entry: ['packages/blackbar/src/*.ts', '!**/*.test.ts', '!**/*.test-d.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  // Gives all entries one copy of the core, in both formats.
  splitting: true,
  // Has Rollup write the CommonJS. The default converter turns each `?.` into a slow helper call.
  treeshake: true,
  plugins: [{ name: 'class-names', renderChunk: restoreClassNames }],
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
