// A word with percent escapes, as in a URL's path, is searched with them undone.
import { endOfMatch } from '../../characters.js';
import { PERCENT, PERCENT_ESCAPE } from '../encodings.js';
import type { Format } from '../scan.js';

const ESCAPE = new RegExp(PERCENT_ESCAPE, 'iy');
const PART = /[^\s"<>&?#=;\\[\]{}|]/;
const REST = new RegExp(`${PART.source}*`, 'y');

export const percentEscapes: Format = {
  triggers: '%',
  read(scan, at) {
    const { text } = scan;
    if (endOfMatch(ESCAPE, text, at) < 0) return undefined;
    let start = at;
    while (start > scan.done && PART.test(text[start - 1]!)) start--;
    const end = endOfMatch(REST, text, at);
    scan.search(start, end, scan.place.unruled, PERCENT, 'guessed');
    return end;
  },
};
