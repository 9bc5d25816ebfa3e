// Lints the examples with the built plugin, as a user's project would be.
import blackbar from 'blackbar/eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig({
  files: ['examples/**/src/**/*.ts'],
  // Tests unwrap values in order to search the output for them.
  ignores: ['**/*.test.ts'],
  extends: [tseslint.configs.base, blackbar.configs.recommended],
  languageOptions: {
    parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
  },
  // An exception would make "the examples are clean" untrue.
  linterOptions: { noInlineConfig: true },
});
