// How one copy of the library recognises the objects of another (ESM beside CommonJS, or two
// versions). The symbols are registered, and what each one leads to must never change.

/** On a container: a function that returns its value. */
export const VALUE: unique symbol = Symbol.for('blackbar.value');
/** On a container type's prototype: its `ContainerSpec`. */
export const SPEC: unique symbol = Symbol.for('blackbar.spec');
/** On a container type: a method that wraps the result of a guarded function. */
export const WRAP: unique symbol = Symbol.for('blackbar.wrap');
/** On a marked class's prototype: a getter of its `RecordPlan`. */
export const RECORD: unique symbol = Symbol.for('blackbar.record');
/** On the prototype of an object that holds secrets and has no value to redact. */
export const SEALED: unique symbol = Symbol.for('blackbar.sealed');
/** On a method that a mark put on a class: the class's own one that it replaced, or null. */
export const REPLACED: unique symbol = Symbol.for('blackbar.replacedToJson');
/** On an engine: a method that redacts any value, not only text, by a data class. */
export const REDACT_VALUE: unique symbol = Symbol.for('blackbar.redactValue');

/** Node, Bun and Deno print an object as the result of this method. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** An object with a method under this key is shown as that method's result. */
export const redactedView: unique symbol = Symbol.for('blackbar.redactedView');

/** All that this layer needs of a `DataClass`: its text, `taxonomy/name`. */
export interface ClassId {
  readonly id: string;
}

/** All that this layer needs of a `Classified`. */
interface Container {
  readonly [VALUE]: () => unknown;
  readonly dataClass: ClassId;
}

export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isContainer(value: unknown): value is Container {
  return isObject(value) && value[SPEC] !== undefined;
}

/** The library's own way to a container's value. It is never exported to users. */
export function open<T = unknown>(container: object): T {
  return (container as Container)[VALUE]() as T;
}

/** The class to redact a container's value by. For a type with `normalizeAs`, it is a stand-in for its own. */
export function loggedClassOf<C extends ClassId>(container: { readonly dataClass: C }): C {
  return (container as { [SPEC]?: { loggedClass?: C } })[SPEC]?.loggedClass ?? container.dataClass;
}

/** `true` on what `safe(value)` gives, which has the value in its field `value`. */
export const SAFE: unique symbol = Symbol.for('blackbar.safe');
