// The texts that `classifyValues` was given. They are looked for in every text of every record.
import { CopyIndex, type DataClass, isContainer, MIN_LENGTH, open } from '@blackbar/classify';
import { cutAt, Rank, type Span, spanOf, textsOf } from '@blackbar/search';

/** A line of a longer value, such as a key in PEM, is distinctive from this length up. */
const MIN_LINE = 24;
/** From this length up, a text is no part of a word by chance, and is found in `-p…` or `/bot…/send`. */
const MIN_IN_WORD = 8;

/** A stream is read line by line, so each such line of a value is looked for by itself. */
function isDistinctiveLine(line: string): boolean {
  if (line.startsWith('-----') || line.length < MIN_IN_WORD) return false;
  return line.length >= MIN_LINE || (!/\s/.test(line) && /\d/.test(line) && /[a-z]/i.test(line));
}

export interface Listed {
  readonly value: string;
  readonly dataClass: DataClass;
}

/** Checks what `classifyValues` was given. No message holds a value. */
export function listedOf(values: unknown, dataClass: DataClass): Listed[] {
  const isOne = typeof values === 'string' || isContainer(values);
  if (!isOne && typeof (values as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function')
    throw new TypeError('classifyValues() needs a list of texts, such as [process.env.API_KEY].');
  return Array.from(isOne ? [values] : (values as Iterable<unknown>), (given, at) => {
    const value = isContainer(given) ? open(given) : given;
    if (typeof value !== 'string') {
      const fix = value === undefined ? 'Check that its variable is set.' : 'Pass it as a string.';
      throw new TypeError(`classifyValues() got no text at index ${at}. ${fix}`);
    }
    if (textsOf(value).length > 0) return { value, dataClass };
    throw new RangeError(
      `classifyValues() got a text at index ${at} that would be found by chance. Each needs ${MIN_LENGTH} characters or more.`,
    );
  });
}

export class ListedValues {
  readonly #index = new CopyIndex<Listed>(MIN_IN_WORD);

  constructor(values: readonly Listed[]) {
    for (const listed of values) {
      const lines = listed.value.split(/\r?\n/).map((line) => line.trim());
      const long = lines.filter(isDistinctiveLine);
      for (const text of [...long, ...textsOf(listed.value)]) this.#index.set(text, listed);
    }
  }

  areIn(text: string): boolean {
    return this.#index.isIn(text);
  }

  find(text: string, found: Span[]): void {
    this.#index.find(text, (start, end, listed) => {
      if (listed === undefined) return void found.push(cutAt(start, text));
      const span = spanOf({ start, end }, Rank.Copy, listed.dataClass, listed.value);
      span.copyOf = 'typed';
      found.push(span);
    });
  }
}
