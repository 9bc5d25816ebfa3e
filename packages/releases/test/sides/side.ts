import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './builds.js';

const PROGRAM_TIMEOUT_MS = 120_000;

/** One build in a process of its own, since adapters patch globals. It runs programs in turn. */
export class Side {
  #process;
  #folder = scratchFolder();

  constructor(build) {
    this.build = build;
    mkdirSync(join(this.#folder, 'node_modules'));
    symlinkSync(build.root, join(this.#folder, 'node_modules/blackbar'), 'junction');
  }

  /** Gives what the program saw, as text by label. A crash or a hang is an error. */
  async run(code) {
    // The environment is empty, so that no library finds an endpoint or a key in it.
    const child = (this.#process ??= fork(join(import.meta.dirname, 'runner.js'), {
      cwd: this.#folder,
      env: { TZ: 'UTC' },
      execArgv: ['--no-warnings'],
    }));
    const finished = new AbortController();
    const { signal } = finished;
    const timer = setTimeout(() => child.kill('SIGKILL'), PROGRAM_TIMEOUT_MS);
    child.send(code);
    try {
      const [seen] = await Promise.race([
        once(child, 'message', { signal }),
        once(child, 'exit', { signal }).then(() => {
          throw new Error(`The process of ${this.build.name} crashed or hung in:\n${code}`);
        }),
      ]);
      return seen;
    } finally {
      clearTimeout(timer);
      finished.abort();
    }
  }

  close() {
    this.#process?.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
