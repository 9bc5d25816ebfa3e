// Marks that leave a class's JSON, and so all that stores or sends it, as it was.
import { type DataClass, requireDataClass } from '../core.js';
import { withNormalizeAs } from '../normalizing.js';
import { warnOfUnknownOptions } from '../values/warnings.js';
import { type FieldDecorator, markField } from './field-decorator.js';

/** Logs a field as a value of this data class. JSON, clones and drivers still see the value itself. */
export function loggedAs(dataClass: DataClass): FieldDecorator;
/** The same, for a value that is normalised as a `Standard` kind before its class's hash. */
export function loggedAs(
  dataClass: DataClass,
  options: { normalizeAs?: DataClass },
): FieldDecorator;
export function loggedAs(
  dataClass: DataClass,
  options?: { normalizeAs?: DataClass },
): FieldDecorator {
  requireDataClass(dataClass, '@loggedAs');
  warnOfUnknownOptions(dataClass, '@loggedAs', options ?? {}, ['normalizeAs']);
  const mark = withNormalizeAs(dataClass, options?.normalizeAs, '@loggedAs');
  return (target: unknown, keyOrContext: unknown, descriptor?: PropertyDescriptor) =>
    markField('@loggedAs', { mark, isLogOnly: true }, target, keyOrContext, descriptor);
}

/** Leaves a field out of logs, key and all. JSON, clones and drivers still see it. */
export const notLogged: FieldDecorator = (
  target: unknown,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
) => markField('@notLogged', { mark: 'hidden', isLogOnly: true }, target, keyOrContext, descriptor);
