// A word with numeric entities, as HTML hides an address in, is searched with them undone.
import { charAt, endOfMatch } from '../../characters.js';
import type { Encoding } from '../encodings.js';
import type { Format } from '../scan.js';

const ENTITY = '&#(?:\\d{2,3}|x[\\da-f]{2});';
const FIRST = new RegExp(ENTITY, 'iy');
const REST = new RegExp(`(?:${ENTITY}|[\\w.+@-])*`, 'iy');

const ENTITIES: Encoding = {
  pattern: new RegExp(ENTITY, 'gi'),
  marks: ['&#'],
  decode: (entity) => String.fromCharCode(Number(`0${entity.slice(2, -1)}`)),
  encode: (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`),
};

export const entities: Format = {
  triggers: '&',
  read(scan, at) {
    const { text } = scan;
    if (charAt(text, at + 1) !== '#' || endOfMatch(FIRST, text, at) < 0) return undefined;
    let start = at;
    while (start > scan.done && /[\w.+@-]/.test(charAt(text, start - 1))) start--;
    const end = endOfMatch(REST, text, at);
    scan.search(start, end, scan.place.unruled, ENTITIES, 'guessed');
    return end;
  },
};
