// Standard output and standard error, which must keep the order of their lines with each other and with
// whatever else writes to the same terminal.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { outlets, type ProtectedStream, protectStream } from '@blackbar/adapters/stream';
import { defineHidden } from '@blackbar/classify';
import type { RedactionEngine } from '@blackbar/engine';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Has `first` run before each of these methods. */
function before(
  owner: object,
  names: readonly string[],
  first: (...args: unknown[]) => void,
): void {
  for (const name of names) {
    const methods = owner as Record<string, Method>;
    methods[name] = new Proxy(methods[name]!, {
      apply: (method, self, args) => (first(...args), Reflect.apply(method, self, args)),
    });
  }
}

export class StandardStreams {
  readonly #streams: ProtectedStream[];
  readonly #stdoutWrite: unknown;

  constructor(names: readonly ('stdout' | 'stderr')[], engine: RedactionEngine) {
    const isPlain = !Object.hasOwn(process.stdout, 'write');
    this.#streams = names.map((name) => protectStream(process[name], engine));
    this.#stdoutWrite = isPlain && names.includes('stdout') ? process.stdout.write : undefined;
    if (names.length === 0) return;

    for (const stream of this.#streams)
      stream.neighbours = this.#streams.filter((each) => each !== stream);
    outlets().release = () => {
      for (const stream of this.#streams) stream.releaseLines();
    };
    // No timer fires while these calls wait, and some of them end the process.
    const releaseAll = (): void => this.releaseAll();
    before(process, ['kill', 'abort'], releaseAll);
    before(childProcess, ['spawnSync', 'execSync', 'execFileSync'], releaseAll);
    before(childProcess.ChildProcess.prototype, ['spawn'], () => outlets().release!());
    before(fs, ['readSync', 'readFileSync'], (file) => {
      if (file === 0 || file === '/dev/stdin' || process.stdout.isTTY) releaseAll();
    });
    syncBuiltinESMExports();
  }

  releaseAll(): void {
    for (const stream of this.#streams) stream.releaseAll();
  }

  /** Takes our `write` from standard output, unless someone else has given it one. The result puts it back. */
  plainStdout(): () => void {
    const { stdout } = process;
    const { write } = stdout;
    if (write !== this.#stdoutWrite) return () => undefined;
    Reflect.deleteProperty(stdout, 'write');
    return () => void defineHidden(stdout, 'write', write);
  }
}
