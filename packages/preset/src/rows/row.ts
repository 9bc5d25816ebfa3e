// The ready set-up's knowledge is rows of data. The prefilters, the table in docs/rules.md and a test of
// each example are made from them.
import type { PARTS } from '../reading/parts.js';
import type { READERS } from '../reading/readers.js';
import type { StandardKind } from '../standard.js';
import type { CHECKS } from './checks.js';

/** The name of a check in checks.ts, or a pattern that the value's text must match. */
export type Check = keyof typeof CHECKS | RegExp;

/**
 * A text, or a record. What the row takes stands between « and ». So that no secret scanner trips on the
 * source, `‹36›` stands for 36 letters and digits, `‹x36›` for hex digits and `‹A36›` for capitals and digits.
 */
export type Example = string | object;

interface Row {
  readonly takes?: readonly Example[];
  readonly leaves?: readonly Example[];
}

/** What a key makes of the object under it. Below a key that a row takes, that is the row's kind. */
export type Context =
  StandardKind | 'person' | 'role' | 'bearer' | 'machine' | 'name' | 'tool' | 'turn' | 'verdicts';

/** Lists are written with commas. Among the rows that hold for a key, the most words win, and then the last. */
export interface KeyRow extends Row {
  /** The last words of keys, however those are spelt. */
  readonly words: string;
  /** With none, the row keeps a shorter one from the key, or only `opens` a context. */
  readonly kind?: StandardKind;
  /** The whole key must match. */
  readonly key?: RegExp;
  /** All must hold for the value. */
  readonly value?: readonly Check[];
  /** These must hold too in loose text, where machines write far more pairs than programs have fields. */
  readonly inText?: readonly Check[];
  /** It holds only for a field of an object, also of one that is written out in a text. */
  readonly isField?: true;
  /** One of these keys must stand beside it. */
  readonly beside?: string;
  readonly notBeside?: string;
  /** One of these keys must stand beside it, with a value that matches. */
  readonly sibling?: readonly [keys: string, value: RegExp];
  readonly opens?: Context;
  /** It holds only directly inside one of these contexts. */
  readonly within?: readonly Context[];
  /** Each of these parts of the value is taken on its own. */
  readonly parts?: keyof typeof PARTS;
  /**
   * - `fallback`: a value that is recognised as something else keeps that class.
   * - `name`: a value with no quotes goes on while its words start with a capital.
   * - `prefix`: the key goes on after the words and a dot.
   * - `anywhere`: the words stand anywhere in the key.
   * - `plain`: detectors leave the value.
   * - `description`: the value only describes the object around it, whose class stops here.
   */
  readonly is?: 'fallback' | 'name' | 'prefix' | 'anywhere' | 'plain' | 'description';
  /** Its words are too common to be worth reading a text for. Another row's words stand near them. */
  readonly isCommon?: true;
  /** It beats a user's own rule that has fewer words. Give no new row this: it would change their tokens. */
  readonly outranks?: true;
}

/** A place in a text, which a library or a protocol announces with words of its own. */
export interface PlaceRow extends Row {
  readonly source: string;
  /** `UserContent` is only for a value that is not recognised as something else. */
  readonly kind: StandardKind;
  /** One of these stands in each text that has the place. Case is ignored, and `0` is any digit. */
  readonly cues: readonly string[];
  /** The text must also match this. */
  readonly requires?: RegExp;
  /** With neither `until` nor `read`, the first group that takes part is the value. */
  readonly pattern: RegExp;
  /** The value follows the pattern, and ends here. With `read`, that reads an object or a list instead. */
  readonly until?: RegExp;
  /** The reader of the values that follow the pattern. */
  readonly read?: keyof typeof READERS;
  readonly value?: readonly Check[];
}

/** A key that starts with one of its vendor's prefixes. `rest` is a pattern, and `example` matches it. */
export type VendorRow = readonly [vendor: string, prefixes: string, rest: string, example: string];
