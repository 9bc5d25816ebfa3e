// Most log text has structure, and no key in it that a rule names. One quick pass shows that, and
// spares reading the structure. A property test holds a search with this equal to one without.
import { WordTree } from '../word-tree.js';
import type { Position } from './span.js';

const [OTHER, LETTER, AFTER_KEY, ESCAPE, QUERY, PLUS, AT] = [0, 1, 2, 3, 4, 5, 6];

const KINDS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, unit) =>
  // eslint-disable-next-line no-control-regex -- a colour code starts with the escape character
  [/$^/, /[a-z]/i, /[:="'`.[>]/, /[%\\\u001b]/, /[?&#]/, /\+/, /@/].reduce(
    (kind, pattern, at) => (pattern.test(String.fromCharCode(unit)) ? at : kind),
    OTHER,
  ),
);

/** The pass looks at a key's last letter, so a number after it is no part of a sign. */
const toLastLetter = (words: string): string => words.replace(/[^\p{L}\p{M}]+$/u, '');

/** What must stand in a text for its structure to matter. */
export class Signs {
  private readonly keys = new WordTree<true>();
  private readonly segments = new WordTree<true>((text, at) => !/[\w-]/.test(text[at - 1] ?? ''));
  /** Whether a path ends in an index, which a text does not spell out. */
  private hasIndex = false;

  /** `segments` has the last one of each path that is no wildcard. */
  constructor(keys: readonly string[], segments: readonly string[]) {
    for (const words of keys) this.keys.add(toLastLetter(words), true);
    for (const segment of segments) {
      const words = toLastLetter(segment);
      this.hasIndex ||= words === '';
      (/^[a-z]/.test(words) ? this.segments : this.keys).add(words, true);
    }
  }

  /** False only if no key or path can apply inside `text`, and it has no escapes to undo. */
  areIn(text: string, { paths }: Position): boolean {
    const hasPaths = paths !== 'none';
    if (paths === 'any key' || (hasPaths && this.hasIndex)) return true;
    let isQuery = false;
    let hasUrl: boolean | undefined;
    /** The end of the last letter, until a key has been looked for there. */
    let end = 0;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const kind = unit < 128 ? KINDS[unit] : LETTER;
      if (kind === LETTER) {
        end = at + 1;
      } else if (kind === OTHER) continue;
      else if (kind === AFTER_KEY) {
        if (end === 0) continue;
        // Few keys end outside ASCII, and telling which of those are letters is slow.
        if (text.charCodeAt(end - 1) >= 128) return true;
        if (this.keys.endingAt(text, end).length > 0) return true;
        if (hasPaths && this.segments.endingAt(text, end).length > 0) return true;
        end = 0;
      } else if (kind === QUERY) {
        if (text.startsWith('&#', at)) return true;
        isQuery = true;
      } else if (kind === ESCAPE || (kind === PLUS && isQuery)) return true;
      else if (kind === AT && (hasUrl ??= text.includes('://'))) return true;
    }
    return false;
  }
}
