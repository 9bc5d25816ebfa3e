// Records repeat their keys, so all that follows from a key is worked out once for each place.
import { MIN_LENGTH } from '@blackbar/classify';
import { isDistinctiveIfTyped, type KeyRule } from '@blackbar/search';

/** Records can use data as keys, so few are kept, and all are dropped when there are too many. */
const MAX_KEYS = 2048;
const MAX_KEY_LENGTH = 64;

/**
 * What stands before a key in JSON text. A closing quote or brace waits for the next key, and is then one
 * piece of text with it: each piece costs time when the line is joined.
 */
export const BEFORE_KEY = ['{', ',', '",', '},', '"},'] as const;

/** The JSON ahead of a value: one for each of `BEFORE_KEY`, and then again with a string's opening quote. */
export function leadsOf(key: string): string[] {
  const quoted = JSON.stringify(key);
  // Joined, so that each is one flat string.
  return [':', ':"'].flatMap((end) => BEFORE_KEY.map((start) => [start, quoted, end].join('')));
}

/** One key under one place. */
export class KeyStep<Place> {
  /** Whether nothing but a copy can be found in the key itself. */
  isKeyClean = false;
  /** Whether the key is clean, and has only words that are never a copy. */
  isKeyCommon = false;
  /** The step that came next last time. It saves most look-ups. */
  next: KeyStep<Place> | undefined;
  /** The same for the first key of an object under this one. */
  inner: KeyStep<Place> | undefined;
  /** Its `leads`, once the key is known to be shown as it is in every record. */
  fixedLeads: readonly string[] | undefined;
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

/** The steps that one place remembers. */
export class KeySteps<Place> {
  private readonly byKey = new Map<string, KeyStep<Place>>();
  private last: KeyStep<Place> | undefined;

  constructor(
    private readonly place: Place,
    /** Shared by an engine's places: one entry for each step that any of them remembers. */
    private readonly holders: KeySteps<Place>[],
    private readonly learn: (key: string) => KeyStep<Place>,
  ) {}

  of(key: string): KeyStep<Place> {
    const { last } = this;
    if (last?.key === key) return last;
    const step = last?.next?.key === key ? last.next : this.find(key);
    if (key.length > MAX_KEY_LENGTH) return step;
    if (last !== undefined) last.next = step;
    return (this.last = step);
  }

  /** The same, in a loop over an object's keys. `previous` is that of the key before, and `outer` that of the object. */
  after(previous: KeyStep<Place> | undefined, key: string, outer?: KeyStep<Place>): KeyStep<Place> {
    const guess = previous === undefined ? outer?.inner : previous.next;
    if (guess !== undefined && guess.key === key && guess.from === this.place) return guess;
    const step = this.find(key);
    if (key.length > MAX_KEY_LENGTH) return step;
    if (previous !== undefined) previous.next = step;
    else if (outer !== undefined) outer.inner = step;
    return step;
  }

  private find(key: string): KeyStep<Place> {
    if (key.length > MAX_KEY_LENGTH) return this.learn(key);
    return this.byKey.get(key) ?? this.remember(this.learn(key));
  }

  private remember(step: KeyStep<Place>): KeyStep<Place> {
    const { holders } = this;
    for (const holder of holders.length >= MAX_KEYS ? holders.splice(0) : []) {
      holder.byKey.clear();
      holder.last = undefined;
    }
    holders.push(this);
    this.byKey.set(step.key, step);
    return step;
  }
}
