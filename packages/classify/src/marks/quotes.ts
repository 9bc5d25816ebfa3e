// Finds marked values inside a longer text, in either letter case.
import { type DataClass, SECRET } from '../core.js';
import { TRUNCATED } from '../values/budget.js';
import { CopyIndex, MIN_LENGTH } from '../values/copy-index.js';
import { placeholderOf } from '../values/placeholder.js';

export type Secrecy = DataClass | 'hidden';

/** A shorter number may be a year, or another part of a date. */
const MIN_DIGITS = 6;

/** Keeps each character at its position. */
const inLowerCase = (text: string): string => text.replaceAll('İ', 'i').toLowerCase();

function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value, ...value.split(/\r?\n/)];
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return isNumber && `${value}`.length >= MIN_DIGITS ? [`${value}`] : [];
}

export class Quotes {
  readonly #index = new CopyIndex<Secrecy>();

  /** Learns each text as printers write it: whole or line by line, and with or without escapes. */
  constructor(values: Map<unknown, Secrecy>) {
    for (const [value, mark] of values) {
      for (const part of textsOf(value)) {
        for (const word of [part, JSON.stringify(part).slice(1, -1)].map(inLowerCase))
          if (word.length >= MIN_LENGTH) this.#index.set(word, mark);
      }
    }
  }

  /** The text with a placeholder for each value. */
  hiddenIn(text: string): string {
    let [shown, done] = ['', 0];
    const hide = (start: number, end: number, mark: Secrecy | undefined): void => {
      const result = mark ? placeholderOf(mark === 'hidden' ? SECRET : mark) : TRUNCATED;
      // Values that overlap share one placeholder.
      if (start >= done) shown += text.slice(done, start) + result;
      done = end;
    };
    this.#index.find(inLowerCase(text), hide, true);
    return shown + text.slice(done);
  }
}
