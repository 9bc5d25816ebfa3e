import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

/**
 * A bundler keeps an unused class that has a symbol for a key, unless it is made by a pure call.
 * The object literal names it: a class that mentions itself is otherwise renamed `_Name` or `Name2`,
 * which would show in errors and logs.
 */
function wrapClasses(code: string): { code: string } {
  const topLevelClass = /^var (\w+) = class(?: _\1\b)?(.*\{\n[^]*?^\});$/gm;
  return {
    code: code.replace(topLevelClass, (_, name: string, rest: string) => {
      const body = rest.replaceAll(new RegExp(`\\b_${name}\\b`, 'g'), name);
      return `var ${name} = /* @__PURE__ */ (() => ({ ${name}: class${body} }).${name})();`;
    }),
  };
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

/** The licence of the one package that is copied into the build must go with it. */
function creditParser(code: string): { code: string } | undefined {
  if (!code.includes('function createScanner(')) return undefined;
  const licence = readFileSync('node_modules/jsonc-parser/LICENSE.md', 'utf8');
  return { code: `${code}\n/*! Includes jsonc-parser.\n${licence}*/\n` };
}

/**
 * Rollup writes a lone default export as `module.exports`. `cjsInterop` makes the types say so, but
 * would also assign it a second time, to undefined, unless it is kept from seeing the export.
 */
function assignDefaultOnce(_: string, chunk: { exports?: string[] }): undefined {
  chunk.exports = undefined;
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
  // Its entry for Node is UMD, whose requires an application's bundler cannot follow.
  noExternal: ['jsonc-parser'],
  esbuildOptions(options) {
    options.alias = { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' };
  },
  cjsInterop: true,
  plugins: [
    { name: 'credit', renderChunk: creditParser },
    { name: 'default-export', renderChunk: assignDefaultOnce },
    { name: 'classes', renderChunk: wrapClasses },
    { name: 'require', renderChunk: requireInCommonJs },
  ],
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
