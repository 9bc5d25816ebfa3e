import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import expected from './fixtures/report.json';

// Inside the package, so that the compiled files find the built library.
const cache = join(import.meta.dirname, '../node_modules/.cache');
mkdirSync(cache, { recursive: true });
const scratch = mkdtempSync(join(cache, 'decorators-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each([
  ['standard decorators', 'decorated', {}],
  ['standard decorators without define', 'decorated', { useDefineForClassFields: false }],
  [
    'legacy decorators with define',
    'decorated',
    { experimentalDecorators: true, useDefineForClassFields: true },
  ],
  [
    'legacy decorators without define',
    'decorated',
    { experimentalDecorators: true, useDefineForClassFields: false },
  ],
  ['plain calls', 'plain-calls', {}],
])('%s compile and redact', (_name, fixture, options) => {
  const outDir = mkdtempSync(join(scratch, 'out-'));
  const program = ts.createProgram(
    [fixture, 'report'].map((name) => join(import.meta.dirname, `fixtures/${name}.ts`)),
    {
      ...options,
      outDir,
      strict: true,
      skipLibCheck: true,
      types: ['node'],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
    },
  );
  program.emit();
  expect(
    ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([]);

  writeFileSync(join(outDir, 'package.json'), '{"type":"module"}');
  writeFileSync(
    join(outDir, 'main.js'),
    `import * as program from './${fixture}.js';
     import { report } from './report.js';
     const shown = report(program);
     const wasGlobal = 'getMetadata' in Reflect;
     await import('reflect-metadata');
     const classes = [Reflect.getMetadata('blackbar:dataClass', program.Email), Reflect.getMetadata('blackbar:dataClass', program.Order.prototype, 'email')];
     console.log(JSON.stringify({ shown, wasGlobal, classes }));`,
  );
  expect(
    JSON.parse(execFileSync(process.execPath, [join(outDir, 'main.js')], { encoding: 'utf8' })),
  ).toEqual({
    shown: expected,
    wasGlobal: false,
    classes: ['contoso/customer_identifier', 'contoso/customer_identifier'],
  });
});
