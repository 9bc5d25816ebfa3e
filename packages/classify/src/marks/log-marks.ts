// Marks that leave a class's JSON, and so all that stores or sends it, as it was.
import { type DataClass, requireDataClass } from '../core.js';
import { type FieldDecorator, markField } from './field-decorator.js';

/** Logs a field as a value of this data class. JSON, clones and drivers still see the value itself. */
export function loggedAs(dataClass: DataClass): FieldDecorator {
  requireDataClass(dataClass, '@loggedAs');
  return (target: unknown, keyOrContext: unknown, descriptor?: PropertyDescriptor) =>
    markField('@loggedAs', { mark: dataClass, isLogOnly: true }, target, keyOrContext, descriptor);
}

/** Leaves a field out of logs, key and all. JSON, clones and drivers still see it. */
export const notLogged: FieldDecorator = (
  target: unknown,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
) => markField('@notLogged', { mark: 'hidden', isLogOnly: true }, target, keyOrContext, descriptor);
