// How one copy of the library recognises the objects of another (ESM beside CommonJS, or two
// versions). The symbols are registered, and what each one leads to must never change.
import type { DataClass } from './taxonomy/data-class.js';

/** On a container: a function that returns its value. */
export const VALUE: unique symbol = Symbol.for('blackbar.value');
/** On a container type's prototype: its `ContainerSpec`. */
export const SPEC: unique symbol = Symbol.for('blackbar.spec');
/** On a marked class's prototype: a getter of its `RecordPlan`. */
export const RECORD: unique symbol = Symbol.for('blackbar.record');
/** On the prototype of an object that holds secrets and has no value to redact. */
export const SEALED: unique symbol = Symbol.for('blackbar.sealed');
/** On an engine: a method that redacts any value, not only text, by a data class. */
export const REDACT_VALUE: unique symbol = Symbol.for('blackbar.redactValue');

/** Node, Bun and Deno print an object as the result of this method. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** An object with a method under this key is shown as that method's result. */
export const redactedView: unique symbol = Symbol.for('blackbar.redactedView');

/** A container as the library sees it. */
export interface Container {
  readonly [VALUE]: () => unknown;
  readonly dataClass: DataClass;
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isContainer(value: unknown): value is Container {
  return isObject(value) && value[SPEC] !== undefined;
}

/** The library's own way to a container's value. It is never exported to users. */
export function open<T = unknown>(container: object): T {
  return (container as Container)[VALUE]() as T;
}
