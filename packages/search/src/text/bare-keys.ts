// Where a key with no quotes starts.
import { charAt, codeAt, endOfMatch, isLetter, isWordPart, unitAt } from '../characters.js';

const MAX_KEY = 96;
const MAX_PHRASE = 24;

const isKeySign = (char: string): boolean =>
  char === '_' || char === '.' || char === '-' || char === '%' || char === '$';

export function startOfKey(text: string, end: number): number {
  let start = end;
  for (let open = 0; start > 0 && end - start < MAX_KEY; start--) {
    const unit = unitAt(text, start - 1);
    if (isWordPart(unit) || unit > 0x3000) continue;
    const char = String.fromCharCode(unit);
    if (char === ']') open++;
    else if (char === '[' ? open-- === 0 : !isKeySign(char)) break;
  }
  return start;
}

/** Takes in the words before a key, which may be its own: `Date of birth: …`, `;User Id=…`. */
export function startOfPhrase(text: string, start: number): number {
  let from = start;
  for (const first = Math.max(start - MAX_PHRASE, 0); from > first; from--) {
    const unit = unitAt(text, from - 1);
    if (!isLetter(unit) && unit !== 32) break;
  }
  while (charAt(text, from) === ' ') from++;
  return charAt(text, from - 1) === '=' ? start : from;
}

const PORT = /(?<=(?<!\w)\[\w{1,32}\]):\d{1,5}(?!\w)/y;

/**
 * Whether a colon with no space after it joins the parts of one name, so that the part from `start` is no key:
 * in a path, in `app:auth:token` or an ARN, and in `[host]:443`.
 */
export function joinsParts(text: string, start: number, colon: number): boolean {
  const before = charAt(text, start - 1);
  if (before === '/' || before === ':') return true;
  return charAt(text, colon - 1) === ']' && endOfMatch(PORT, text, colon) > 0;
}

/** Whether `at` has such a colon between two words. No key of any format ends there. */
export function isInName(text: string, at: number): boolean {
  if (charAt(text, at) !== ':') return false;
  const isInWords = isLetter(codeAt(text, at - 1)) && isLetter(codeAt(text, at + 1));
  return isInWords && joinsParts(text, startOfKey(text, at), at);
}
