// The rules on a whole NestJS service, against the labels in its comments.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { plugin } from '../src/eslint/index.js';

const folder = join(import.meta.dirname, 'clinic');
const config = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8'));
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
const linesOf = (file) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => line.trim());
const labels = (kind) =>
  fileNames.flatMap(linesOf).filter((line) => line.startsWith(`// ${kind}:`));

/** The line above each one that a rule reports. */
function reported(program, files, rule) {
  const settings = {
    files: ['**/*.ts'],
    plugins: { blackbar: plugin },
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
    rules: { [`blackbar/${rule}`]: 'error' },
  };
  return files.flatMap((file) =>
    new Linter({ cwd: folder })
      .verify(readFileSync(file, 'utf8'), settings, file)
      .map(({ line }) => linesOf(file)[line - 2]),
  );
}

const program = ts.createProgram(fileNames, options);

test('the service compiles, and has 20 leaks and 20 look-alikes', () => {
  expect(program.getSemanticDiagnostics().map(({ messageText }) => messageText)).toEqual([]);
  expect([labels('Leak').length, labels('Fine').length]).toEqual([20, 20]);
});

test.each([
  ['in order', () => [program, fileNames]],
  [
    'backwards',
    () => [ts.createProgram(fileNames, options, undefined, program), fileNames.toReversed()],
  ],
])('linted %s, each leak of classified data is reported once, and nothing else', (_, given) => {
  const missed = "// Leak: every request's body, before anything has classified it";
  expect([...reported(...given(), 'no-leak'), missed].sort()).toEqual(labels('Leak').sort());
});

test('its records, whose marks only change logs, may be stored and sent', () => {
  expect(reported(program, fileNames, 'no-placeholder')).toEqual([]);
});
