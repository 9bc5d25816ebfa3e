// Puts the result of a guarded function into a container, so that it is never loose.
import { defineHidden, typeNameOf } from '../values/objects.js';
import { SPEC, WRAP } from '../values/protocol.js';
import { warnOnce } from '../values/warnings.js';
import { guard, type GuardOptions, redactError, type Replace } from './guard.js';

export const LABEL: unique symbol = Symbol.for('blackbar.label');

/** A refusal to make a container. Its message is ours and holds no value, so no guard hides it. */
export class Refusal extends TypeError {}

/** The type that `construct` is making. Its constructor may run although it has `wrap: false`. */
export let typeUnderGuard: unknown;

interface Wrapper {
  [WRAP](value: unknown, label: unknown, replace: Replace): object;
}

export function requireContainerType(type: unknown, what: string): Wrapper {
  if (typeof type === 'function' && WRAP in type) return type as Wrapper;
  throw new TypeError(`${what} needs a class that extends Classified or Declassifiable.`);
}

/** Guards a container's constructor, since that of a subclass may throw an error with the value. */
export function construct<C extends { [SPEC]: { allowLabel?: boolean } }>(
  type: unknown,
  make: () => C,
  label: unknown,
  replace: Replace,
): C {
  const outer = typeUnderGuard;
  let container: C;
  try {
    typeUnderGuard = type;
    container = make();
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : replace(thrown);
  } finally {
    typeUnderGuard = outer;
  }
  if (label === undefined) return container;
  if (typeof label === 'string' && container[SPEC].allowLabel === true) {
    defineHidden(container, LABEL, label);
  } else {
    warnOnce(
      type as object,
      `${typeNameOf(container)} dropped a label. A label must be a string, and its type needs @classified(dataClass, { allowLabel: true }).`,
    );
  }
  return container;
}

/** Runs a guarded job for `exec` in either form. `subject` is what a warning is given once for. */
export function execute(
  job: () => unknown,
  { into, label }: { into?: unknown; label?: unknown },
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
