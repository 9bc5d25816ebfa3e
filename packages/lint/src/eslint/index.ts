import type { ESLint, Linter, Rule } from 'eslint';
import { version } from '../../../../package.json';
import { noLeak } from './rules/no-leak.js';
import { noPlaceholder } from './rules/no-placeholder.js';
import { preferEquals } from './rules/prefer-equals.js';
import { preferFormat } from './rules/prefer-format.js';
import { requireClass } from './rules/require-class.js';

const RULES = {
  'no-leak': noLeak,
  'no-placeholder': noPlaceholder,
  'prefer-equals': preferEquals,
  'prefer-format': preferFormat,
  'require-class': requireClass,
};

/** In ESLint's own types, so that users need no other package to read ours. */
interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string };
  rules: Record<
    'no-leak' | 'no-placeholder' | 'prefer-equals' | 'prefer-format' | 'require-class',
    Rule.RuleModule
  >;
  configs: { recommended: Linter.Config };
}

export const plugin: Plugin = {
  // ESLint's cache is keyed by the version.
  meta: { name: 'blackbar', version },
  rules: RULES as unknown as Plugin['rules'],
  configs: {
    recommended: {
      name: 'blackbar/recommended',
      plugins: {
        get blackbar() {
          return plugin;
        },
      },
      rules: {
        'blackbar/no-leak': 'error',
        'blackbar/no-placeholder': 'warn',
        'blackbar/prefer-equals': 'error',
        'blackbar/prefer-format': 'error',
      },
    },
  },
};
