import { Findings, type Match, scanningEngine } from '@blackbar/logs';
import { readPolicyFile } from '@blackbar/node/policy';
import { type Command, Option } from 'commander';
import { CommandError, FOUND_PROBLEMS } from '../command-error.js';
import { policyPath } from '../default-policy.js';
import { inputsAt, isBeingRead, totalSize } from '../io/inputs.js';
import { Progress } from '../io/progress.js';
import { print, say } from '../io/standard-streams.js';
import { writeWholeFile } from '../io/whole-file.js';
import { readLog } from '../logs/read-log.js';
import { keepHeapSmall } from '../logs/small-heap.js';
import { Totals } from '../logs/totals.js';
import { htmlOf } from '../scan/html.js';
import { jsonOf, type Report, tableOf } from '../scan/report.js';

const FORMATS = { table: tableOf, json: jsonOf, html: htmlOf };

interface Options {
  policy?: string;
  format: keyof typeof FORMATS;
  out?: string;
}

class ScanTotals extends Totals {
  override readonly wantsPlaces = true;
  findings = new Findings();

  override match(match: Match, line: number): void {
    this.findings.add(match, line);
  }
}

async function scan(paths: string[], { format, out, ...options }: Options): Promise<void> {
  keepHeapSmall();
  const path = await policyPath(options.policy);
  const policy = path === undefined ? undefined : readPolicyFile(path);
  const inputs = await inputsAt(paths);
  if (out === '') throw new CommandError('--out is empty. Give it the name of a file.');
  if (isBeingRead(out ?? 1, inputs, path === undefined ? [] : [path]))
    throw new CommandError(
      'The output is also an input or the policy, and those are never changed. Write to another file.',
    );

  const engine = scanningEngine(policy);
  const progress = new Progress('Scanning', totalSize(inputs));
  const totals = new ScanTotals();
  const files: Report['files'][number][] = [];
  for (const input of inputs) {
    const before = totals.lines;
    totals.findings = new Findings(policy);
    const isWhole = await readLog(input, engine, undefined, totals, progress);
    progress.clear();
    if (!isWhole) throw new CommandError('No report was written.');
    files.push({ name: input.name, lines: totals.lines - before, findings: totals.findings.all });
  }

  const report = { files, problems: totals.problemMessages };
  const text = FORMATS[format](report);
  await (out === undefined ? print(text) : writeWholeFile(out, async (write) => write(text)));
  if (report.problems.length > 0) await say(report.problems);
  if (totals.lines === 0)
    await say([
      'The input is empty, so nothing was searched. Check that the program wrote its log there.',
    ]);
  if (totals.hasLosses || files.some(({ findings }) => findings.length > 0))
    process.exitCode = FOUND_PROBLEMS;
}

export function addScanCommand(program: Command): void {
  program
    .command('scan')
    .summary('show what is leaking in logs')
    .description(
      'Search logs for personal data and credentials, and print where each kind is, never a value. If there is any, or a line could not be searched, the exit code is 1.',
    )
    .argument('[file...]', 'logs, plain or gzip; standard input for none or -')
    .option(
      '--policy <file>',
      'a policy whose rules and exemptions are added; ./blackbar.json by default',
    )
    .addOption(
      new Option('--format <format>', 'the form of the report')
        .choices(Object.keys(FORMATS))
        .default('table'),
    )
    .option('--out <file>', 'write the report to a file')
    .action(scan);
}
