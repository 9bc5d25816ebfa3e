export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isAlphanumeric(code: number): boolean {
  return isDigit(code) || isLetter(code);
}

/** The UTF-16 unit at `at`, or 0 outside the text, where `charCodeAt` would undo V8's optimised code. */
export function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : 0;
}

/** Where a sticky pattern's match at `at` ends, or -1. */
export function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Whether a sticky pattern, often a lookbehind, holds at `at`. */
export function holds(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

export function isHex(code: number): boolean {
  return isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);
}

/** Whether an id, a number or a decimal goes on from the digits beside `at`, in the direction of `step`. */
export function goesOn(text: string, at: number, step: 1 | -1): boolean {
  const code = codeAt(text, at);
  if (code === 45) return isAlphanumeric(codeAt(text, at + step)) || codeAt(text, at + step) === 95;
  if (code === 46) return isDigit(codeAt(text, at + step));
  return code === 95 || isAlphanumeric(code);
}

/** The end of the run of digits at `at`. */
export function digitsEnd(text: string, at: number): number {
  while (isDigit(codeAt(text, at))) at++;
  return at;
}
