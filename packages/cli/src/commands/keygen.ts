import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { freshKeySize, HASH_NAMES, type HashName, shownName } from '@blackbar/policy';
import { Argument, type Command } from 'commander';
import { CommandError } from '../command-error.js';
import { print, writeError } from '../io/standard-streams.js';

/** As a key file holds it. */
export function freshKey(kind: HashName): string {
  return `${randomBytes(freshKeySize(kind)).toString('base64')}\n`;
}

export function writeKeyFile(path: string, text: string): void {
  let fd: number;
  try {
    // `x` fails for anything that is there, even a link to nothing.
    fd = openSync(path, 'wx', 0o600);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST')
      throw writeError(shownName(path), error);
    throw new CommandError(
      `${shownName(path)} exists, and a key is never overwritten: its tokens could not be found again. Choose a new name.`,
    );
  }
  try {
    writeFileSync(fd, text);
    fsyncSync(fd);
  } catch (error) {
    rmSync(path);
    throw writeError(shownName(path), error);
  } finally {
    closeSync(fd);
  }
}

async function keygen(kind: HashName, { out }: { out?: string }): Promise<void> {
  const text = freshKey(kind);
  if (out === '') throw new CommandError('--out is empty. Give it the name of a file.');
  if (out === undefined) await print(text);
  else writeKeyFile(out, text);
}

export function addKeygenCommand(program: Command): void {
  const kind = new Argument(
    '<kind>',
    'the redactor; use hmac or siphash for logs that leave the team',
  );
  program
    .command('keygen')
    .description('print a fresh key in base64')
    .addArgument(kind.choices(HASH_NAMES))
    .option('--out <file>', 'write it to a new file that only its owner can read')
    .action(keygen);
}
