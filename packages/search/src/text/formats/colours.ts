// A terminal's colour codes can stand between a key and its value, so such a text is searched without them.
import type { Encoding } from '../encodings.js';
import type { Scan } from '../scan.js';

/* eslint-disable no-control-regex -- each code starts with the escape character */
const COLOURS: Encoding = {
  pattern: /\x1b(?:\[[\d;]{0,32}[A-Za-z])?/g,
  marks: ['\x1b'],
  decode: () => '',
  encode: (text) => text,
};
const BEFORE = /(?<=(\x1b\[[\d;]{0,32}[A-Za-z]))/y;

export function readWithoutColours(scan: Scan): void {
  const { text } = scan;
  for (const span of scan.search(0, text.length, scan.place, COLOURS, 'sure')) {
    // The codes after a value stay, or its colour would run on.
    for (let code; (BEFORE.lastIndex = span.end) > span.start && (code = BEFORE.exec(text)?.[1]);)
      span.end -= code.length;
  }
}
