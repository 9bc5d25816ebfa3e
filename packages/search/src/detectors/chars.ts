import { codeAt, isDigit, unitAt } from '../characters.js';

export { codeAt, endOfMatch as endOf, isDigit, unitAt } from '../characters.js';

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isAlphanumeric(code: number): boolean {
  return isDigit(code) || isLetter(code);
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
  for (const { length } = text; at < length && isDigit(unitAt(text, at));) at++;
  return at;
}
