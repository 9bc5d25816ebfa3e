// How a protected logger tells a protected stream below it that a line needs no second pass.
// The symbol is registered, so that every copy of the library in a thread shares the state.
const OUTLETS: unique symbol = Symbol.for('blackbar.outlets');

export interface Outlets {
  /** Whether what is being written just now has been redacted. */
  isRedacted: boolean;
  /** Set under `blackbar/register`. Has the standard streams write the lines that they hold, to keep the order. */
  release: (() => void) | undefined;
}

let known: Outlets | undefined;

export function outlets(): Outlets {
  if (known !== undefined) return known;
  known = (globalThis as { [OUTLETS]?: Outlets })[OUTLETS] ?? {
    isRedacted: false,
    release: undefined,
  };
  // A frozen global object refuses, and this copy then has a state of its own.
  Reflect.defineProperty(globalThis, OUTLETS, { value: known });
  return known;
}

/** Runs `write`, which passes on a line that has been redacted. */
export function writingRedacted<T>(write: () => T): T {
  const state = outlets();
  const { isRedacted } = state;
  if (!isRedacted) state.release?.();
  state.isRedacted = true;
  try {
    return write();
  } finally {
    state.isRedacted = isRedacted;
  }
}
