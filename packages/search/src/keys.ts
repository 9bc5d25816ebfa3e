import { unitAt } from './characters.js';
import type { KeyRule } from './rules.js';
import { fold, SEPARATOR, WordTree } from './word-tree.js';

const NONE: readonly KeyRule[] = [];
const SHORTEST_ANYWHERE = 7;

/** What is wrong with the words of a key rule, if anything. It does not quote them. */
export function keyProblem(words: unknown): string | undefined {
  if (typeof words !== 'string' || !/\p{L}/u.test(words))
    return "A key is given as its last words, such as 'api key'.";
  return words.includes('*')
    ? 'A key has no wildcards: it already matches at any depth, after any other words.'
    : undefined;
}

const onlyOpens = ({ dataClass, opens }: KeyRule): boolean => !dataClass && opens !== undefined;

/** Finds the rules whose words end a key, however that is spelt. */
export class KeyMatcher {
  private readonly endings: WordTree<KeyRule>;
  private readonly prefixes: WordTree<KeyRule>;
  private readonly anywhere: readonly KeyRule[];

  /** The rules come after those of `base`. */
  constructor(rules: readonly KeyRule[], base?: KeyMatcher) {
    this.endings = new WordTree(base?.endings);
    this.prefixes = new WordTree(base?.prefixes);
    this.anywhere = [...rules.filter((rule) => rule.isAnywhere), ...(base?.anywhere ?? [])];
    for (const rule of rules)
      if (!rule.isAnywhere) (rule.isPrefix ? this.prefixes : this.endings).add(rule.words, rule);
  }

  /** In the order in which they are tried: the longest first. */
  rulesFor(key: string): readonly KeyRule[] {
    const rules = this.namedBy(key);
    const own = rules.findIndex(({ rank }) => rank === undefined);
    if (own > 0) return rules.filter(({ rank }, at) => at >= own || rank === 'outranks');
    if (own === 0 || key.length < SHORTEST_ANYWHERE) return rules;
    const lower = key.toLowerCase();
    const inside = this.anywhere.filter(
      ({ words }) => lower.includes(words) && !lower.endsWith(words),
    );
    return inside.length === 0 ? rules : [...rules, ...inside];
  }

  /** A number at the key's end is passed over, as in `password2` and `email[0]`. */
  private namedBy(key: string): readonly KeyRule[] {
    let end = key.length;
    while (end > 0 && fold(unitAt(key, end - 1)) <= 57) end--;
    let rules = this.endings.endingAt(key, end);
    if (end < key.length) rules = [...this.endings.endingAt(key, key.length), ...rules];
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      // Only the first of several separators, so that none is read twice.
      const isAfterWord = dot > 0 && fold(unitAt(key, dot - 1)) !== SEPARATOR;
      const outer = isAfterWord ? this.prefixes.endingAt(key, dot) : NONE;
      if (outer.length > 0) return [...rules.filter((rule) => !onlyOpens(rule)), ...outer];
    }
    return rules;
  }
}

/** Whether `rule` can hold for this whole key, in a context that `isHere` accepts. Its value is not asked. */
export function fitsKey(rule: KeyRule, key: string, isHere: (context: string) => boolean): boolean {
  return (rule.within?.some(isHere) ?? true) && (rule.key?.test(key) ?? true);
}
