import { factsOf, formatStack } from '@blackbar/classify';
import { PolicyError } from '@blackbar/policy';
import { Command, CommanderError } from 'commander';
import { CommandError, FAILED } from './command-error.js';
import { addAuditCommand } from './commands/audit.js';
import { addCheckCommand } from './commands/check.js';
import { addInitCommand } from './commands/init.js';
import { addKeygenCommand } from './commands/keygen.js';
import { addRedactCommand } from './commands/redact.js';
import { addScanCommand } from './commands/scan.js';
import { addTokenCommand } from './commands/token.js';
import { ClosedPipe, say } from './io/standard-streams.js';
import { usageMessage } from './usage-message.js';

const EXIT_CODES = `
Exit codes:
  0  done
  1  done, with findings, or with problems in the input
  2  not done: a mistake in the arguments, the policy or a file`;

function createProgram(version: string): Command {
  // Commands inherit these settings, so they come first.
  const program = new Command('blackbar')
    .description(
      'Finds and redacts personal data in logs, and manages the keys and policies for that.',
    )
    .version(version)
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .addHelpText('after', EXIT_CODES);
  addScanCommand(program);
  addInitCommand(program);
  addKeygenCommand(program);
  addTokenCommand(program);
  addCheckCommand(program);
  addRedactCommand(program);
  addAuditCommand(program);
  return program;
}

function messageOf(error: unknown, command: string | undefined): string | undefined {
  if (error instanceof CommanderError) return usageMessage(error, command);
  if (error instanceof CommandError || error instanceof PolicyError) return error.message;
  // Any other message may quote what was being read.
  const { errorName, code, frames } = factsOf(error);
  return formatStack(
    `Unexpected ${errorName}${code ? ` (${code})` : ''}. Please report it.`,
    frames,
  );
}

/** Runs the command and sets `process.exitCode`. It never rejects. */
export async function main(args: readonly string[], version: string): Promise<void> {
  // A failed write is handled where it is awaited. Without a listener it would also be a crash.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

  const program = createProgram(version);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    const isDone = error instanceof CommanderError && error.exitCode === 0;
    if (isDone || error instanceof ClosedPipe) return;
    const command = program.commands.find((each) => each.name() === args[0]);
    const message = messageOf(error, command?.name());
    if (message !== undefined) await say(message);
    process.exitCode = FAILED;
  }
}
