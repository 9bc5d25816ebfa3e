import type { Classified } from '../containers/classified.js';
import {
  type ContainerType,
  type Fits,
  type LabelOptions,
  requireContainerType,
  WRAP,
} from '../containers/spec.js';
import { warnOfUnknownOptions, warnOnce } from '../warnings.js';
import { guard, type GuardOptions, redactError, requireFunction, type Settled } from './guard.js';

export interface IntoOptions<C extends Classified> extends LabelOptions {
  /** The container type that wraps the result. */
  into: ContainerType<C>;
}

/** A function's result, with a thenable turned into a promise. */
export type Result<R> = Settled<R, Awaited<R>>;

/** Runs a guarded job for `exec` in either form. `subject` is what a warning is given once for. */
export function execute(
  job: () => unknown,
  { into, label }: Partial<IntoOptions<Classified>>,
  guardOptions: GuardOptions,
  subject: object,
): unknown {
  const replace = (thrown: unknown): Error => redactError(thrown, guardOptions);
  if (into !== undefined) {
    const type = requireContainerType(into, 'The option `into`');
    return guard(job, replace, (result) => type[WRAP](result, label, replace));
  }
  if (label !== undefined) warnOnce(subject, 'exec() ignores a label unless it is given `into`.');
  return guard(job, replace);
}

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
