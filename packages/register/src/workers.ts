// A worker inherits the flag, except where it has options or an environment of its own. Nor does Node run
// an `--import` for one that is made from source text. Those are given the preload here.
import { syncBuiltinESMExports } from 'node:module';
import threads, { SHARE_ENV, type WorkerOptions } from 'node:worker_threads';
import { nodeOptionsWith } from './settings.js';

function withPreload(options: WorkerOptions, preload: string): WorkerOptions {
  const { env = process.env, execArgv } = options;
  const inheritsEnv = env === SHARE_ENV || options.env === undefined;
  if (inheritsEnv && !execArgv && !options.eval) return options;
  if (execArgv || env === SHARE_ENV)
    return { ...options, execArgv: ['--require', preload, ...(execArgv ?? process.execArgv)] };
  return { ...options, env: { ...env, NODE_OPTIONS: nodeOptionsWith(preload, env?.NODE_OPTIONS) } };
}

export function coverWorkers(preload: string, warn: (message: string) => void): void {
  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, [file, options], subclass) {
      const make = (given: unknown): object => Reflect.construct(Worker, [file, given], subclass);
      try {
        return make(withPreload(options ?? {}, preload));
      } catch (error) {
        // Node refuses to be handed some options that it lets a worker inherit.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
        const worker = make(options);
        warn('A worker made from source text may not be protected. Give the flag as --require.');
        return worker;
      }
    },
  });
  syncBuiltinESMExports();
}
