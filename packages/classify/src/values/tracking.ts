// How containers reach the scope of `trackValues`. The symbol is registered, so that every copy of
// the library in a process shares the scopes, and what it leads to must never change.
import { open } from './protocol.js';

/** On the global object. */
const SCOPES: unique symbol = Symbol.for('blackbar.trackedValues');

export interface TrackedValues<Copy = unknown> {
  /** The container may still be under construction. */
  add(container: object): void;
  /** The places where a tracked value stands in `text`. */
  find(text: string): Copy[];
  /** False only if `find` would give nothing. An older copy of the library lacks it. */
  mayBeIn?(text: string): boolean;
  /**
   * Calls `add` for each tracked text. Nested scopes share their indexes of texts, so it skips an index
   * that is in `seen`, and puts the others there. False if it could not give all. An older copy of the library lacks it.
   */
  each?(seen: Set<object>, add: (text: string, copy: Omit<Copy, 'start' | 'end'>) => void): boolean;
  /** In a request's scope: where each engine keeps what its rules have taken there. */
  memory?(): Map<object, unknown> | undefined;
}

interface Scopes {
  /** Once `trackValues` has been called: its `AsyncLocalStorage`. */
  storage: { getStore(): unknown } | undefined;
  /** For each error that has left a scope: the values that were tracked there. */
  byError?: WeakMap<object, TrackedValues>;
}

let known: Scopes | undefined;

/** Kept here once it is found, since looking on the global object would double the cost of a container. */
export function scopes(): Scopes {
  if (known !== undefined) return known;
  const shared = globalThis as { [SCOPES]?: Scopes };
  // A frozen global object refuses, and this copy then has scopes of its own.
  known = shared[SCOPES] ?? { storage: undefined };
  Reflect.defineProperty(shared, SCOPES, { value: known });
  return known;
}

export function trackedValues<Copy>(): TrackedValues<Copy> | undefined {
  return scopes().storage?.getStore() as TrackedValues<Copy> | undefined;
}

export function trackedValuesOf<Copy>(error: object): TrackedValues<Copy> | undefined {
  return scopes().byError?.get(error) as TrackedValues<Copy> | undefined;
}

/** As `open`, where the value goes to the program, and so may turn up in a driver's error. */
export function openForUser<T>(container: object): T {
  trackedValues()?.add(container);
  return open(container);
}
