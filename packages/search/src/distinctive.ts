// Whether a value says enough of itself for an equal text to be a copy of it, and no coincidence.
import { ALSO_NAMES, COMMON_WORDS } from './vocabulary.js';

/** Anything but ASCII words and the signs between them, or a digit joined to a word that is no version. */
const UNUSUAL = /[^\w\s.,:;/'"()?=-]|[a-z][_-]?\d(?<!\bv\d)|\d[_-]?[a-z]/i;
/** A round number, a recent year, a usual port or the loopback address. */
const USUAL_NUMBER = /(?<!\d\W?)(?:\d000|20[23]\d|8080|5432|6379|3306|127\.0\.0\.1)(?!\W?\d)/g;
const FOUR_DIGITS = /^(?:\D*\d){4}/;
/** Words with these between them make a sentence, an event's name or a route. Others make a passphrase. */
const PHRASING = /[ ./]/;
/** What a container may hold and still have no copies, if its words are common. */
const PROGRAM_WORD = /^(?:[a-z]+|(?:\/[a-z]+)+|GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|ERROR)$/;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const PREFIX = /^(?:un|re|in|dis)/;
/** Each ending, with what a word may have in its place. */
const ENDINGS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/(?:e?s|ly|able|ed|ing|ion)$/, ['', 'e']],
  [/ation$/, ['', 'e']],
  [/(?:ie[sd]|ication)$/, ['y']],
  [/(.)\1(?:ed|ing)$/, ['$1']],
];

let words: { readonly common: Set<string>; readonly names: Set<string> } | undefined;

const setOf = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

export function isCommon(word: string, mayBeName = /^[A-Z][a-z]/.test(word)): boolean {
  const { common, names } = (words ??= { common: setOf(COMMON_WORDS), names: setOf(ALSO_NAMES) });
  const lower = word.toLowerCase();
  if (common.has(lower)) return true;
  // A short stem would make `Ines` and `Reed` common words.
  const isStem = (stem: string): boolean =>
    stem.length > 2 && (common.has(stem) || (!mayBeName && names.has(stem)));
  const hasStem = (form: string): boolean =>
    isStem(form) ||
    ENDINGS.some(
      ([ending, others]) =>
        ending.test(form) && others.some((end) => isStem(form.replace(ending, end))),
    );
  return hasStem(lower) || (PREFIX.test(lower) && hasStem(lower.replace(PREFIX, '')));
}

/** Whether a text has four digits, besides those of usual numbers. */
const hasNumber = (text: string): boolean =>
  FOUR_DIGITS.test(text) && FOUR_DIGITS.test(text.replace(USUAL_NUMBER, ''));

/** False for `status`, `POST`, `/api/login` and `wrong password`. A sentence of `manyWords` is always distinctive. */
export function isDistinctive(text: string, manyWords: number): boolean {
  if (UNUSUAL.test(text) || hasNumber(text)) return true;
  const all = text.match(WORD) ?? [];
  if (all.length >= (PHRASING.test(text) ? manyWords : 3)) return true;
  return !all.every((word) => word === 'v' || isCommon(word));
}

/** The same for a container's value, which the program has declared to be data. Far fewer are spared. */
export function isDistinctiveIfTyped(text: string): boolean {
  return !PROGRAM_WORD.test(text) || !text.match(WORD)!.every((word) => isCommon(word, true));
}

const FIELD_NAME =
  /^(?=.{1,20}$)(?:[a-z_$][A-Za-z_$.-]*(?:\d{1,3}[A-Za-z_]{2,})?|[a-z]+[A-Z_.-][A-Za-z_.-]*\d)$/;

/** Whether a key could be a program's own, such as `addressLine1`. A handle or a session's id is none. */
export function isFieldName(key: string): boolean {
  return FIELD_NAME.test(key);
}
