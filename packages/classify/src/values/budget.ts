export const TRUNCATED = '[Truncated]';

/** Where no engine sets a limit. It stops a value whose shared parts would expand without bound. */
export const MAX_VALUES = 1_000_000;

/** A few values can hold any amount of text, so text has a limit of its own. */
const MAX_CHARACTERS = 2 ** 27;

/** Thrown to abandon a value that is past a limit. */
export class LimitReached extends RangeError {
  constructor() {
    super('This value is too large, so it has no canonical text.');
  }
}

/** The work that one call may still do. Every part of that call draws on the same budget. */
export class Budget {
  characters = MAX_CHARACTERS;

  constructor(
    public values: number,
    /** How many objects may nest. */
    public depth: number,
  ) {}

  /** Pays for `count` characters, or says that too few are left. */
  spendText(count: number): boolean {
    if (count > this.characters) return false;
    this.characters -= count;
    return true;
  }
}
