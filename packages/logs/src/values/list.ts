// The list of values that a user has planted, one a line.
import { MIN_LENGTH } from '@blackbar/classify';

export interface ListedValue {
  readonly text: string;
  /** Its line in the list, from 1. Reports name it by this. */
  readonly line: number;
}

/** Spaces, and the marks of no width that come along when a value is pasted. */
const BLANK = /[\s\u200b-\u200f\u202a-\u202e\u2060]/;
/** A spreadsheet saves a cell so if it has a comma or a quote. */
const QUOTED = /^"((?:[^"]|"")+)"$/;
/** Times, ports and counts hold any shorter number sooner or later. */
const MIN_DIGITS = 6;

function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && BLANK.test(text[start]!)) start++;
  while (end > start && BLANK.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** A value that is listed twice has its first line. There are no comments, as a password may start with `#`. */
export function valuesIn(list: string): ListedValue[] {
  const values = new Map<string, ListedValue>();
  for (const [at, line] of list.split(/\r\n?|\n/).entries()) {
    const cell = trimmed(line);
    const text = trimmed(QUOTED.exec(cell)?.[1]!.replaceAll('""', '"') ?? cell);
    if (text !== '' && !values.has(text)) values.set(text, { text, line: at + 1 });
  }
  return [...values.values()];
}

/** Whether a log is likely to hold a value by chance. Two characters of Chinese or Korean make a name. */
export function isTooShort({ text }: ListedValue): boolean {
  if (/[\u2e80-\ud7ff]{2}/.test(text)) return false;
  return text.length < (/^\d+$/.test(text) ? MIN_DIGITS : MIN_LENGTH);
}
