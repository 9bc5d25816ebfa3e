import type { Classified, Declassifiable, ValueOf } from '../core.js';
import type { Kind, Kinds } from '../values/kind.js';
import { isContainer } from '../values/protocol.js';

/** The part of `T` that is a `V`, or `V` where `T` is wider. */
type Narrowed<T, V> = [Extract<T, V>] extends [never] ? T & V : Extract<T, V>;

type Holding<C extends Classified, V> = C extends Declassifiable
  ? Declassifiable<V>
  : Classified<V>;

/** Whether `value` is a container. */
export function isClassified(value: unknown): value is Classified;
/** Whether `value` is a container of the given type. */
export function isClassified<C extends Classified>(
  value: unknown,
  type: abstract new (...args: never[]) => C,
): value is C;
export function isClassified(value: unknown, type?: unknown): boolean {
  // `values.filter(isClassified)` passes an index as the second argument.
  return isContainer(value) && (typeof type !== 'function' || value instanceof type);
}

/** Whether a container's value is of the given kind. It narrows the container's type. */
export function holds<C extends Classified, K extends Kind>(
  container: C,
  kind: K,
): container is Holding<C, Narrowed<ValueOf<C>, Kinds[K]>> & C {
  return container.kind === kind;
}
