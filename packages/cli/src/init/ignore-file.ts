import { spawnSync } from 'node:child_process';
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
    const lines = text.split('\n').map((line) => line.trimEnd().replace(/^\ufeff?\/?/, ''));
    // Any later exception, such as `!.*`, may let it in again.
    if (lines.lastIndexOf(name) > lines.findLastIndex((line) => line.startsWith('!'))) return false;
    const end = text.includes('\r\n') ? '\r\n' : '\n';
    appendFileSync(file, `${text === '' || text.endsWith('\n') ? '' : end}${name}${end}`);
    return true;
  } catch (error) {
    throw error instanceof CommandError ? error : writeError(file, error);
  }
}

/** Whether git would commit the file: it is tracked already, or `.gitignore` is a link. */
export function isOpenToGit(name: string): boolean {
  // Outside a repository the status is 128, and with no git there is none.
  return spawnSync('git', ['check-ignore', '--quiet', name], { stdio: 'ignore' }).status === 1;
}
