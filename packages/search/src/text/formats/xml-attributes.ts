// `<input name="password" value="…">`: the value stands under the name beside it.
import { charAt, isQuote } from '../../characters.js';
import { BARE } from '../encodings.js';
import type { Format } from '../scan.js';
import { isRuled } from '../span.js';

/** From the `=` of the name to the end of the value. */
const PAIR =
  /(?<=\s(?:name|key))=(["'])([\w.:[\]-]{1,96})\1(?:\s{1,32}(?:type|id|class)=\1[\w -]{0,96}\1){0,3}\s{1,32}value=\1((?:\\\1(?=[^\s/>])|(?!\1)[^<]){1,4096})(?=\1)/iy;

export const xmlAttributes: Format = {
  triggers: '=',
  read(scan, at) {
    if (!isQuote(charAt(scan.text, at + 1))) return undefined;
    PAIR.lastIndex = at;
    const [whole, , name, value] = PAIR.exec(scan.text) ?? [];
    if (whole === undefined) return undefined;
    const place = scan.place.inText({ key: 'value', pairName: name }, () => value);
    if (!isRuled(place)) return undefined;
    const end = at + whole.length;
    scan.search(end - value!.length, end, place, BARE, 'sure');
    return end + 1;
  },
};
