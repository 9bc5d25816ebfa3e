import { defineConfig } from 'tsup';

/** esbuild renames a class that mentions itself to `_Name`, which would show in errors and logs. */
function restoreClassNames(code: string): { code: string } {
  for (const [, name] of code.matchAll(/\bvar (\w+) = class _\1\b/g)) {
    code = code.replaceAll(new RegExp(`\\b_${name}\\b`, 'g'), name!);
  }
  return { code };
}

/** A bundler keeps an unused class that has a symbol for a key, unless it is told that it may not. */
function markClassesPure(code: string): { code: string } {
  const topLevelClass = /^(var \w+ = )(class\b.*\{\n[^]*?^\});$/gm;
  return { code: code.replace(topLevelClass, '$1/* @__PURE__ */ (() => $2)();') };
}

/** Jest's CommonJS mode has no `import()`. */
function requireInCommonJs(this: { format: string }, code: string): { code: string } {
  if (this.format !== 'cjs') return { code };
  return {
    code: code.replace(
      /await import\(["']xxhash-wasm["']\)/,
      '{ default: require("xxhash-wasm") }',
    ),
  };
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
  plugins: [
    { name: 'class-names', renderChunk: restoreClassNames },
    { name: 'pure-classes', renderChunk: markClassesPure },
    { name: 'require', renderChunk: requireInCommonJs },
  ],
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
