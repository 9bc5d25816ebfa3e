import {
  audit,
  AuditError,
  problemsOf,
  toHtml,
  toJson,
  toTable,
  warningsOf,
  withPolicy,
} from '@blackbar/lint/audit';
import { summarizePolicyFile } from '@blackbar/node/policy';
import { type Command, Option } from 'commander';
import { CommandError, FOUND_PROBLEMS } from '../command-error.js';
import { print, say } from '../io/standard-streams.js';

const FORMATS = { table: toTable, json: toJson, html: toHtml };

interface AuditOptions {
  policy?: string;
  format: keyof typeof FORMATS;
}

async function run(tsconfig: string, options: AuditOptions): Promise<void> {
  // First, since a mistake in the policy is found at once and a large project takes a while.
  const policy = options.policy === undefined ? undefined : summarizePolicyFile(options.policy);
  const found = await audit(tsconfig).catch((error: unknown) => {
    throw error instanceof AuditError ? new CommandError(error.message) : error;
  });
  const inventory = policy === undefined ? found : withPolicy(found, policy);
  const problems = problemsOf(inventory);
  if (problems.length > 0) process.exitCode = FOUND_PROBLEMS;
  try {
    await print(FORMATS[options.format](inventory));
  } finally {
    await say([...warningsOf(inventory).map((warning) => `warning: ${warning}`), ...problems]);
  }
}

export function addAuditCommand(program: Command): void {
  program
    .command('audit')
    .summary("list a project's sensitive data and its exits")
    .description(
      "List a project's data classes, classified types and fields, exits and exemptions. Its source is read and never run.",
    )
    .argument('[tsconfig]', 'a tsconfig file, or its folder', 'tsconfig.json')
    .option(
      '--policy <file>',
      "show each class's redactor, and fail where policy and source disagree",
    )
    .addOption(
      new Option('--format <format>', 'what to print')
        .choices(Object.keys(FORMATS))
        .default('table'),
    )
    .action(run);
}
