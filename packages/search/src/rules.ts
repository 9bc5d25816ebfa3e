import type { DataClass } from '@blackbar/classify';
import type { CueTable } from './detectors/cues.js';

/** A part of a text, in UTF-16 units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Finding extends Range {
  readonly dataClass: DataClass;
  /** As a key rule's `isFallback`. */
  readonly isFallback?: boolean;
  /** Where the words stand that announce it, if it is known by those and not by its shape. */
  readonly cue?: number;
  /** What is redacted, where the finder has undone its escapes. No other reading of them then takes its place. */
  readonly value?: string;
}

/**
 * Adds what it finds in a text to `found`, in any order. Findings may overlap. It returns true if it
 * might find more in a quoted part that is searched alone, as a pattern with `^` does.
 */
export interface Finder {
  /** It may stop once `found` has more than `limit` items. */
  (text: string, found: Finding[], limit: number): boolean;
  /** If it has these, it finds nothing in a text that has none of them. */
  readonly cues?: CueTable;
}

/** Finds the values that a library announces with words of its own. */
export interface Phrase {
  /** As a detector's. `find` is called once for a text that holds one. */
  readonly cues: readonly string[];
  /** It returns what a `Finder` does. */
  find(text: string, found: Finding[]): boolean;
}

/** Classifies each text and number below the keys that end in its words. */
export interface KeyRule {
  /** As for `classifyKey`. Among the rules that apply to a key, the longest wins, and then the last. */
  readonly words: string;
  /** The whole key must match this too. */
  readonly key?: RegExp | undefined;
  /** None for a harmless key that a shorter rule would take, such as `page token`. */
  readonly dataClass?: DataClass;
  /** Whether the class is only for a value that is not recognised as something else. */
  readonly isFallback?: boolean;
  /** Whether a value with no quotes goes on while its words start with a capital: `Jane Doe`. */
  readonly isName?: boolean;
  /** The words that a text must hold for the rule to matter in it. By default, its own. */
  readonly signs?: readonly string[] | undefined;
  /** Whether it can matter only in a text that has an object written out in it. */
  readonly needsObject?: boolean;
  /** What it makes of the object under its key, and in which of those contexts it holds. */
  readonly opens?: string | undefined;
  readonly within?: readonly string[] | undefined;
  /** Set for a preset's rule: whether it beats a user's rule that has fewer words. */
  readonly rank?: 'outranks' | 'yields';
  /** For a rule with no class: whether the class of a preset's rule further out stops here. */
  readonly describes?: boolean;
  /** Whether its words count anywhere in a key that no other rule knows. */
  readonly isAnywhere?: boolean;
  /** For a rule with no class: whether detectors leave the value, as they do a version. */
  readonly isPlain?: boolean;
  /** For the name of a marked field. Outside text its value is taken whole, or left out, as by the mark. */
  readonly field?: 'whole' | 'hidden';
  /** Whether it is for the keys that go on after its words and a dot, as `db.query.parameter.name` does. */
  readonly isPrefix?: boolean;
  /**
   * Narrows the rule. Outside an object there is no `holder`, and `value` is the value's text, or
   * `undefined` for an object or a list.
   */
  when?(
    value: unknown,
    holder: Record<string, unknown> | undefined,
    key: string,
    context?: string,
  ): boolean;
  /** The parts of a text that get the class, each on its own. With none, the whole text does. */
  parts?(text: string): readonly Range[];
}

/** What to show in place of an instance, if anything. The result is redacted in its turn. */
export type Summarizer = (value: object, isInError: () => boolean) => object | undefined;
