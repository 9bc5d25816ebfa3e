// Each takes a UTF-16 unit, and is false for the NaN that lies past a text's ends.

export function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57;
}

/** A letter of a script that puts spaces between its words. Others have no edges to look for. */
export function isLetter(unit: number): boolean {
  return ((unit | 32) >= 97 && (unit | 32) <= 122) || (unit >= 0xc0 && unit < 0xe00);
}

export function isWordPart(unit: number): boolean {
  return isLetter(unit) || isDigit(unit);
}

/** The end of a sticky pattern's match at `at`, or -1. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The first position from `at` that is no white space. */
export function skipSpace(text: string, at: number): number {
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

export function isQuote(char: string | undefined): boolean {
  return char === '"' || char === "'" || char === '`';
}
