import { charAt, codeAt, endOfMatch, isWordPart, unitAt } from '../characters.js';
import { DOUBLE_QUOTED, type Encoding, SINGLE_QUOTED } from './encodings.js';
import type { Scan } from './scan.js';

const JSON_START = /(?:\[?\{|\[)"\w/y;

/** A quote that a template put around JSON, with no escapes: `body="{"a":1}"`. */
export function isAroundJson(text: string, at: number): boolean {
  const next = charAt(text, at + 1);
  if (charAt(text, at) !== '"' || (next !== '{' && next !== '[')) return false;
  return endOfMatch(JSON_START, text, at + 1) > 0;
}

/** Whether Python's mark for bytes or Unicode stands at `at`, as in `b'…'`. */
export function isStringMark(text: string, at: number): boolean {
  return (
    (charAt(text, at) === 'b' || charAt(text, at) === 'u') && !isWordPart(codeAt(text, at - 1))
  );
}

export function encodingOf(quote: string): Encoding {
  return quote === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
}

/**
 * Where the quote at `at` is closed, or else where its line ends. One that a word follows closes
 * nothing, as in `'O'Brien'`.
 */
export function endOfQuoted(scan: Scan, at: number): number {
  const { text, quoteEnds } = scan;
  const closer = unitAt(text, at);
  const kind = closer === 34 ? 0 : closer === 39 ? 1 : 2;
  if (at < quoteEnds[kind]!) return quoteEnds[kind]!;
  let end = at + 1;
  for (const { length } = text; end < length; end++) {
    const unit = unitAt(text, end);
    // SQL doubles a quote inside a literal.
    if (
      unit === 39 &&
      unit === closer &&
      codeAt(text, end + 1) === 39 &&
      end > at + 1 &&
      isWordPart(codeAt(text, end + 2))
    )
      end++;
    else if (unit === 10 || (unit === closer && !isWordPart(codeAt(text, end + 1)))) break;
    if (unit === 92) end++;
  }
  return (quoteEnds[kind] = Math.min(end, text.length));
}
