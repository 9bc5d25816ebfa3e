import { join } from 'node:path';
import { Linter as Linter10 } from 'eslint';
import { Linter as Linter9 } from 'eslint-9';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { plugin } from '../src/eslint/index.js';

export const LINTERS = [
  [9, Linter9],
  [10, Linter10],
];

export const folder = join(import.meta.dirname, 'project');

/** One line, so that a snippet starts on line 2. */
export const PRELUDE = `import * as bb from 'blackbar';
import { Config, Contoso, Customer, Email, engine, Key, Legacy, mark, Order, reveal, Service, User } from './privacy.js';
import * as own from './functions.js';
declare const email: Email, other: Email, key: Key, order: Order, customer: Customer, user: User, flag: boolean, text: string;`.replaceAll(
  '\n',
  ' ',
);

/**
 * Compiles snippets as files of one program, against the built declarations, and gives a function
 * that lints one. A snippet that does not compile would test nothing, so it throws.
 */
export function compile(snippets, prelude = PRELUDE, settings = {}) {
  const files = new Map(snippets.map((code, at) => [code, join(folder, `snippet-${at}.ts`)]));
  const texts = new Map([...files].map(([code, file]) => [file, `${prelude}\n${code}`]));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    skipLibCheck: true,
    ...settings,
  };
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys(), join(folder, 'marks.ts')], options, host);

  return (Linter, code, rule, ...ruleOptions) => {
    const file = files.get(code);
    const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
    if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
    const config = {
      files: ['**/*.ts'],
      plugins: { blackbar: plugin },
      languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
      rules: { [`blackbar/${rule}`]: ['error', ...ruleOptions] },
    };
    const messages = new Linter({ cwd: folder }).verify(texts.get(file), config, file);
    const fixed = ({ fix: { range, text } }) =>
      (texts.get(file).slice(0, range[0]) + text + texts.get(file).slice(range[1])).slice(
        prelude.length + 1,
      );
    return messages.map((each) => ({ ...each, suggested: each.suggestions?.map(fixed) ?? [] }));
  };
}

/** One snippet a line, less blank lines and comments. */
export function lines(strings) {
  return strings.raw[0]
    .split('\n')
    .map((line) => line.trim().replace(/\\([`$])/g, '$1'))
    .filter((line) => line !== '' && !line.startsWith('//'));
}
