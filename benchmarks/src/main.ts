import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CASES } from './cases.js';
import { chartOf } from './chart.js';
import type { Row } from './measure.js';
import { HEADING, markdownTable, type Run, terminalLine } from './report.js';

const USAGE = `Usage: npm run bench -- [CASE…] [--node PATH] [--docs]

  CASE         Runs only the cases whose name holds this: ${CASES.join(', ')}
  --node PATH  Runs them on this Node too.
  --docs       Runs them all, and rewrites the tables and the chart of docs/performance.md.`;

function runAll(node: string, cases: readonly string[]): Run {
  const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim().slice(1);
  console.log(`\nNode ${version} on ${cpus()[0]?.model}. Medians, with quartiles.\n\n${HEADING}`);
  const rows = cases.flatMap((name) => {
    const args = ['--expose-gc', '--import', 'tsx', join(import.meta.dirname, 'run-case.ts'), name];
    const output = execFileSync(node, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const found = JSON.parse(output) as Row[];
    for (const row of found) console.log(terminalLine(row));
    return found;
  });
  return { version, rows };
}

function writeDocs(runs: readonly Run[]): void {
  const docs = join(import.meta.dirname, '../../docs');
  const tables: Record<string, string> = {
    targets: markdownTable(runs, (row) => row.floor !== undefined),
    others: markdownTable(runs, (row) => row.floor === undefined),
  };
  const page = readFileSync(join(docs, 'performance.md'), 'utf8').replace(
    /(<!-- (\w+) -->)[^]*?(<!-- \/\2 -->)/g,
    (_, open: string, name: string, close: string) => `${open}\n\n${tables[name]}\n\n${close}`,
  );
  writeFileSync(join(docs, 'performance.md'), page);
  writeFileSync(join(docs, 'performance.svg'), chartOf(runs));
}

function main(): void {
  const { values, positionals } = parseArgs({
    options: {
      node: { type: 'string', multiple: true, default: [] },
      docs: { type: 'boolean' },
      help: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const isAll = values.docs || positionals.length === 0;
  const cases = CASES.filter((name) => isAll || positionals.some((part) => name.includes(part)));
  if (values.help || cases.length === 0) {
    console.log(USAGE);
    process.exitCode = values.help ? 0 : 2;
    return;
  }
  const nodes = [
    process.execPath,
    ...values.node.map((path) => resolve(process.env.INIT_CWD ?? '', path)),
  ];
  const runs = nodes.map((node) => runAll(node, cases));
  if (values.docs) writeDocs(runs);
}

main();
