// Whether a value says enough of itself for an equal text to be a copy of it, and no coincidence.
import { ALSO_NAMES, COMMON_WORDS } from './vocabulary.js';

/** Anything but ASCII words and the signs between them, or a digit in a word that is no version. */
const UNUSUAL = /[^\w\s.,:;/'"()?=-]|[a-z]\d(?<!\bv\d)|\d[a-z]/i;
/** A round number, a recent year, a usual port or the loopback address. */
const USUAL_NUMBER = /(?<!\d\W?)(?:\d{2}00|20[23]\d|8080|5432|6379|3306|127\.0\.0\.1)(?!\W?\d)/g;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const PREFIX = /^(?:un|re|in|dis)/;
/** Each ending, with what a word may have in its place. */
const ENDINGS: readonly (readonly [RegExp, ...string[]])[] = [
  [/(?:e?s|ly|able|ed|ing|ion)$/, '', 'e'],
  [/ation$/, '', 'e'],
  [/(?:ie[sd]|ication)$/, 'y'],
  [/(.)\1(?:ed|ing)$/, '$1'],
];

let words: { readonly common: Set<string>; readonly names: Set<string> } | undefined;

function isCommon(word: string): boolean {
  const setOf = (list: string): Set<string> => new Set(list.trim().split(/\s+/));
  const { common, names } = (words ??= { common: setOf(COMMON_WORDS), names: setOf(ALSO_NAMES) });
  const lower = word.toLowerCase();
  if (common.has(lower)) return true;
  const stems = [lower, lower.replace(PREFIX, '')].flatMap((form) => [
    form,
    ...ENDINGS.flatMap(([ending, ...others]) => others.map((end) => form.replace(ending, end))),
  ]);
  const mayBeName = /^[A-Z][a-z]/.test(word);
  // A short stem would make `Ines` and `Reed` common words.
  return stems.some(
    (stem) => stem.length > 2 && (common.has(stem) || (!mayBeName && names.has(stem))),
  );
}

/** False for `status`, `POST`, `/api/login` and `wrong password`. A text of `manyWords` is always distinctive. */
export function isDistinctive(text: string, manyWords: number): boolean {
  if (UNUSUAL.test(text) || text.replace(USUAL_NUMBER, '').replace(/\D/g, '').length >= 4)
    return true;
  const all = text.match(WORD) ?? [];
  return all.length >= manyWords || !all.every((word) => word === 'v' || isCommon(word));
}
