import { builtinOf, isThenable } from '../values/objects.js';
import { isObject } from '../values/protocol.js';
import { warnOnce } from '../values/warnings.js';
import { factsOf, RedactedError } from './redacted-error.js';
import { formatStack } from './stack-frames.js';

export interface GuardOptions {
  /** Gets what was thrown, raw, and returns the error to throw in its place. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- anything can be thrown
  errorRedactor?: (error: any) => Error;
  /** Gets the true stack frames, each as `at …`, and returns those to keep. */
  stackRedactor?: (frames: string[]) => string[];
}

/** `Sync`, or a promise of it where a function's result `R` is one. `any` counts as synchronous. */
export type Settled<R, Sync> = 0 extends 1 & R
  ? Sync
  : [R] extends [never]
    ? Sync
    : R extends PromiseLike<unknown>
      ? Promise<Sync>
      : Sync;

/** A function's result, with a thenable turned into a promise. */
export type Result<R> = Settled<R, Awaited<R>>;

/** Gives the error to throw in place of a raw one. */
export type Replace = (thrown: unknown) => Error;

/** Calls a user's synchronous hook. A throw, or a result that `accept` refuses, gives `undefined`. */
export function tryHook<T>(hook: () => T, accept: (result: T) => boolean): T | undefined {
  try {
    const result = hook();
    if (accept(result)) return result;
    // An unhandled rejection would print the very text that the hook was to keep back.
    if (isThenable(result)) result.then(undefined, () => {});
  } catch {
    // The hook saw raw data, so its own error goes nowhere.
  }
  return undefined;
}

export function redactError(thrown: unknown, options: GuardOptions): Error {
  const { errorRedactor, stackRedactor } = options;
  const facts = factsOf(thrown);
  if (stackRedactor) {
    const frames = tryHook(
      () => stackRedactor([...facts.frames]),
      (result) => Array.isArray(result) && result.every((frame) => typeof frame === 'string'),
    );
    if (frames) facts.frames = frames;
    else
      warnOnce(
        Object(stackRedactor),
        'A stackRedactor threw or returned no list of strings, so the default frames were kept.',
      );
  }
  if (errorRedactor) {
    const error = tryHook(
      () => {
        const result = errorRedactor(thrown);
        // Its own frames would only point at the redactor.
        if (result !== thrown && result instanceof Error) {
          Reflect.set(
            result,
            'stack',
            formatStack(`${result.name}: ${result.message}`, facts.frames),
          );
        }
        return result;
      },
      (result) => isObject(result) && builtinOf(result) === 'error',
    );
    if (error) return error;
    warnOnce(
      Object(errorRedactor),
      'An errorRedactor threw or returned no Error, so a RedactedError was thrown.',
    );
  }
  return RedactedError.of(facts);
}

/** Runs `job`, throwing `replace(error)` for its failure, and passes its result to `finish`. */
export function guard(
  job: () => unknown,
  replace: Replace,
  finish: (result: unknown) => unknown = (result) => result,
): unknown {
  let result: unknown;
  try {
    result = job();
    if (isThenable(result)) {
      return Promise.resolve(result).then(finish, (thrown: unknown) => {
        throw replace(thrown);
      });
    }
  } catch (thrown) {
    throw replace(thrown);
  }
  return finish(result);
}

export function requireFunction(fn: unknown, call: string): void {
  if (typeof fn !== 'function')
    throw new TypeError(`${call} needs a function, such as () => value.`);
}
