import type { RedactionEngine } from '@blackbar/engine';
import {
  type Finding,
  Findings,
  type LineReader,
  type Match,
  Samples,
  scanningEngine,
  suggestRules,
  ValueReader,
  type ValueSearch,
} from '@blackbar/logs';
import { readPolicyFile } from '@blackbar/node/policy';
import { type Policy, PolicyError } from '@blackbar/policy';
import { type Command, Option } from 'commander';
import { CommandError, FOUND_PROBLEMS } from '../command-error.js';
import { policyPath } from '../default-policy.js';
import { type Input, inputsAt, isBeingRead, totalSize } from '../io/inputs.js';
import { Progress } from '../io/progress.js';
import { print, say } from '../io/standard-streams.js';
import { writeWholeFile } from '../io/whole-file.js';
import { readLog } from '../logs/read-log.js';
import { keepHeapSmall } from '../logs/small-heap.js';
import { Totals } from '../logs/totals.js';
import { htmlOf } from '../scan/html.js';
import { jsonOf, type Report, summaryOf, tableOf } from '../scan/report.js';
import { accountOf, policyTextOf, READY } from '../scan/suggestion.js';
import { searchForValuesIn } from '../scan/values-file.js';

const FORMATS = { table: tableOf, json: jsonOf, html: htmlOf };

interface Options {
  policy?: string;
  format: keyof typeof FORMATS;
  out?: string;
  values?: string;
  suggest?: boolean;
}

class ScanTotals extends Totals {
  override readonly wantsPlaces = true;
  findings = new Findings();

  override match(match: Match, line: number): void {
    this.findings.add(match, line);
  }
}

/** Reads each input. `start` gives what searches it, and a way to ask for its findings afterwards. */
async function reportOn(
  inputs: readonly Input[],
  totals: Totals,
  start: () => [RedactionEngine | LineReader, () => Finding[]],
): Promise<Report> {
  const progress = new Progress('Scanning', totalSize(inputs));
  const files: Report['files'][number][] = [];
  for (const input of inputs) {
    const before = totals.lines;
    const [searcher, findings] = start();
    const isWhole = await readLog(input, searcher, undefined, totals, progress);
    progress.clear();
    if (!isWhole) throw new CommandError('No report was written.');
    files.push({ name: input.name, lines: totals.lines - before, findings: findings() });
  }
  return { files, problems: totals.problemMessages };
}

function byRules(inputs: readonly Input[], totals: ScanTotals, policy?: Policy): Promise<Report> {
  const engine = scanningEngine(policy);
  return reportOn(inputs, totals, () => {
    totals.findings = new Findings(policy);
    return [engine, () => totals.findings.all];
  });
}

async function byValues(
  inputs: readonly Input[],
  totals: Totals,
  search: ValueSearch,
  samples?: Samples,
): Promise<Report> {
  const renamed = inputs.map((input) => ({ ...input, name: search.hidden(input.name) }));
  const report = await reportOn(renamed, totals, () => {
    const reader = new ValueReader(search, totals, samples?.reader());
    return [reader, () => reader.findings];
  });
  return { ...report, valueLines: search.values.map(({ line }) => line) };
}

async function scanWith(paths: string[], options: Options, search?: ValueSearch): Promise<void> {
  const { format, out, suggest } = options;
  const asksRules = search === undefined || suggest;
  const path = asksRules ? await policyPath(options.policy) : undefined;
  const policy = path === undefined ? undefined : readPolicyFile(path);
  const inputs = await inputsAt(paths);
  if (out === '') throw new CommandError('--out is empty. Give it the name of a file.');
  if (isBeingRead(out ?? 1, inputs, [path ?? options.policy ?? [], options.values ?? []].flat()))
    throw new CommandError(
      'The output is also an input, the list of values or the policy, and those are never changed. Write to another file.',
    );

  const totals = new ScanTotals();
  const samples = search && suggest ? new Samples(search, policy ?? READY) : undefined;
  const report = await (search
    ? byValues(inputs, totals, search, samples)
    : byRules(inputs, totals, policy));
  const suggestion = samples && suggestRules(samples);
  const text = suggestion ? policyTextOf(suggestion, path, out) : FORMATS[format](report);
  await (out === undefined ? print(text) : writeWholeFile(out, async (write) => write(text)));
  if (suggestion) await say([summaryOf(report), ...accountOf(suggestion, path !== undefined)]);
  if (report.problems.length > 0) await say(report.problems);
  if (totals.lines === 0)
    await say([
      'The input is empty, so nothing was searched. Check that the program wrote its log there.',
    ]);
  if (totals.hasLosses || report.files.some(({ findings }) => findings.length > 0))
    process.exitCode = FOUND_PROBLEMS;
}

async function scan(paths: string[], options: Options, command: Command): Promise<void> {
  if (options.suggest && options.values === undefined)
    throw new CommandError('--suggest needs to know what leaks. Add --values <file>.');
  if (
    options.suggest &&
    options.format !== 'json' &&
    command.getOptionValueSource('format') === 'cli'
  )
    throw new CommandError('--suggest prints a policy, which is JSON. Leave out --format.');
  const search = options.values === undefined ? undefined : await searchForValuesIn(options.values);
  keepHeapSmall();
  try {
    await scanWith(paths, options, search);
  } catch (error) {
    // A message may name a file, and a file may be named after a customer.
    if (search && (error instanceof CommandError || error instanceof PolicyError))
      error.message = search.hidden(error.message);
    throw error;
  }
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
    .option('--values <file>', "look only for this file's values, one a line, and ask no rule")
    .option('--suggest', 'with --values, print a policy with the rules that would remove them')
    .addOption(
      new Option('--format <format>', 'the form of the report')
        .choices(Object.keys(FORMATS))
        .default('table'),
    )
    .option('--out <file>', 'write the report to a file')
    .action(scan);
}
