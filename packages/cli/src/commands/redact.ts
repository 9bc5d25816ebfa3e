import { isatty } from 'node:tty';
import { openPolicy, readProblem } from '@blackbar/node/policy';
import type { RedactionEngine } from '@blackbar/redact';
import type { Command } from 'commander';
import { CommandError, FOUND_PROBLEMS } from '../command-error.js';
import { type Input, inputAt, isBeingRead, totalSize } from '../io/inputs.js';
import { Progress } from '../io/progress.js';
import { print, say } from '../io/standard-streams.js';
import { unpack, UnreadableInput } from '../io/unpack.js';
import { writeWholeFile } from '../io/whole-file.js';
import { type Batch, LogRedactor } from '../jsonl/log-redactor.js';

interface Options {
  policy: string;
  out?: string;
}

type Write = (bytes: Buffer) => void | Promise<void>;

async function* counted(input: Input, progress: Progress): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of input.chunks()) {
      progress.advance(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw new UnreadableInput(readProblem(error));
  }
}

/** Returns whether the input could be read to its end. */
async function redactInput(
  input: Input,
  engine: RedactionEngine,
  progress: Progress,
  write: Write,
): Promise<boolean> {
  async function emit({ output, messages, withheld }: Batch): Promise<void> {
    if (withheld > 0) process.exitCode = FOUND_PROBLEMS;
    if (messages.length > 0) {
      progress.clear();
      await say(messages.map((message) => `${input.name}: ${message}`));
    }
    if (output.length > 0) await write(output);
  }

  const log = new LogRedactor(engine);
  let problem: string | undefined;
  try {
    for await (const chunk of unpack(counted(input, progress))) await emit(log.push(chunk));
  } catch (error) {
    if (!(error instanceof UnreadableInput)) throw error;
    problem = error.message;
  }
  await emit(log.end());
  if (problem === undefined) return true;
  progress.clear();
  await say(`${input.name} ${problem}`);
  return false;
}

async function redact(paths: string[], options: Options): Promise<void> {
  const { out } = options;
  const { policy, engine, files } = openPolicy(options.policy);
  const inputs = (paths.length > 0 ? paths : ['-']).map(inputAt);
  if (out === '') throw new CommandError('--out is empty. Give it the name of a file.');
  if (isBeingRead(out ?? 1, inputs, files)) {
    throw new CommandError(
      'The output is also an input, the policy or a key, and those are never changed. Write to another file.',
    );
  }
  const classifies = [policy.paths, policy.keyNames, policy.patterns].some(
    (rules = {}) => Object.keys(rules).length > 0,
  );
  if (!classifies && !policy.recommended && !policy.unclassified) {
    await say(
      'The policy has no `recommended`, `paths`, `keyNames`, `patterns` or `unclassified`, so nothing will be redacted.',
    );
  }
  if (paths.length === 0 && isatty(0)) await say('Reading standard input. Ctrl-D ends it.');

  // Where the output is on the terminal, that is the progress.
  const hasRoom = isatty(2) && (out !== undefined || !isatty(1)) && process.env.TERM !== 'dumb';
  const progress = new Progress(totalSize(inputs), hasRoom);

  async function redactAll(write: Write): Promise<void> {
    let isWhole = true;
    for (const input of inputs)
      if (!(await redactInput(input, engine, progress, write))) isWhole = false;
    if (!isWhole)
      throw new CommandError(out ? 'No output file was written.' : 'The output is incomplete.');
  }

  try {
    await (out === undefined ? redactAll(print) : writeWholeFile(out, redactAll));
  } finally {
    progress.clear();
  }
}

export function addRedactCommand(program: Command): void {
  program
    .command('redact')
    .summary('redact JSON Lines logs by a policy')
    .description(
      'Redact JSON Lines logs by a policy, under the keys now in force. A line that is not JSON becomes a marker, and the exit code is 1.',
    )
    .argument('[file...]', 'logs, plain or gzip; standard input for none or -')
    .requiredOption('--policy <file>', 'the policy')
    .option('--out <file>', 'write to a file, which appears whole or not at all')
    .action(redact);
}
