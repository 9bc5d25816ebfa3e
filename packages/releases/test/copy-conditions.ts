// The conditions of the corrections to the search for copies. They go by the words that differ.
import { editsOf } from './conditions.js';

/** The generated values that have only common words, and the names of errors. */
const COMMON =
  /\w*Error|required|two(?:%20|\+)?words|(?:\/|%2F)cart|v1\.2\.3|\b(?:user|plan|mobile|name|data|items)(?![a-z])/g;
const TOKEN = /(?:\w+:)?[\da-f]{16,64}|[\w+/]{22}==/g;
const MARKER = /\[[a-z_]+\]|\*+\w{0,4}|<\w+\/\w+:[^>]*>?/g;

const count = (text, pattern) => text.match(pattern)?.length ?? 0;

/** The letters and digits that `fresh` shows, other than results, common words and what `old` showed. */
function newlyShown(old, fresh) {
  const rest = fresh.replace(TOKEN, ' ').replace(MARKER, ' ').replace(COMMON, ' ');
  return (rest.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !old.includes(word));
}

/** Whether today shows nothing new but common words, and no token has become another token. */
export function differsOnlyInCopies(d) {
  return (
    d.kind !== 'runs' &&
    editsOf(d).every(([old, fresh]) => {
      const [before, after] = [old, fresh].map((text) => text.match(TOKEN) ?? []);
      const isSwapped =
        before.some((token) => !after.includes(token)) &&
        after.some((token) => !before.includes(token));
      const isWhole = fresh.replace(TOKEN, '') === '' && old.replace(TOKEN, '') !== '';
      return (
        newlyShown(old, fresh).length === 0 && (!isSwapped || isWhole || count(fresh, COMMON) > 0)
      );
    })
  );
}
