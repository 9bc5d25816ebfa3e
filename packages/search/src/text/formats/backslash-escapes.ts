// Text with backslash escapes and no key before it, such as escaped JSON after other words, is
// searched with them undone. It is taken to run between two quotes, or to its line's ends.
import { endOfMatch } from '../../characters.js';
import { BACKSLASH_ESCAPE, DOUBLE_QUOTED } from '../encodings.js';
import type { Format } from '../scan.js';

const ESCAPE = new RegExp(BACKSLASH_ESCAPE, 'y');

const isBound = (char: string | undefined): boolean => char === '"' || char === '\n';

export const backslashEscapes: Format = {
  triggers: '\\',
  read(scan, at) {
    const { text } = scan;
    if (endOfMatch(ESCAPE, text, at) < 0) return undefined;
    // Undone, the escape in `'O\'Brien'` would turn a statement's literals inside out.
    if (text[at + 1] === "'" && scan.isQuoted(at)) return at + 2;
    let start = at;
    while (start > scan.done && !isBound(text[start - 1])) start--;
    let end = at;
    while (end < text.length && !isBound(text[end])) end += text[end] === '\\' ? 2 : 1;
    end = Math.min(end, text.length);
    scan.search(start, end, scan.place.unruled, DOUBLE_QUOTED, 'guessed');
    return end;
  },
};
