// `JSON.parse` refuses Python's `NaN`, rounds a 64-bit id and forgets how a number was written.
// Each function here rewrites such words first.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import { END, isWord, JsonTokens } from './tokens.js';

/** Parsed, a text of nothing but brackets takes about a hundred times its size. */
export const MAX_PARSED = 2 ** 22;

/** A double holds every integer of so many digits. */
export const EXACT_DIGITS = 15;

/** The pattern of a valid number or literal (RFC 8259). */
export const WORD = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`;

const NOT_FINITE = /^(?:NaN|-?Infinity)$/;

function parseWith(json: string, rewrite: (word: string) => string | false): unknown {
  const tokens = new JsonTokens(json);
  let [text, copied] = ['', 0];
  for (let token; (token = tokens.next()) !== END;) {
    const word =
      isWord(token) && (NOT_FINITE.test(tokens.source) ? 'null' : rewrite(tokens.source));
    if (word === false) continue;
    text += json.slice(copied, tokens.start) + word;
    copied = tokens.end;
  }
  return JSON.parse(text + json.slice(copied));
}

/** Throws for a text that is not JSON. */
export function parseRecord(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/NaN|Infinity/.test(text)) throw error;
    return parseWith(text, () => false);
  }
}

/** The data of a text that is a JSON object or list. */
export function parsed(text: string): Fields | undefined {
  try {
    const data = text.length > MAX_PARSED ? undefined : parseRecord(text);
    return isObject(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** The text by which a number is hashed: a plain integer's own digits, else JavaScript's. */
export function textOfNumber(word: string): string {
  return /^-?\d+$/.test(word) && word !== '-0' ? word : String(Number(word));
}

/** Whether a word is a number that JavaScript would write differently, such as `1.0`. */
export const isOddNumber = (word: string): boolean => word < ':' && String(Number(word)) !== word;

const isLongInteger = (word: string): boolean =>
  word.length > EXACT_DIGITS && isOddNumber(word) && textOfNumber(word) === word;

/** The value of a number or a literal, as `parseForHashing` gives it. */
export function valueOfWord(word: string): unknown {
  if (word > ':') return word === 'false' ? false : word === 'true' || null;
  return isLongInteger(word) ? word : Number(word);
}

/**
 * Parses valid JSON, with each integer that a double cannot hold as a string of its digits. That
 * has a bigint's canonical text, and unlike a bigint is made in linear time.
 */
export function parseForHashing(json: string): unknown {
  return parseWith(json, (word) => isLongInteger(word) && `"${word}"`);
}

/** Parses valid JSON, with each odd number as a list that holds its text: `1.0` as `['1.0']`. */
export function parseSpellings(json: string): unknown {
  return parseWith(json, (word) => isOddNumber(word) && `["${word}"]`);
}
