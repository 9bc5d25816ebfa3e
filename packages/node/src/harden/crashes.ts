import { errorMonitor, type EventEmitter } from 'node:events';
import { writeSync } from 'node:fs';
import { defineHidden, isObject } from '@blackbar/classify';
import type { RedactionEngine } from '@blackbar/engine';
import { crashText } from './crash-text.js';

/** On `process`, so that a second call, or a second copy of the library, replaces the first. */
const UNINSTALL = Symbol.for('blackbar.uninstallCrashHandlers');

const RETRY_MS = 10;
const MAX_RETRIES = 500;

/** `process.stderr` may queue a write, which the exit that follows would lose. */
function writeToStderr(text: string): void {
  let rest = Buffer.from(text);
  for (let retries = 0; rest.length > 0 && retries < MAX_RETRIES;) {
    try {
      rest = rest.subarray(writeSync(2, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      retries++;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Node's exit code where an 'uncaughtException' listener throws. */
const HANDLER_FAILED = 7;

function exit(code: number): never {
  try {
    process.exit(code);
  } catch {
    // An 'exit' listener threw, and Node would print that raw. A second call runs no listener.
    process.exit();
  }
}

/** The test that Node applies to the reason of a rejection. */
function isErrorLike(reason: unknown): reason is Error {
  return isObject(reason) && Object.hasOwn(reason, 'stack');
}

/** A mistake in a module's source holds no data, and only Node's own report says where it is. */
function isBadSource(thrown: unknown): boolean {
  return (
    thrown instanceof SyntaxError &&
    /^[^\n]*\n {4}at (?:compileSourceTextModule|ModuleLoader\.moduleStrategy) \(node:internal\//.test(
      String(thrown.stack),
    )
  );
}

/**
 * Prints through `engine` whatever Node would have printed as it died, and exits as Node would.
 * What the application handles itself stays handled.
 */
export function printCrashes(engine: RedactionEngine, rejectionsAreFatal: boolean): void {
  const reasons = new WeakMap<object, unknown>();
  const fromWorkers = new WeakSet<object>();
  /** Whether the next 'uncaughtException' is Node's own, and not one that the program emits. */
  let isDying = false;

  // Unlike an 'error' listener, a monitor leaves the error unhandled.
  function onWorker(worker: EventEmitter): void {
    worker.on(errorMonitor, (thrown: unknown) => isObject(thrown) && fromWorkers.add(thrown));
  }

  function originalOf(thrown: Error): unknown {
    if (reasons.has(thrown)) return reasons.get(thrown);
    // Where a worker threw no error, Node makes one with that `context`, and quotes it in the message.
    const context = Object.getOwnPropertyDescriptor(Object(thrown), 'context')?.value;
    return fromWorkers.has(context) ? context : thrown;
  }

  function crash(thrown: Error, code: number): void {
    try {
      const value = originalOf(thrown);
      const text = crashText(value, engine, fromWorkers.has(value as object));
      writeToStderr(text);
      // Node writes no report for an error that a listener took.
      if (process.report.reportOnUncaughtException)
        process.report.writeReport(Object.assign(new Error(), { stack: text }));
    } finally {
      exit(code);
    }
  }

  // Error reporters such as Sentry leave the exit to any other 'uncaughtException' listener that
  // they see. So ours is added only at the last moment, and only where there is no other.
  function onUncaught(thrown: unknown): void {
    if (isBadSource(thrown)) return;
    isDying = true;
    if (process.listenerCount('uncaughtException') === 0)
      process.once('uncaughtException', (error) => crash(error, 1));
  }

  // Node would turn a reason that is no error into text, which the engine could not classify.
  function onRejection(reason: unknown): void {
    const error = isErrorLike(reason)
      ? reason
      : Object.assign(new Error('A promise was rejected with a value that is no error.'), {
          code: 'ERR_UNHANDLED_REJECTION',
        });
    reasons.set(error, reason);
    if (process.hasUncaughtExceptionCaptureCallback()) throw error;
    const emitter: EventEmitter = process;
    emitter.emit('uncaughtExceptionMonitor', error, 'unhandledRejection');
    emitter.emit('uncaughtException', error, 'unhandledRejection');
  }

  // Not a listener: frameworks count those to see whether a rejection is handled, and Next hides some.
  let isOn = rejectionsAreFatal;
  const { emit } = process as EventEmitter;
  defineHidden(process, 'emit', function (this: EventEmitter, ...args: Parameters<typeof emit>) {
    if (isDying && args[0] === 'uncaughtException') {
      isDying = false;
      try {
        return emit.apply(this, args);
      } catch (thrown) {
        // A listener that logs the error and throws it again.
        crash(thrown as Error, HANDLER_FAILED);
      }
    }
    const isHandled = emit.apply(this, args);
    if (isHandled || !isOn || args[0] !== 'unhandledRejection') return isHandled;
    onRejection(args[1]);
    return true;
  });

  const state = process as { [UNINSTALL]?: () => void };
  state[UNINSTALL]?.();
  process.on('uncaughtExceptionMonitor', onUncaught).on('worker', onWorker);
  defineHidden(process, UNINSTALL, () => {
    isOn = false;
    process.off('uncaughtExceptionMonitor', onUncaught).off('worker', onWorker);
  });
}
