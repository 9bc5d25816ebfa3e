// The conditions of the corrections to the search for copies. They go by the words that differ.
import { editsOf, gained } from './conditions.js';
import { DISTINCTIVE } from './generate/texts.js';

/** The generated values that have only common words, and the names of errors. */
export const COMMON =
  /\w*Error|required|Bearer|two(?:%20|\+)?words|(?:\/|%2F)cart|v1\.2\.3|-1\.5|\\nat|\b(?:user|plan|mobile|name|data|items)(?![a-z])/g;
/** A card's number is no token, although it has only hex digits. */
export const TOKEN = /(?:\w+:)?(?!\d{15,16}(?![\da-f]))[\da-f]{16,64}|[\w+/]{22}==/g;
export const MARKER = /\[[a-zA-Z_]+\]|\*+\w{0,4}|<\w+\/\w+:/g;

export const found = (text, pattern) => text.match(pattern) ?? [];
export const wordsOf = (text) => found(text, /[\p{L}\p{N}]+/gu);

/** The letters and digits that `fresh` shows, other than results, common words and what `old` showed. */
function newlyShown(old, fresh) {
  const rest = fresh.replace(TOKEN, ' ').replace(MARKER, ' ').replace(COMMON, ' ');
  return wordsOf(rest).filter((word) => !old.includes(word));
}

/** Whether some distinctive value stands in the clear more often today. */
export const showsMore = (d) => DISTINCTIVE.some((value) => gained(d, value) > 0);

/** Each token that is gone has given way to a common word, or to a find that it had covered. */
function keepsTokens(old, fresh) {
  const after = found(fresh, TOKEN);
  const lost = found(old, TOKEN).filter((token) => !after.includes(token));
  const freed = found(fresh, COMMON).length;
  const isWhole = after.length === 1 && fresh === after[0] && old.replace(TOKEN, '') !== '';
  return lost.length <= freed || isWhole;
}

/**
 * A result is never searched. Where strict mode's redactor shows text, 95b716b searched its result
 * in a rebuilt stack and in a template, although not in a field.
 */
function withoutShownResults({ kind, was, now }) {
  const result = /unclassified\([^)]*\)|<blackbar\/unclassified:.*?>+/.source;
  const searched = new RegExp(`${kind === 'format' ? '' : '(?<=Error: )'}(?:${result})`, 'g');
  return { was: was.replace(searched, ''), now: now.replace(searched, '') };
}

/** A key that was a copy became `[credential]`, and in a text that key then took its value too. */
const withoutTakenCounts = ({ was, now }) => ({
  was: was.replace(/(seen: \{ [^{}]*: )"?\[credential\]"? \}/, '$11 }'),
  now,
});

/** Whether today shows nothing new but common words, and no token has become another token. */
export function differsOnlyInCopies(given) {
  if (given.kind === 'runs') return false;
  const d = withoutTakenCounts(given.has('strict') ? withoutShownResults(given) : given);
  return (
    !showsMore(d) &&
    editsOf(d).every(
      ([old, fresh]) => newlyShown(old, fresh).length === 0 && keepsTokens(old, fresh),
    )
  );
}

/** Whether a find ran on from the first value of `got … for …` to the end, and all before it agrees. */
export function endedInsideValue(d) {
  const lastResult = new RegExp(`(?:${TOKEN.source}|${MARKER.source})$`);
  const start = d.was.replace(lastResult, '');
  return gained(d, ' for ') > 0 && d.now.startsWith(start);
}
