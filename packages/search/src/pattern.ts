import type { DataClass } from '@blackbar/classify';
import type { Finder } from './rules.js';

/** A check that throws or is async must not let a value through. */
function isCleared(check: (text: string) => unknown, match: string): boolean {
  try {
    const result = check(match);
    if (result instanceof Promise) result.catch(() => {});
    return !result;
  } catch {
    return false;
  }
}

/** Finds each match of a user's pattern that `check` accepts. */
export function patternFinder(
  pattern: RegExp,
  dataClass: DataClass,
  check: (text: string) => unknown = () => true,
): Finder {
  const global = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`);
  const seesEdges = /(?<!\[)\^|\$|\(\?<?!/.test(pattern.source);
  return (text, found, limit) => {
    if (text.search(global) < 0) return seesEdges;
    for (const { 0: match, index: start } of text.matchAll(global)) {
      if (match !== '' && !isCleared(check, match))
        found.push({ start, end: start + match.length, dataClass });
      if (found.length > limit) break;
    }
    return true;
  };
}
