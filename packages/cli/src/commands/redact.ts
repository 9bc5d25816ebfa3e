import { isatty } from 'node:tty';
import { RedactionEngine, rulesOf } from '@blackbar/engine';
import { keepingOldResults } from '@blackbar/logs';
import { openPolicy } from '@blackbar/node/policy';
import type { Policy } from '@blackbar/policy';
import { recommended } from '@blackbar/preset';
import type { Command } from 'commander';
import { CommandError, FOUND_PROBLEMS } from '../command-error.js';
import { POLICY_HELP, policyPath } from '../default-policy.js';
import { inputsAt, isBeingRead, totalSize } from '../io/inputs.js';
import { Interruption } from '../io/interruption.js';
import { Progress } from '../io/progress.js';
import { print, say } from '../io/standard-streams.js';
import { writeWholeFile } from '../io/whole-file.js';
import { Notices } from '../logs/notices.js';
import { readLog, type Write } from '../logs/read-log.js';
import { keepHeapSmall } from '../logs/small-heap.js';
import { counted, Totals } from '../logs/totals.js';

interface Options {
  policy?: string;
  out?: string;
  quiet?: boolean;
  keepTokens?: boolean;
}

function likelyCause(policy: Policy | undefined, searchesText: boolean, totals: Totals): string {
  if (totals.lines === 0) return 'The input is empty.';
  if (policy === undefined || policy.recommended)
    return 'The log may be clean, or keep its data under names of its own: add those to a policy as `keyNames`.';
  const rules = [policy.paths, policy.keyNames, policy.patterns, policy.templates];
  if (!policy.unclassified && rules.every((each = {}) => Object.keys(each).length === 0))
    return 'The policy has no `recommended`, `paths`, `keyNames`, `patterns`, `templates` or `unclassified`, so nothing will be redacted.';
  return searchesText
    ? 'Check the paths and key names against a line of the log, or add "recommended": {} to the policy.'
    : 'A path starts at the top of each line. If Docker or a cloud has wrapped the records, add "searchText": true to the policy.';
}

function accountOf(totals: Totals, cause: string): string[] {
  const summary = `Read ${counted(totals.lines, 'line')}, and redacted ${counted(totals.matched, 'value')}.`;
  const warning = totals.matched === 0 ? [`Nothing matched. ${cause}`] : [];
  return [[summary, ...totals.table].join('\n'), ...totals.problemMessages, ...warning];
}

async function redact(paths: string[], options: Options): Promise<void> {
  keepHeapSmall();
  const { out, quiet } = options;
  const path = await policyPath(options.policy, quiet);
  const opened = path === undefined ? undefined : openPolicy(path);
  const keyIds = Object.values(opened?.policy.keys ?? {}).flatMap((keys) =>
    keys.flatMap(({ id }) => id?.toString() ?? []),
  );
  const rules = rulesOf(opened?.engine ?? recommended().build(), 'redact');
  const engine = RedactionEngine.of(
    keepingOldResults(rules, { keepsTokens: options.keepTokens, keyIds }),
  );
  const inputs = await inputsAt(paths);
  if (out === '') throw new CommandError('--out is empty. Give it the name of a file.');
  if (isBeingRead(out ?? 1, inputs, opened?.files ?? [])) {
    throw new CommandError(
      'The output is also an input, the policy or a key, and those are never changed. Write to another file.',
    );
  }
  if (opened === undefined && !quiet)
    await say(
      'Using the ready set-up, with no tokens. `blackbar init` makes a policy that has them.',
    );

  // Where the output is on the terminal, that is the progress.
  const progress = new Progress('Redacting', totalSize(inputs), out !== undefined || !isatty(1));
  const notices = new Notices((message) => {
    progress.clear();
    void say(message);
  });
  const totals = new Totals(quiet ? undefined : notices);
  const searchesText = rules.finders !== undefined;
  // A file under --out appears whole or not at all.
  const interruption = out === undefined ? new Interruption() : undefined;

  async function redactAll(write: Write): Promise<void> {
    let isWhole = true;
    for (const input of inputs) {
      if (!(await readLog(input, engine, write, totals, progress, interruption))) isWhole = false;
    }
    notices.stop();
    progress.clear();
    if (!quiet) await say(accountOf(totals, likelyCause(opened?.policy, searchesText, totals)));
    if (!isWhole)
      throw new CommandError(out ? 'No output file was written.' : 'The output is incomplete.');
  }

  try {
    await (out === undefined ? redactAll(print) : writeWholeFile(out, redactAll));
  } finally {
    notices.stop();
    progress.clear();
    interruption?.end();
    if (totals.hasLosses) process.exitCode = FOUND_PROBLEMS;
  }
}

export function addRedactCommand(program: Command): void {
  program
    .command('redact')
    .summary('redact logs')
    .description(
      'Redact logs by a policy, or with none by the ready set-up. The output keeps the form of the input. If anything is withheld or cut, the exit code is 1.',
    )
    .argument('[file...]', 'logs, plain or gzip; standard input for none or -')
    .option('--policy <file>', POLICY_HELP)
    .option('--out <file>', 'write to a file, which appears whole or not at all')
    .option('--quiet', 'give no account, and no message for a withheld line')
    .option(
      '--keep-tokens',
      "also leave a token's shape where a raw value could have it, as a user's id can",
    )
    .action(redact);
}
