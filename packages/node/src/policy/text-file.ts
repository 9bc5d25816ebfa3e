import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { escapeControls } from '@blackbar/engine';
import { decodeText } from './encoding.js';

/** Far more than any policy or key. It stops a log or a device that was named by mistake. */
const MAX_BYTES = 4 * 2 ** 20;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'does not exist. Check its path.',
  ENOTDIR: 'does not exist. Check its path.',
  EISDIR: 'is a folder. Name a file in it.',
  EACCES: 'may not be read by this user. Check its owner and permissions.',
};

/** Words that follow a file's name. Node's own message quotes the path, which may be a key. */
export function readProblem(error: unknown): string {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException;
  return FILE_PROBLEMS[code] ?? `could not be read (${code}).`;
}

/** A sentence to add where the policy at `from` names a file that is not there. `name` may be a key. */
export function whereLooked(name: string, from: string): string {
  const folder = resolve(dirname(from));
  if (isAbsolute(name) || existsSync(resolve(folder, name))) return '';
  return ` It was looked for from ${escapeControls(folder)}.`;
}

/** Reads to the end and not to the size, which a pipe does not have. */
function readBounded(path: string): Buffer {
  const fd = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(MAX_BYTES + 1);
    let length = 0;
    for (;;) {
      const read = readSync(fd, bytes, length, bytes.length - length, null);
      length += read;
      if (read === 0 || length > MAX_BYTES) return bytes.subarray(0, length);
    }
  } finally {
    closeSync(fd);
  }
}

/** Reads a small file in UTF-8 or UTF-16. `fail` makes an error of words that follow its name. */
export function readTextFile(path: string, fail: (problem: string) => Error): string {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (error) {
    throw fail(readProblem(error));
  }
  if (bytes.length > MAX_BYTES) throw fail('is over 4 MiB. Check that it is the right file.');
  const text = decodeText(bytes);
  if (text === undefined) throw fail('is not text in UTF-8 or UTF-16. Save it as UTF-8 text.');
  return text;
}
