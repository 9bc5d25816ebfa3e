import { literal } from '../characters.js';
import { codeAt, endOf, isAlphanumeric } from './chars.js';
import type { Detector } from './detector.js';

/** A key that starts with its vendor's prefix. */
export interface KeyShape {
  readonly prefixes: readonly string[];
  /** The source of a pattern for what follows a prefix. */
  readonly rest: string;
}

export function apiKey(shapes: readonly KeyShape[]): Detector {
  const branches = shapes.map(
    ({ prefixes, rest }) => `(?:${prefixes.map(literal).join('|')})(?:${rest})`,
  );
  const key = new RegExp(`(?:${branches.join('|')})(?![A-Za-z\\d])`, 'y');
  return {
    kind: 'Credential',
    cues: shapes.flatMap(({ prefixes }) => prefixes),
    read(text, at, report) {
      // One prefix may stand inside another, as `sk_` does in `gsk_`. So a miss passes nothing over.
      const end = isAlphanumeric(codeAt(text, at - 1)) ? -1 : endOf(key, text, at);
      if (end >= 0) report(at, end);
      return end;
    },
  };
}
