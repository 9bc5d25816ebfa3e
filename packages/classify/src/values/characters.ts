// V8 stores strings in many ways. Once a line of code has met five of them, `text.charCodeAt`,
// `text[at]` and `text.length` are looked up anew each time, and a loop takes five times as long.
const { charCodeAt } = String.prototype;

/** The UTF-16 unit at `at`, for a loop that stays inside the text. One call outside slows them all. */
export function unitAt(text: string, at: number): number {
  return charCodeAt.call(text, at);
}

/** The unit at `at`, or 0 outside the text. */
export function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? unitAt(text, at) : 0;
}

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
