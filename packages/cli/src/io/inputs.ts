import { accessSync, type BigIntStats, constants, fstatSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { isatty } from 'node:tty';
import { escapeControls } from '@blackbar/engine';
import { readProblem } from '@blackbar/node/policy';
import { shownName } from '@blackbar/policy';
import { CommandError } from '../command-error.js';
import { say } from './standard-streams.js';

const CHUNK_BYTES = 256 * 1024;

export interface Input {
  /** As messages show it. */
  readonly name: string;
  readonly stats: BigIntStats;
  /** Each chunk may be overwritten by the next. */
  chunks(): AsyncIterable<Buffer>;
}

/** Reads nothing ahead: a read that waits on a named pipe would keep the process from ending. */
async function* chunksOfFile(path: string): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const file = await open(path);
  try {
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** Checks a file before any is read, so that a slip in the last name wastes no time. `-` is stdin. */
function inputAt(path: string): Input {
  const isStdin = path === '-';
  try {
    const stats = isStdin ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    if (stats.isDirectory()) throw { code: 'EISDIR' };
    if (isStdin) return { name: 'standard input', stats, chunks: () => process.stdin };
    accessSync(path, constants.R_OK);
    return { name: escapeControls(path), stats, chunks: () => chunksOfFile(path) };
  } catch (error) {
    throw new CommandError(`${isStdin ? 'Standard input' : shownName(path)} ${readProblem(error)}`);
  }
}

/** Standard input, where there is no path. */
export async function inputsAt(paths: readonly string[]): Promise<Input[]> {
  if (paths.length === 0 && isatty(0)) await say('Reading standard input. Ctrl-D ends it.');
  return (paths.length > 0 ? paths : ['-']).map(inputAt);
}

/** The bytes in all inputs, unless one is a pipe. */
export function totalSize(inputs: readonly Input[]): number | undefined {
  if (!inputs.every(({ stats }) => stats.isFile())) return undefined;
  return inputs.reduce((sum, { stats }) => sum + Number(stats.size), 0);
}

function statsOf(file: string | number): BigIntStats | undefined {
  try {
    const options = { bigint: true } as const;
    return typeof file === 'number' ? fstatSync(file, options) : statSync(file, options);
  } catch {
    return undefined;
  }
}

/** Whether `output`, a path or a descriptor, is an input or one of `others`, under any name. */
export function isBeingRead(
  output: string | number,
  inputs: readonly Input[],
  others: readonly string[],
): boolean {
  const target = statsOf(output);
  if (!target?.isFile()) return false;
  const read = [...inputs.map(({ stats }) => stats), ...others.map(statsOf)];
  return read.some((stats) => stats?.dev === target.dev && stats.ino === target.ino);
}
