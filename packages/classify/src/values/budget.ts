export const TRUNCATED = '[Truncated]';

/** Where no engine sets a limit. It stops a value whose shared parts would expand without bound. */
export const MAX_VALUES = 1_000_000;

/** A few values can hold any amount of text, so text has a limit of its own. */
const MAX_CHARACTERS = 2 ** 27;

/** How many values may be found inside the texts of one call. */
const MAX_FINDS = 10_000;

/** With fewer values left than this, a limit is exact, and nothing is given back. */
const LEAST_TO_REFILL = 1000;

/** Thrown to abandon a value that is past a limit. */
export class LimitReached extends RangeError {
  constructor() {
    super('This value is too large, so it has no canonical text.');
  }
}

/** The work that one call may still do. Every part of that call draws on the same budget. */
export class Budget {
  // Each starts as a number, so that V8 keeps it as one.
  values = 0;
  /** How many objects may nest. */
  depth = 0;
  characters = MAX_CHARACTERS;
  finds = MAX_FINDS;

  constructor(values: number, depth: number) {
    this.values = values;
    this.depth = depth;
  }

  /**
   * After one field, which began with these amounts, a tenth of each is left for the fields after it.
   * So a large body costs only itself.
   */
  refill(values: number, characters: number, finds: number): void {
    if (values >= LEAST_TO_REFILL && this.values * 10 < values)
      this.values = Math.floor(values / 10);
    if (this.characters * 10 < characters) this.characters = Math.floor(characters / 10);
    if (this.finds * 10 < finds) this.finds = Math.floor(finds / 10);
  }

  /** Pays for `count` characters, or says that too few are left. */
  spendText(count: number): boolean {
    if (count > this.characters) return false;
    this.characters -= count;
    return true;
  }
}
