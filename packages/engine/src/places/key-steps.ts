// Records repeat their keys, so all that follows from a key is worked out once for each place.
import { MIN_LENGTH } from '@blackbar/classify';
import { isDistinctiveIfTyped, type KeyRule } from '@blackbar/search';

/** Records can use data as keys, so few are kept, and all are dropped when there are too many. */
const MAX_KEYS = 2048;
const MAX_KEY_LENGTH = 64;

/** What a key follows in JSON text. A string's closing quote waits for it, so that the two are one piece. */
export const Before = { Brace: 0, Comma: 1, QuoteAndComma: 2 } as const;
export type Before = (typeof Before)[keyof typeof Before];

/** The JSON ahead of a value: by what comes before the key, and then again with a string's opening quote. */
export function leadsOf(key: string): string[] {
  const quoted = JSON.stringify(key);
  // Joined, so that each is one flat string.
  return [':', ':"'].flatMap((end) =>
    ['{', ',', '",'].map((start) => [start, quoted, end].join('')),
  );
}

/** One key under one place. */
export class KeyStep<Place> {
  /** Whether nothing but a copy can be found in the key itself. */
  isKeyClean = false;
  /** Whether the key is clean, and has only words that are never a copy. */
  isKeyCommon = false;
  /** The step that came next last time. It saves most look-ups. */
  next: KeyStep<Place> | undefined;
  private ownLeads: string[] | undefined;

  constructor(
    readonly from: Place,
    readonly key: string,
    /** Where the key leads, unless one of the `undecided` rules holds. */
    readonly place: Place,
    /** Whether a text or a number there is only searched, whatever it is and whatever stands beside it. */
    readonly isQuiet: boolean,
    /** The rules whose conditions must be asked about each value. */
    readonly undecided: readonly KeyRule[] | undefined,
  ) {}

  get leads(): readonly string[] {
    return (this.ownLeads ??= leadsOf(this.key));
  }

  markKeyClean(): void {
    this.isKeyClean = true;
    this.isKeyCommon = this.key.length < MIN_LENGTH || !isDistinctiveIfTyped(this.key);
  }
}

/** Bounds the steps that an engine's places remember, and guesses which comes next. */
export class KeySteps<Place> {
  private readonly tables: Map<string, KeyStep<Place>>[] = [];
  private last: KeyStep<Place> | undefined;

  guess(from: Place, key: string): KeyStep<Place> | undefined {
    const { last } = this;
    if (last === undefined) return undefined;
    const { next } = last;
    if (next !== undefined && next.key === key && next.from === from) return (this.last = next);
    return last.key === key && last.from === from ? last : undefined;
  }

  follow(step: KeyStep<Place>): KeyStep<Place> {
    if (step.key.length > MAX_KEY_LENGTH) return step;
    if (this.last !== undefined) this.last.next = step;
    return (this.last = step);
  }

  /** Adds a step to the table of its place. */
  remember(table: Map<string, KeyStep<Place>>, step: KeyStep<Place>): KeyStep<Place> {
    if (step.key.length > MAX_KEY_LENGTH) return step;
    if (this.tables.length >= MAX_KEYS) {
      for (const each of this.tables.splice(0)) each.clear();
      this.last = undefined;
    }
    this.tables.push(table.set(step.key, step));
    return step;
  }
}
