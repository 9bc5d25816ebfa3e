import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { detectEncoding } from '@blackbar/node/policy';
import { CommandError } from '../command-error.js';
import { writeError } from '../io/standard-streams.js';

/** Adds `name` to a file such as `.gitignore`, which it makes if need be. Returns whether it had to. */
export function ignoreIn(file: string, name: string): boolean {
  try {
    const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
    if (bytes.length > 0 && detectEncoding(bytes) !== 'UTF-8') {
      throw new CommandError(
        `${file} is not UTF-8, so it would not keep the key out. Save it as UTF-8, and run this again.`,
      );
    }
    const text = bytes.toString();
    const lines = text.split('\n').map((line) => line.trim().replace(/^(!?)\//, '$1'));
    if (lines.lastIndexOf(name) > lines.lastIndexOf(`!${name}`)) return false;
    const end = text.includes('\r\n') ? '\r\n' : '\n';
    appendFileSync(file, `${text === '' || text.endsWith('\n') ? '' : end}${name}${end}`);
    return true;
  } catch (error) {
    throw error instanceof CommandError ? error : writeError(file, error);
  }
}
