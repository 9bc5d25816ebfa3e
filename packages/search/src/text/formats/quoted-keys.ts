// `"key": value`, wherever it stands: JSON may have lost its start, or follow other words.
import { charAt, codeAt, endOfMatch, isWordPart } from '../../characters.js';
import { decode } from '../encodings.js';
import { dataOf } from '../json-object.js';
import { encodingOf, endOfQuoted, isAroundJson, isStringMark } from '../quotes.js';
import type { Format } from '../scan.js';
import { readField } from '../values.js';

const SEPARATOR = /\s{0,16}(?:=>|[:=])(?:\s|\+(?=["{[]))*/y;
const MAX_KEY = 1024;

/** What follows most quotes in a list and in SQL. It spares them the pattern. */
const endsItem = (text: string, at: number): boolean =>
  charAt(text, at) === ',' || charAt(text, at) === '.';

export const quotedKeys: Format = {
  triggers: '"\'',
  read(scan, at) {
    const { text } = scan;
    const isInWord = isWordPart(codeAt(text, at - 1)) && !isStringMark(text, at - 1);
    if (isInWord || isAroundJson(text, at)) return undefined;
    const end = endOfQuoted(scan, at);
    const mayBeKey =
      charAt(text, end) === charAt(text, at) && end - at < MAX_KEY && !endsItem(text, end + 1);
    const start = mayBeKey ? endOfMatch(SEPARATOR, text, end + 1) : -1;
    if (start < 0) return undefined;

    const encoding = encodingOf(charAt(text, at));
    const key = decode(text.slice(at + 1, end), encoding);
    const isField =
      scan.frame !== undefined ||
      /["'{[]/.test(charAt(text, start)) ||
      charAt(text, start - 1) !== ' ';
    // A key is text too, unless it is just what a rule is looking for.
    const isName =
      scan.place.unruled.inText({ key }, () => undefined).keyRule !== undefined &&
      /^[\w .-]+$/.test(key);
    if (isName) scan.leave(at + 1, end);
    else scan.search(at + 1, end, scan.place.unruled, encoding, 'sure');
    // Otherwise it is prose that quotes a name: `column "email": does not exist`.
    const isData = isField ? undefined : (value: string) => /[\d@]/.test(value);
    const isJson =
      charAt(text, at) === '"' &&
      charAt(text, end + 1) === ':' &&
      /[\dtfn-]/.test(charAt(text, start)) &&
      isField;
    const { frame } = scan;
    const holder = frame?.isList === false ? () => dataOf(scan, frame) : undefined;
    return readField(
      scan,
      start,
      { key, holder },
      { setting: scan.frame ? 'fields' : 'words', isJson, isData },
    );
  },
};
