// A key is read backwards through a tree of the rules' letters, so most keys cost a step or two,
// however many rules there are.
import { isDigit } from './characters.js';
import type { KeyRule } from './rules.js';

interface Node {
  readonly earlier: Map<number, Node>;
  /** The rules whose first letter this is, the last added first. */
  readonly rules: KeyRule[];
}

const NONE: readonly KeyRule[] = [];
const SEPARATOR = 0;

/** A letter in lower case, a digit as it is, and anything else as a separator. */
function fold(unit: number): number {
  if (unit < 128)
    return (unit | 32) >= 97 && (unit | 32) <= 122 ? unit | 32 : isDigit(unit) ? unit : SEPARATOR;
  const char = String.fromCharCode(unit);
  // Through upper case, so that both forms of sigma agree.
  return /[\p{L}\p{M}\p{N}\p{Cs}]/u.test(char)
    ? char.toUpperCase().toLowerCase().charCodeAt(0)
    : SEPARATOR;
}

/** After a separator or a digit, or at a capital: `api_key`, `s3key`, `apiKey` and `APIKey`. */
function startsWord(key: string, at: number): boolean {
  const before = at === 0 ? SEPARATOR : fold(key.charCodeAt(at - 1));
  if (before === SEPARATOR || isDigit(before)) return true;
  return /^(?:\P{Lu}\p{Lu}|\p{Lu}\p{Lu}\p{Ll})/u.test(key.slice(at - 1, at + 2));
}

/** The letters and digits of `words`, last first. */
function unitsOf(words: string): number[] {
  const units = Array.from({ length: words.length }, (_, at) => fold(words.charCodeAt(at)));
  return units.filter((unit) => unit !== SEPARATOR).reverse();
}

/** What is wrong with the words of a key rule, if anything. It does not quote them. */
export function keyProblem(words: unknown): string | undefined {
  if (typeof words !== 'string' || !/\p{L}/u.test(words))
    return "A key is given as its last words, such as 'api key'.";
  return words.includes('*')
    ? 'A key has no wildcards: it already matches at any depth, after any other words.'
    : undefined;
}

/** Finds the rules whose words end a key, however that is spelt. */
export class KeyMatcher {
  private readonly root: Node = { earlier: new Map(), rules: [] };
  private readonly prefixes: Node = { earlier: new Map(), rules: [] };

  constructor(rules: readonly KeyRule[]) {
    for (const rule of rules) {
      let node = rule.isPrefix ? this.prefixes : this.root;
      for (const unit of unitsOf(rule.words)) {
        if (!node.earlier.has(unit)) node.earlier.set(unit, { earlier: new Map(), rules: [] });
        node = node.earlier.get(unit)!;
      }
      node.rules.unshift(rule);
    }
  }

  /** The longest first. A number at the key's end is passed over, as in `password2` and `email[0]`. */
  rulesFor(key: string): readonly KeyRule[] {
    let end = key.length;
    while (end > 0 && fold(key.charCodeAt(end - 1)) <= 57) end--;
    let rules = this.endingAt(key, end);
    if (end < key.length) rules = [...this.endingAt(key, key.length), ...rules];
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      // Only the first of several separators, so that none is read twice.
      const isAfterWord = dot > 0 && fold(key.charCodeAt(dot - 1)) !== SEPARATOR;
      const outer = isAfterWord ? this.endingAt(key, dot, this.prefixes) : NONE;
      if (outer.length > 0) return [...rules, ...outer];
    }
    return rules;
  }

  private endingAt(key: string, end: number, root = this.root): readonly KeyRule[] {
    let rules = NONE;
    let node: Node | undefined = root;
    for (let at = end - 1; at >= 0; at--) {
      const unit = fold(key.charCodeAt(at));
      if (unit === SEPARATOR) continue;
      node = node.earlier.get(unit);
      if (node === undefined) break;
      if (node.rules.length > 0 && startsWord(key, at)) rules = [...node.rules, ...rules];
    }
    return rules;
  }
}
