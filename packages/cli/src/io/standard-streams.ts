import { fstatSync, writeFileSync } from 'node:fs';
import { CommandError } from '../command-error.js';

/** The reader has all that it wants, as `head` does. The command ends without a word. */
export class ClosedPipe extends Error {}

const WRITE_PROBLEMS: Record<string, string> = {
  ENOENT: 'its folder does not exist. Create the folder first.',
  EACCES: 'this user may not write there. Choose another place.',
  EROFS: 'the disk is read-only. Choose another place.',
  EFBIG:
    'it has reached the largest size that a file may have. Raise that limit, or split the input.',
  ENOSPC: 'the disk is full. Free some space and run it again.',
};

export function writeError(name: string, error: unknown): CommandError {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException;
  return new CommandError(`Cannot write ${name}: ${WRITE_PROBLEMS[code] ?? `${code}.`}`);
}

let isFile: boolean | undefined;

/** Writes data. It waits until that is taken, so a slow reader slows the command down. */
export async function print(data: string | Buffer): Promise<void> {
  try {
    // `process.stdout` takes a short write to a file for a whole one.
    if ((isFile ??= fstatSync(1).isFile())) return writeFileSync(1, data);
  } catch (error) {
    throw writeError('standard output', error);
  }
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === 'EPIPE' || error.code === 'ECONNRESET') reject(new ClosedPipe());
      else reject(writeError('standard output', error));
    });
  });
}

/** Writes messages, one a line. The promise tells when they are taken, and never rejects. */
export function say(messages: string | readonly string[]): Promise<void> {
  const text = [messages].flat().map((message) => `blackbar: ${message}\n`);
  return new Promise((resolve) => process.stderr.write(text.join(''), () => resolve()));
}
