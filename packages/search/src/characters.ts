import { unitAt } from '@blackbar/classify';

export { codeAt, isDigit, isLetter, isWordPart, unitAt } from '@blackbar/classify';

/** The end of a sticky pattern's match at `at`, or -1. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The first position from `at` that is no white space. */
export function skipSpace(text: string, at: number): number {
  for (const { length } = text; at < length && unitAt(text, at) <= 32;) at++;
  return at;
}

export function isQuote(char: string | undefined): boolean {
  return char === '"' || char === "'" || char === '`';
}
