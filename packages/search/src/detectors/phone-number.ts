import { codeAt, digitsEnd, endOf, goesOn, holds, isDigit } from './chars.js';

/** A date, a time, a dotted address, a decimal, or a time zone and what follows it. */
const OTHER_NUMBER =
  /\+?(?:(?:19|20)\d\d([./-])[01]?\d\1[0-3]?\d\b|[0-3]?\d([./-])[0-3]?\d\2(?:19|20)\d\d\b|(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?=\d)|(?!\.?\d))){4}(?<!\.)|(?!1\.\d{10}\b|0\d)\d{1,16}\.\d{1,20}(?![\d.-]| \d))|\+(?:0\d|1[0-4])(?:00|30|45) /y;
const UNIT = / ?(?:%|(?:[mnuµ]s|s|secs?|seconds|bytes|[kKMG]i?B|times|rows)\b)|[:,/]\d/y;
const GAP = /\) ?[.-]? ?|[ \u00a0-]?\((?=\d{1,5}\))| ?[/–-] ?|[ \u00a0\u202f.\u2011]/y;
const EXTENSION = / ?(?:x|ext\.? ?)\d{1,6}\b/y;

export function withExtension(text: string, end: number): number {
  return Math.max(end, endOf(EXTENSION, text, end));
}

/**
 * Reads digits in groups from `start`, which may be at a `+` or a bracket. Returns the end of the
 * longest number that `fits` a count of digits, less a trunk prefix written `(0)`, or -1.
 */
export function numberEnd(text: string, start: number, fits: (digits: number) => boolean): number {
  let at = start;
  while (at < start + 2 && !isDigit(codeAt(text, at))) at++;
  let best = -1;
  let digits = 0;
  for (let groups = 0; groups < 9 && isDigit(codeAt(text, at)); groups++) {
    const end = digitsEnd(text, at);
    const isBracketed = codeAt(text, end) === 41 && codeAt(text, at - 1) === 40;
    if (!isBracketed || end - at > 1 || codeAt(text, at) !== 48) digits += end - at;
    if (digits > 15) break;
    if (digits > 6 && !isBracketed && fits(digits)) {
      const last = withExtension(text, end);
      if (!goesOn(text, last, 1) && !holds(UNIT, text, last)) best = last;
    }
    // Whoever writes this many digits in a row does not group the rest.
    if (end - at > 7) break;
    at = endOf(GAP, text, end);
  }
  return best < 0 || holds(OTHER_NUMBER, text, start) ? -1 : best;
}
