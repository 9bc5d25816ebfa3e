// The one matcher for copies: an index of values, to find each again as a whole word. A text is tested
// only where a value's first units stand, so the cost does not grow with the number of values.
import { codeAt, isWordPart, unitAt } from './characters.js';

/** Shorter texts are too common to be taken for copies. */
export const MIN_LENGTH = 4;

/** What the search of one text may cost. Ordinary values take a step or two for each word. */
const STEPS_PER_UNIT = 8;
const SPARE_STEPS = 8192;

/** Up to this many, comparing texts is quicker than hashing them. Most records redact only a few values. */
const FEW = 8;

/** A link in a chain, which is cheaper to start than a list. */
interface Link<T> {
  readonly text: string;
  entry: T;
  readonly earlier: Link<T> | undefined;
}

function hashAt(text: string, at: number): number {
  const high = (unitAt(text, at) << 21) ^ (unitAt(text, at + 1) << 14);
  return (high ^ (unitAt(text, at + 2) << 7) ^ unitAt(text, at + 3)) & 0x3fffffff;
}

const shortHash = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 16;

/** Two word parts side by side are inside a word. */
function isEdge(text: string, at: number): boolean {
  return !isWordPart(codeAt(text, at - 1)) || !isWordPart(codeAt(text, at));
}

export class CopyIndex<T> {
  size = 0;
  private last: Link<T> | undefined;
  /** Once there are more than a few. */
  private byText: Map<string, Link<T>> | undefined;
  /** By the hash of a text's start: the lengths of those texts, and a bit for each one's last unit. */
  private lengths: Map<number, Map<number, number>> | undefined;
  /** The last text that is in `lengths`. */
  private indexed: Link<T> | undefined;
  /** A bit for each text's first unit. */
  private firsts = 0;
  private shortest = 2 ** 30 - 1;
  /** For a search inside words, which tests every position: whether a text's start has this short hash. */
  private readonly starts: Uint8Array | undefined;

  /** A text of `inWordsFrom` units or more is also found inside a word. */
  constructor(private readonly inWordsFrom?: number) {
    this.starts = inWordsFrom === undefined ? undefined : new Uint8Array(2 ** 16);
  }

  get(text: string): T | undefined {
    return this.linkOf(text)?.entry;
  }

  private linkOf(text: string): Link<T> | undefined {
    if (this.byText !== undefined) return this.byText.get(text);
    let link = this.last;
    while (link !== undefined && link.text !== text) link = link.earlier;
    return link;
  }

  /** `text` has at least `MIN_LENGTH` units. */
  set(text: string, entry: T): void {
    const known = this.linkOf(text);
    if (known !== undefined) return void (known.entry = entry);
    this.last = { text, entry, earlier: this.last };
    if (text.length < this.shortest) this.shortest = text.length;
    if (++this.size <= FEW) return;
    if (this.byText !== undefined) return void this.byText.set(text, this.last);
    this.byText = new Map();
    for (let link: Link<T> | undefined = this.last; link !== undefined; link = link.earlier)
      this.byText.set(link.text, link);
  }

  forEach(visit: (text: string, entry: T) => void): void {
    for (let link = this.last; link !== undefined; link = link.earlier)
      visit(link.text, link.entry);
  }

  /** False only if `text` holds no copy. */
  mayBeIn(text: string): boolean {
    return text.length >= this.shortest && this.firstIn(text) < text.length;
  }

  /** No copy starts before this. It is the text's length where there is none. */
  private firstIn(text: string): number {
    if (this.size > FEW) return 0;
    const { length } = text;
    let first = length;
    for (let link = this.last; link !== undefined; link = link.earlier) {
      const at = link.text.length <= length ? text.indexOf(link.text) : -1;
      if (at >= 0 && at < first) first = at;
    }
    return first;
  }

  /** As `mayBeIn`, and as exact for any number of texts. */
  isIn(text: string): boolean {
    if (this.size <= FEW) return this.mayBeIn(text);
    let isFound = false;
    this.find(text, () => (isFound = true));
    return isFound;
  }

  private index(): Map<number, Map<number, number>> {
    const all = (this.lengths ??= new Map());
    for (let link = this.last; link !== this.indexed; link = link!.earlier) {
      const { text } = link!;
      const { length } = text;
      const hash = hashAt(text, 0);
      let lengths = all.get(hash);
      if (lengths === undefined) all.set(hash, (lengths = new Map()));
      lengths.set(length, (lengths.get(length) ?? 0) | (1 << unitAt(text, length - 1)));
      this.firsts |= 1 << unitAt(text, 0);
      if (this.starts) this.starts[shortHash(hash)] = 1;
    }
    this.indexed = this.last;
    return all;
  }

  /** The entries of all texts that stand anywhere in `text`, also inside a word or inside one another. */
  allIn(text: string): Set<T> {
    const found = new Set<T>();
    if (!this.mayBeIn(text)) return found;
    const all = this.index();
    const { firsts } = this;
    for (let start = 0, last = text.length - this.shortest; start <= last; start++) {
      const lengths = firsts & (1 << unitAt(text, start)) && all.get(hashAt(text, start));
      if (!lengths) continue;
      for (const [length, lasts] of lengths) {
        const end = start + length;
        if (end > text.length || !(lasts & (1 << unitAt(text, end - 1)))) continue;
        const entry = this.get(text.slice(start, end));
        if (entry !== undefined) found.add(entry);
      }
    }
    return found;
  }

  /**
   * Calls `found` for the longest copy at each place. None starts inside another, unless `overlaps`. If the values are
   * so alike that this would take more than linear time, the rest of the text comes with no entry.
   */
  find(
    text: string,
    found: (start: number, end: number, entry: T | undefined) => void,
    overlaps = false,
  ): void {
    const last = text.length - this.shortest;
    const first = last < 0 ? 0 : this.firstIn(text);
    if (first > last) return;
    const all = this.index();
    const { firsts, starts, inWordsFrom } = this;
    let steps = SPARE_STEPS + STEPS_PER_UNIT * text.length;
    for (let start = first, done = 0; start <= last; start++) {
      if ((firsts & (1 << unitAt(text, start))) === 0) continue;
      if (starts ? starts[shortHash(hashAt(text, start))] === 0 : !isEdge(text, start)) continue;
      const lengths = all.get(hashAt(text, start));
      if (lengths === undefined) continue;
      let longest = Math.max(start, done);
      let entry: T | undefined;
      for (const [length, lasts] of lengths) {
        const end = start + length;
        if (end > text.length) continue;
        steps--;
        if (end <= longest || !(lasts & (1 << unitAt(text, end - 1)))) continue;
        const mayBeInWord = inWordsFrom !== undefined && length >= inWordsFrom;
        if (!mayBeInWord && !(isEdge(text, end) && isEdge(text, start))) continue;
        steps -= length >> 3;
        const known = this.get(text.slice(start, end));
        if (known === undefined) continue;
        entry = known;
        longest = end;
      }
      if (entry !== undefined) {
        found(start, longest, entry);
        done = longest;
        if (!overlaps) start = longest - 1;
      }
      if (steps < 0) return found(start, text.length, undefined);
    }
  }
}
