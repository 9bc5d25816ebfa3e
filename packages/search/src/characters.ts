import { codeAt, unitAt } from '@blackbar/classify';

export { codeAt, isDigit, isLetter, isWordPart, unitAt } from '@blackbar/classify';

/** As `text[at]`, which V8 makes slow once it has met many kinds of string. Outside the text it gives NUL. */
export function charAt(text: string, at: number): string {
  return String.fromCharCode(codeAt(text, at));
}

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

export function isQuote(char: string): boolean {
  return char === '"' || char === "'" || char === '`';
}

export function isCapital(char: string): boolean {
  const unit = unitAt(char, 0);
  return unit >= 65 && unit <= 90;
}

/** The source of a pattern that matches just `text`. */
export const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
