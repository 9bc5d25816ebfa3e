// How containers reach the scope of `trackValues`. The symbol is registered, so that every copy of
// the library in a process shares the scopes, and what it leads to must never change.
import { open } from './protocol.js';

/** On the global object, once `trackValues` has been called: a function that gives the current scope. */
export const CURRENT_SCOPE: unique symbol = Symbol.for('blackbar.trackedValues');

export interface TrackedValues<Copy = unknown> {
  /** The container may still be under construction. */
  add(container: object): void;
  /** The places where a tracked value stands in `text`. */
  find(text: string): Copy[];
}

export function trackedValues<Copy>(): TrackedValues<Copy> | undefined {
  return (globalThis as { [CURRENT_SCOPE]?: () => TrackedValues<Copy> | undefined })[
    CURRENT_SCOPE
  ]?.();
}

/** As `open`, where the value goes to the program, and so may turn up in a driver's error. */
export function openForUser<T>(container: object): T {
  trackedValues()?.add(container);
  return open(container);
}
