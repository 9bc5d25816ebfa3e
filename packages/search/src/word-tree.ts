// A key is read backwards through a tree of the rules' letters, so most keys cost a step or two,
// however many rules there are.
import { isDigit, unitAt } from './characters.js';

export const SEPARATOR = 0;

/** A letter in lower case, a digit as it is, and anything else as a separator. */
export function fold(unit: number): number {
  if (unit < 128)
    return (unit | 32) >= 97 && (unit | 32) <= 122 ? unit | 32 : isDigit(unit) ? unit : SEPARATOR;
  const char = String.fromCharCode(unit);
  // Through upper case, so that both forms of sigma agree.
  return /[\p{L}\p{M}\p{N}\p{Cs}]/u.test(char)
    ? char.toUpperCase().toLowerCase().charCodeAt(0)
    : SEPARATOR;
}

const isLower = (unit: number): boolean => unit >= 97 && unit <= 122;

/** After a separator or a digit, or at a capital: `api_key`, `s3key`, `apiKey` and `APIKey`. */
function startsWord(key: string, at: number): boolean {
  const before = at === 0 ? SEPARATOR : fold(unitAt(key, at - 1));
  // Chinese, Japanese and Korean mark no word's start.
  if (before === SEPARATOR || isDigit(before) || unitAt(key, at) >= 0x3000) return true;
  if (isLower(unitAt(key, at))) return false;
  return /^(?:\P{Lu}\p{Lu}|\p{Lu}\p{Lu}\p{Ll})/u.test(key.slice(at - 1, at + 2));
}

/** A copy shares its lists, so a list is replaced and never changed. */
interface Node<T> {
  /** The tree that may change it. Any other makes a copy first. */
  readonly owner: object;
  readonly unit: number;
  /** The letters that may stand before this one, ASCII's first. Most have one, so a table would waste megabytes. */
  earlier: readonly Node<T>[];
  /** A bit for each of those that is an ASCII letter. */
  letters: number;
  /** Those of the words whose first letter this is, the last added first. */
  entries: readonly T[];
}

const bitOf = (unit: number): number => (isLower(unit) ? 1 << (unit - 97) : 0);

function bitCount(bits: number): number {
  const pairs = bits - ((bits >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** Where `unit` belongs in `earlier`: after the ASCII letters that are lower than it, or after them all. */
const indexOf = (letters: number, unit: number): number => bitCount(letters & (bitOf(unit) - 1));

function before<T>({ letters, earlier }: Node<T>, unit: number): Node<T> | undefined {
  const first = indexOf(letters, unit);
  if (isLower(unit)) return letters & bitOf(unit) ? earlier[first] : undefined;
  for (let at = first; at < earlier.length; at++)
    if (earlier[at]!.unit === unit) return earlier[at];
  return undefined;
}

const NONE: readonly never[] = [];

export class WordTree<T> {
  private readonly root: Node<T>;

  /** It starts with the words of `base`, and shares its nodes. `isStart` says where in a text words may begin. */
  constructor(
    base?: WordTree<T>,
    private readonly isStart = startsWord,
  ) {
    this.root = this.copyOf(base?.root, SEPARATOR);
  }

  add(words: string, entry: T): void {
    let node = this.root;
    for (let at = words.length - 1; at >= 0; at--) {
      const unit = fold(unitAt(words, at));
      if (unit === SEPARATOR) continue;
      const known = before(node, unit);
      const next = known?.owner === this ? known : this.copyOf(known, unit);
      if (known === undefined) {
        node.earlier = node.earlier.toSpliced(indexOf(node.letters, unit), 0, next);
        node.letters |= bitOf(unit);
      } else if (next !== known)
        node.earlier = node.earlier.map((each) => (each === known ? next : each));
      node = next;
    }
    node.entries = [entry, ...node.entries];
  }

  private copyOf(node: Node<T> | undefined, unit: number): Node<T> {
    const { letters = 0, earlier = NONE, entries = NONE } = node ?? {};
    return { owner: this, unit, earlier, letters, entries };
  }

  /** The entries whose words end at `end`, however they are spelt. The longest come first. */
  endingAt(text: string, end: number): readonly T[] {
    let found: readonly T[] = NONE;
    let node: Node<T> | undefined = this.root;
    for (let at = end - 1; at >= 0; at--) {
      const unit = fold(unitAt(text, at));
      if (unit === SEPARATOR) continue;
      node = before(node, unit);
      if (node === undefined) break;
      if (node.entries.length > 0 && this.isStart(text, at))
        found = found === NONE ? node.entries : node.entries.concat(found);
    }
    return found;
  }
}
