import type { GuardOptions } from '../guard/guard.js';
import { SPEC } from '../protocol.js';
import type { DataClass } from '../taxonomy/data-class.js';
import type { Classified } from './classified.js';

/** On a container type: makes a container from a result that was never loose. */
export const WRAP: unique symbol = Symbol.for('blackbar.wrap');

/** Carries a container's value type and tag. It exists for the compiler only. */
export declare const TYPES: unique symbol;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `(n) => n.slice(-4)` compiles
export interface ClassifiedOptions<T = any> extends GuardOptions {
  /** Lets `from`, `map` and `exec` attach a label. */
  allowLabel?: boolean;
  /** Makes the text that inspection shows beside the placeholder, such as a card's last digits. */
  preview?: (value: T) => string;
  /** `false` forbids `new`, so that values come in through `from`. */
  wrap?: boolean;
}

export interface ContainerSpec extends ClassifiedOptions {
  dataClass?: DataClass;
}

export interface LabelOptions {
  /** Text that is safe to show. The container's type must have `allowLabel`. */
  label?: string;
}

/** A class that extends `Classified` and is made from one value. */
export type ContainerType<C extends Classified = Classified> = new (value: never) => C;

export type ValueOf<C extends Classified> = C[typeof TYPES]['value'];

/** What a guarded function may return to be wrapped in `C`. */
export type Fits<C extends Classified> = ValueOf<C> | PromiseLike<ValueOf<C>>;

interface Wrapper {
  [WRAP](value: unknown, label: unknown, replace: (thrown: unknown) => Error): Classified;
}

export function specOf(container: object): ContainerSpec {
  return (container as { [SPEC]: ContainerSpec })[SPEC];
}

export function requireContainerType(type: unknown, what: string): Wrapper {
  if (typeof type === 'function' && WRAP in type) return type as Wrapper;
  throw new TypeError(`${what} needs a class that extends Classified or Declassifiable.`);
}

/** A refusal to make a container. Its message is ours and holds no value, so no guard hides it. */
export class Refusal extends TypeError {}
