import type { Classified, Fits, IntoOptions } from './core.js';
import { type GuardOptions, requireFunction, type Result, type Settled } from './guard/guard.js';
import { execute } from './guard/wrap.js';
import { warnOfUnknownOptions } from './values/warnings.js';

/** Runs a one-off job, guarded, and wraps its result in the type `into`. */
export function exec<C extends Classified, R extends Fits<C>>(
  fn: () => R,
  options: IntoOptions<C> & GuardOptions,
): Settled<R, C>;
/** Runs a one-off job. Whatever it throws is replaced by a `RedactedError`. */
export function exec<R>(fn: () => R, options?: GuardOptions & { into?: undefined }): Result<R>;
export function exec(
  fn: () => unknown,
  options: Partial<IntoOptions<Classified>> & GuardOptions = {},
): unknown {
  requireFunction(fn, 'exec()');
  warnOfUnknownOptions(exec, 'exec()', options, [
    'into',
    'label',
    'errorRedactor',
    'stackRedactor',
  ]);
  return execute(fn, options, options, exec);
}
