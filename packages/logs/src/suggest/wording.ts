// Which words a rule may hold. A policy is committed and shared, and must fit the next customer too.
import { isDistinctive } from '@blackbar/search';
import type { Samples } from './samples.js';

export const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** Letters, with one digit at most, at the end: `v1`, `addressLine2`. */
const SPELT = /^[\p{L}\p{M}]{1,32}\d?$/u;
/** Hex, or what nobody could say. */
const RANDOM = /^[a-f]{6,}$|[b-df-hj-np-tv-xz]{6}|q[^ul]|^[^aeiouy]{5}$/i;
const PIECE = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

/** Whether a word is a number, an id or a part of a key, which no programmer wrote. */
function isId(word: string): boolean {
  if (!SPELT.test(word)) return true;
  const pieces = word.match(PIECE) ?? [];
  // Letters of random case make short pieces.
  const isOdd = (piece: string): boolean =>
    RANDOM.test(piece) || (pieces.length > 1 && piece.length < 3);
  return pieces.some((piece) => isOdd(piece) && !isCommonWord(piece));
}

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

export const isCommonWord = (word: string): boolean => !isDistinctive(word, Infinity);

export class Wording {
  /** The words of the listed values in lower case, with a space on each side. */
  private readonly ofValues: string;
  private readonly verdicts = new Map<string, boolean>();
  private readonly ofCleanLines = new Set<string>();

  constructor(private readonly samples: Samples) {
    const words = samples.search.values.flatMap(({ text }) => wordsIn(text));
    this.ofValues = ` ${words.join(' ').toLowerCase()} `;
    for (const { text } of samples.clean)
      for (const word of text.match(/\p{Lu}\p{Ll}+/gu) ?? []) this.ofCleanLines.add(word);
  }

  /** False for an id and for a part of a value. */
  allowsWord(word: string): boolean {
    if (!this.verdicts.has(word)) this.verdicts.set(word, !isId(word) && !this.isOfValue(word));
    return this.verdicts.get(word)!;
  }

  /** Also true of a word's start or end, as a program may cut a value short. A program's usual words are spared. */
  private isOfValue(word: string): boolean {
    const lower = word.toLowerCase();
    if (lower.length < 2 || isCommonWord(word)) return false;
    return this.ofValues.includes(` ${lower}`) || this.ofValues.includes(`${lower} `);
  }

  /** Whether a word in a message may be a name that was not listed, or a short id. */
  mayBeData(word: string): boolean {
    if (/\d/.test(word)) return !/^(?:v|s|ec|oauth|http|ipv)\d$/i.test(word);
    const isVerb = /^.{4,}(?:ed|ing|tion)$/.test(word);
    return (
      /^\p{Lu}\p{Ll}+$/u.test(word) &&
      !isVerb &&
      !isCommonWord(word) &&
      !this.ofCleanLines.has(word)
    );
  }

  allows(text: string): boolean {
    return (
      wordsIn(text).every((word) => this.allowsWord(word)) && !this.samples.search.isShownBy(text)
    );
  }
}
