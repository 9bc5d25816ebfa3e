import { describe, expect, test } from 'vitest';
import { LEAKS } from '../../../test/leaks.js';
import { compile, LINTERS } from '../../../test/linting.js';
import { NO_LEAKS } from '../../../test/no-leaks.js';

const SEVERAL_LINES = `const to = email.declassify();
console.log(
  'sent',
  { to },
  order.email,
);`;

const OWN = `declare function audit(value: unknown): void;
class Trail { write(value: unknown) {} flush(value: unknown) {} }
const metrics = { tag: (value: unknown) => {} };
declare const untyped: any;
const [record, trail] = [audit, new Trail()];
import { writeFileSync } from 'node:fs';
record(order.email);
trail.write(order.email);
trail.flush(order.email);
metrics.tag(order.email);
untyped.send(order.email);
writeFileSync('log', order.email);
audit(order); trail.write(email);`;

const LONG = `let a = order.email;\n${'a += text;\n'.repeat(500)}console.log(a);`;

const ELSEWHERE = 'own.noteLater(own.contactOf(order));';

const chain = (length, body) =>
  Array.from({ length }, (_, at) => `function f${at + 1}(a: any): any { ${body(`f${at}`)} }`).join(
    '\n',
  );

/** Each function calls the one before it three times, so there are 3^40 ways through. */
const TANGLE = `function f0(a: any): any { console.log(a); return a; }
${chain(40, (f) => `return [${f}(a.left), ${f}(a.right), ${f}(a)];`)}
console.log(f40(text));
f40(order.email);`;

const lint = compile([...LEAKS, ...NO_LEAKS, SEVERAL_LINES, OWN, LONG, ELSEWHERE, TANGLE]);

test('there are as many correct programs as wrong ones', () => {
  expect(NO_LEAKS.length).toBeGreaterThanOrEqual(LEAKS.length);
});

// The search reads the compiler's tree alone, so one version of ESLint is enough for it.
describe('the search', () => {
  const [, Linter] = LINTERS[1];

  test.each(LEAKS)('reports %s', (code) => {
    expect(lint(Linter, code, 'no-leak')).toMatchObject([{ messageId: 'leak', line: 2 }]);
  });

  test.each(NO_LEAKS)('accepts %s', (code) => {
    expect(lint(Linter, code, 'no-leak')).toEqual([]);
  });
});

describe.each(LINTERS)('ESLint %i', (_, Linter) => {
  test('reports each argument at its own place, and names the source', () => {
    const fix = 'Pass its container or record instead, or redact it first.';
    expect(lint(Linter, SEVERAL_LINES, 'no-leak')).toMatchObject([
      {
        line: 5,
        column: 3,
        message: `A raw value reaches a log call, from \`declassify()\` on line 2. ${fix}`,
      },
      {
        line: 6,
        column: 3,
        message: `A raw value reaches a log call, from the marked field \`email\` on line 6. ${fix}`,
      },
    ]);
  });

  test.each([
    [[], []],
    [['audit'], [8]],
    [['Trail.write'], [9]],
    [['Trail.*'], [9, 10]],
    [
      ['metrics.tag', 'untyped.send'],
      [11, 12],
    ],
    [[{ name: 'writeFileSync', package: 'node' }], [13]],
    [[{ name: 'audit', package: 'another' }], []],
    [[{ name: 'audit', file: `snippet-${LEAKS.length + NO_LEAKS.length + 1}.ts` }], [8]],
    [[{ name: 'audit', file: 'privacy.ts' }], []],
  ])('with the sinks %j, reports the lines %j', (sinks, expected) => {
    expect(lint(Linter, OWN, 'no-leak', { sinks }).map(({ line }) => line)).toEqual(expected);
  });

  test('refuses a misspelt option', () => {
    expect(() => lint(Linter, OWN, 'no-leak', { sink: ['audit'] })).toThrow(/"sink"/);
  });
});

test('follows a value through 500 assignments', () => {
  expect(lint(LINTERS[1][1], LONG, 'no-leak')).toMatchObject([{ line: 503 }]);
});

test('names the files of a sink and a source that are elsewhere', () => {
  expect(lint(LINTERS[1][1], ELSEWHERE, 'no-leak')).toMatchObject([
    {
      line: 2,
      message: expect.stringMatching(
        /^A raw value reaches a log call at functions.ts:\d+, from the marked field `email` at functions.ts:\d+\./,
      ),
    },
  ]);
});

test('ends, and finds the leak, where calls branch through 40 functions', () => {
  expect(lint(LINTERS[1][1], TANGLE, 'no-leak')).toMatchObject([{ line: 44 }]);
});
