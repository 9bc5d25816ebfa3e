// A multipart form: the text of each part stands under the name in its header.
import { codeAt } from '../../characters.js';
import { BARE } from '../encodings.js';
import type { Format } from '../scan.js';
import { isRuled } from '../span.js';

/** From the colon after `Content-Disposition` to the empty line that ends the part's headers. */
const HEADERS =
  /(?<=(?:^|\n)(--.{1,80})\r?\n(?:content-.{1,256}\r?\n){0,4}content-disposition): *form-data(;.{0,1280})\r?\n(?:.{1,256}\r?\n){0,8}\r?\n/iy;
const NAME = /; *name=(?:"([^"]{1,256})"|([^\s";]{1,256})(?![^\s;]))/i;

export const multipart: Format = {
  triggers: ':',
  read(scan, at) {
    const { text } = scan;
    // The last letter of `Disposition` spares most colons the pattern.
    if ((codeAt(text, at - 1) | 32) !== 110) return undefined;
    HEADERS.lastIndex = at;
    const headers = HEADERS.exec(text);
    const name = headers && NAME.exec(headers[2]!);
    if (!name) return undefined;
    const boundary = headers[1]!;
    const start = at + headers[0].length;
    // A body that has been cut has no boundary after its last part.
    const next = text.indexOf(`\n${boundary}`, start - 1);
    const end = Math.max(start, next < 0 ? text.length : next - Number(text[next - 1] === '\r'));
    const key = (name[1] ?? name[2]!).replace(/\[([^\]]+)\]/g, '.$1');
    const place = scan.place.inText({ key }, () => text.slice(start, end));
    scan.search(start, end, place, BARE, isRuled(place) ? 'open' : 'sure');
    return end;
  },
};
