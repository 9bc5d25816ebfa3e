// Finds marked values inside a longer text, in one pass however many there are.
import { type DataClass, SECRET } from '../core.js';
import { placeholderOf } from '../values/placeholder.js';

export type Secrecy = DataClass | 'hidden';

/** A shorter text is too often the same by chance. */
export const MIN_LENGTH = 4;

/** A shorter number may be a year, or another part of a date. */
const MIN_DIGITS = 6;

const INSIDE_WORD = /^[\p{L}\p{N}]{2}/u;

/** Keeps each character at its position. */
const inLowerCase = (text: string): string => text.replaceAll('İ', 'i').toLowerCase();

function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value, ...value.split(/\r?\n/)];
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return isNumber && `${value}`.length >= MIN_DIGITS ? [`${value}`] : [];
}

export class Quotes {
  readonly #marks = new Map<string, Secrecy>();
  /** The lengths of the values, by how they start. */
  readonly #lengths = new Map<string, Set<number>>();

  /** Learns each text as printers write it: whole or line by line, and with or without escapes. */
  constructor(values: Map<unknown, Secrecy>) {
    for (const [value, mark] of values) {
      for (const part of textsOf(value)) {
        for (const word of [part, JSON.stringify(part).slice(1, -1)].map(inLowerCase)) {
          if (word.length < MIN_LENGTH) continue;
          const start = word.slice(0, MIN_LENGTH);
          this.#marks.set(word, mark);
          this.#lengths.set(start, (this.#lengths.get(start) ?? new Set()).add(word.length));
        }
      }
    }
  }

  /** The text with a placeholder for each value. */
  hiddenIn(text: string): string {
    const lower = inLowerCase(text);
    const isEdge = (at: number): boolean => !INSIDE_WORD.test(text.slice(at - 1, at + 1));
    let [shown, done] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      for (const length of this.#lengths.get(lower.slice(at, at + MIN_LENGTH)) ?? []) {
        const end = at + length;
        const mark =
          end > done && isEdge(at) && isEdge(end) && this.#marks.get(lower.slice(at, end));
        if (!mark) continue;
        // Values that overlap share one placeholder.
        if (at >= done)
          shown += text.slice(done, at) + placeholderOf(mark === 'hidden' ? SECRET : mark);
        done = end;
      }
    }
    return shown + text.slice(done);
  }
}
