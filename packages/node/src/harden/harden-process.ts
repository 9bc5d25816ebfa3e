import { isMainThread } from 'node:worker_threads';
import { type RedactionEngine, rulesOf } from '@blackbar/engine';
import {
  protectCoreDumps,
  protectInspector,
  type Protection,
  protectReports,
  protectUncaughtErrors,
} from './protections.js';

type Protections = Readonly<
  Record<'uncaughtErrors' | 'reportEnvironment' | 'inspectorSignal' | 'coreDumps', Protection>
>;

/**
 * Prints uncaught errors and rejections through `engine`, keeps the environment out of diagnostic
 * reports, and stops SIGUSR1 from opening the inspector. Returns which protections hold on this
 * Node, each of the others with its fix. A later call replaces the engine. In a worker it does nothing.
 */
export function hardenProcess(options: { engine: RedactionEngine }): Protections {
  rulesOf(options?.engine, 'hardenProcess({ engine })');
  if (!isMainThread) {
    // A preload runs in each worker too, where an error would end a logger's transport.
    const lack = {
      holds: false,
      fix: 'Call hardenProcess() on the main thread, which covers its workers.',
    } as const;
    return {
      uncaughtErrors: lack,
      reportEnvironment: lack,
      inspectorSignal: lack,
      coreDumps: lack,
    };
  }
  return {
    uncaughtErrors: protectUncaughtErrors(options.engine),
    reportEnvironment: protectReports(),
    inspectorSignal: protectInspector(),
    coreDumps: protectCoreDumps(),
  };
}
