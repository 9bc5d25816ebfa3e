// Most log text has structure, and no key in it that a rule names. One quick pass shows that, and
// spares reading the structure. A property test holds a search with this equal to one without.
import { isLetter, unitAt } from '../characters.js';
import { fold, WordTree } from '../word-tree.js';
import { isInName } from './bare-keys.js';
import type { TextPlace } from './span.js';

// A character's kind is one of these, or 0.
const [AFTER_KEY, ESCAPE, QUERY, PLUS, AT] = [1, 2, 3, 4, 5];

/** Each of these is a sign, wherever it stands. */
export const ESCAPES = '%\\\x1b';

const BY_KIND = [':="\'`.[>', ESCAPES, '?&#', '+', '@'];

/** A text with none of these has no key with a value, and no escape. The others matter only beside one. */
export const SIGN_CHARACTERS = ':="\'`[>%\\\x1b&';

const KINDS = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, unit) => BY_KIND.findIndex((chars) => chars.includes(String.fromCharCode(unit))) + 1,
);

const NONE: readonly boolean[] = [];

/** A tail is a text's last three letters, in five bits each. */
const TAILS = 2 ** 15;

/** Which tails may be those of a key. It spares most words a look in the trees. */
function tailsOf(signs: readonly string[]): Uint8Array {
  const tails = new Uint8Array(TAILS);
  for (const words of signs) {
    const letters = words.split('').map((char) => fold(char.charCodeAt(0)));
    const last = letters.filter((unit) => unit > 57).slice(-3);
    const tail = last.reduce((bits, unit) => (bits << 5) | (unit & 31), 0);
    // Any letters may stand before a short key.
    for (let at = tail; at < TAILS; at += 32 ** last.length) tails[at] = 1;
  }
  return tails;
}

const mayBeLetter = (unit: number): boolean => unit >= 128 || isLetter(unit);

/** The tail of the text up to `end`, or -1 if that is not all ASCII. */
function tailAt(text: string, end: number): number {
  let tail = 0;
  for (let at = end - 1, shift = 0; at >= 0 && shift < 15; at--) {
    const unit = unitAt(text, at);
    if (unit >= 128) return -1;
    if (!isLetter(unit)) continue;
    tail |= (unit & 31) << shift;
    shift += 5;
  }
  return tail;
}

/** The pass looks at a key's last letter, so a number after it is no part of a sign. */
const toLastLetter = (words: string): string => words.replace(/[^\p{L}\p{M}]+$/u, '');

/** What must stand in a text for its structure to matter. */
export class Signs {
  /** Each entry says whether the sign counts in any text, or only in one that has an object. */
  private readonly keys: WordTree<boolean>;
  private readonly segments: WordTree<boolean>;
  /** Whether a path ends in an index, which a text does not spell out. */
  private hasIndex = false;
  private readonly all: readonly string[];
  private tails: Uint8Array | undefined;

  /** `fields` matter only in an object. `segments` has the last one of each path that is no wildcard. They add to the signs of `base`. */
  constructor(
    keys: readonly string[],
    fields: readonly string[],
    segments: readonly string[],
    base?: Signs,
  ) {
    this.keys = new WordTree(base?.keys);
    this.segments = new WordTree(base?.segments, (text, at) => !/[\w-]/.test(text[at - 1] ?? ''));
    for (const words of keys) this.keys.add(toLastLetter(words), true);
    for (const words of fields) this.keys.add(toLastLetter(words), false);
    for (const segment of segments) {
      const words = toLastLetter(segment);
      this.hasIndex ||= words === '';
      (/^[a-z]/.test(words) ? this.segments : this.keys).add(words, true);
    }
    this.all = [...keys, ...fields, ...segments]
      .map(toLastLetter)
      .filter(Boolean)
      .concat(base?.all ?? []);
  }

  /** Whether any text at this place counts as having signs, as a path may take whatever key it has. */
  areAssumed({ paths }: TextPlace): boolean {
    return paths === 'any key' || (this.hasIndex && paths !== 'none');
  }

  /** False only if no key or path can apply inside `text`, and it has no escapes to undo. */
  areIn(text: string, place: TextPlace): boolean {
    if (this.areAssumed(place)) return true;
    const hasPaths = place.paths !== 'none';
    let isQuery = false;
    let hasUrl: boolean | undefined;
    let hasObject: boolean | undefined;
    /** No key ends before this, unless it has been looked at. */
    let done = 0;
    for (let at = 0, { length } = text; at < length; at++) {
      const unit = unitAt(text, at);
      const kind = unit < 128 ? KINDS[unit]! : 0;
      if (kind === 0) continue;
      if (kind === AFTER_KEY) {
        let end = at;
        while (end > done && !mayBeLetter(unitAt(text, end - 1))) end--;
        const mayBeKey = end > done && this.mayEndAt(text, end) && !isInName(text, at);
        const signs = mayBeKey ? this.endingAt(text, end, hasPaths) : NONE;
        if (signs.length > 0 && (signs.includes(true) || (hasObject ??= /[{<]/.test(text))))
          return true;
        done = at;
      } else if (kind === QUERY) {
        if (text.startsWith('&#', at)) return true;
        isQuery = true;
      } else if (kind === ESCAPE || (kind === PLUS && isQuery)) return true;
      else if (kind === AT && (hasUrl ??= text.includes('://'))) return true;
    }
    return false;
  }

  private mayEndAt(text: string, end: number): boolean {
    const tail = tailAt(text, end);
    return tail < 0 || (this.tails ??= tailsOf(this.all))[tail] === 1;
  }

  private endingAt(text: string, end: number, hasPaths: boolean): readonly boolean[] {
    // Few keys end outside ASCII, and telling which of those are letters is slow.
    if (unitAt(text, end - 1) >= 128) return [true];
    const named = hasPaths ? this.segments.endingAt(text, end) : NONE;
    return named.length > 0 ? named : this.keys.endingAt(text, end);
  }
}
