// What the preload knows of logging libraries: one row for each.
import { withRedaction as protectPino } from '@blackbar/adapters/pino';
import { withRedaction as protectWinston } from '@blackbar/adapters/winston';
import { defineHidden, isObject } from '@blackbar/classify';
import type { RedactionEngine } from '@blackbar/engine';
import type { Outlet } from './settings.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the exports of other libraries have no types here
type Exports = any;

export interface Covering {
  readonly engine: RedactionEngine;
  /** Says, once, why the library's loggers are not protected. */
  refuse(reason: string): void;
  /** Has `process.stdout` look as it would without the preload, until the result is called. */
  plainStdout(): () => void;
}

export interface Library {
  readonly name: string;
  /** The path of the module by which it is met, with forward slashes. */
  readonly file?: RegExp;
  /** For an ES module, whose loading is not seen: the registered symbol that it sets on the global object. */
  readonly global?: string;
  readonly outlet?: Outlet;
  /** Gives what the module is to export. A library with none is only warned of. */
  cover?(exports: Exports, covering: Covering): Exports;
}

function tryTo(protect: () => unknown, { refuse }: Covering): void {
  try {
    protect();
  } catch (error) {
    refuse((error as Error).message.replace(/^withRedaction\(\) /, 'Its adapter '));
  }
}

function coverPino(pino: Exports, covering: Covering): Exports {
  if (typeof pino !== 'function' || pino.symbols === undefined) return pino;
  const [major = 0, minor = 0] = String(pino.version).split('.').map(Number);
  // pino writes to a `process.stdout` that has been changed, and otherwise straight to its descriptor.
  const isKnown = major > 8 || (major === 8 && minor >= 21);
  // pino looks for a transport's file from the last ten frames of the stack, so this adds only one.
  // The arguments come third for a call, and second for `new`.
  function make(_: unknown, second: unknown, third: unknown): object {
    const args = (Array.isArray(third) ? third : second) as unknown[];
    const restore = isKnown ? covering.plainStdout() : undefined;
    let logger: object;
    try {
      logger = pino(...args) as object;
    } finally {
      restore?.();
    }
    tryTo(() => protectPino(logger, covering.engine), covering);
    return logger;
  }
  const covered = new Proxy(pino, { apply: make, construct: make });
  for (const name of ['default', 'pino']) if (pino[name] === pino) pino[name] = covered;
  return covered;
}

/** Every way to make a logger ends in `configure`. A later call must not undo the application's own engine. */
function coverWinston(Logger: Exports, covering: Covering): Exports {
  const configured = new WeakSet<object>();
  const { configure } = Logger.prototype ?? {};
  if (typeof configure !== 'function' || typeof Logger.prototype._transform !== 'function') {
    covering.refuse('It is older than winston 3.');
    return Logger;
  }
  defineHidden(Logger.prototype, 'configure', function (this: Exports, ...args: unknown[]) {
    const result: unknown = configure.apply(this, args);
    if (!configured.has(this) && Object.hasOwn(this, 'levels'))
      tryTo(() => protectWinston(this, covering.engine), covering);
    configured.add(this);
    return result;
  });
  return Logger;
}

export const LIBRARIES: readonly Library[] = [
  { name: 'pino', file: /\/pino\.js$/, outlet: 'pino', cover: coverPino },
  { name: 'winston', file: /\/lib\/winston\/logger\.js$/, outlet: 'winston', cover: coverWinston },
  // Each of these can write to a file or a server of its own.
  { name: 'bunyan', file: /\/lib\/bunyan\.js$/ },
  { name: 'log4js', file: /\/lib\/log4js\.js$/ },
  { name: 'LogTape', global: 'logtape.rootLogger' },
  { name: 'egg-logger', file: /\/egg-logger\/index\.js$/ },
  { name: 'electron-log', file: /\/electron-log\/src\/core\/Logger\.js$/ },
];

/** Whether a worker with this data is given lines that a logger has redacted: pino runs its transports in one. */
export function isGivenLines(workerData: unknown): boolean {
  return isObject(workerData) && 'stateBuf' in workerData && 'dataBuf' in workerData;
}
