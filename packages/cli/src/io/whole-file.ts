import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { shownName } from '@blackbar/policy';
import { CommandError } from '../command-error.js';
import { writeError } from './standard-streams.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Makes `path` from all that `produce` writes, or leaves it as it was. That goes to a hidden
 * file beside it, which takes its name in one step.
 */
export async function writeWholeFile(
  path: string,
  produce: (write: (data: Buffer | string) => void) => Promise<void>,
): Promise<void> {
  const name = shownName(path);
  function attempt<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw writeError(name, error);
    }
  }

  const old = attempt(() => statSync(path, { throwIfNoEntry: false }));
  // A rename would put a file in the place of a device or a pipe.
  if (old && !old.isFile())
    throw new CommandError(`${name} is not a regular file. Give --out a file's name, or use >.`);
  const target = old ? attempt(() => realpathSync(path)) : path;
  const draft = join(dirname(target), `.blackbar-${randomBytes(6).toString('hex')}.tmp`);

  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  function cleanUp(): void {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }

  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    const fd = attempt(() => openSync(draft, 'wx', old ? 0o600 : 0o666));
    try {
      if (old) attempt(() => fchmodSync(fd, old.mode & 0o777));
      await produce((data) => attempt(() => writeFileSync(fd, data)));
      attempt(() => fsyncSync(fd));
    } finally {
      attempt(() => closeSync(fd));
    }
    attempt(() => renameSync(draft, target));
  } finally {
    cleanUp();
  }
}
