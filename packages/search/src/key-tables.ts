import { KeyMatcher } from './keys.js';
import type { KeyRule } from './rules.js';
import { Signs } from './text/signs.js';

/** Key rules, compiled. Tables that extend others share their memory, as all ready engines do. */
export class KeyTables {
  readonly matcher: KeyMatcher;
  readonly signs: Signs;
  readonly isEmpty: boolean;

  /** `segments` has the last key of each path, since paths go on inside text too. */
  constructor(rules: readonly KeyRule[], segments: readonly string[] = [], base?: KeyTables) {
    this.matcher = new KeyMatcher(rules, base?.matcher);
    const signsOf = (needsObject: boolean): string[] =>
      rules
        .filter((rule) => Boolean(rule.needsObject) === needsObject)
        .flatMap(({ words, signs }) => signs ?? words);
    this.signs = new Signs(signsOf(false), signsOf(true), segments, base?.signs);
    this.isEmpty = rules.length === 0 && base?.isEmpty !== false;
  }
}
