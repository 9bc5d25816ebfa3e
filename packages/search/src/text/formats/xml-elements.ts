// `<password>value</password>`: the text of an element stands under its name.
import { BARE } from '../encodings.js';
import type { Format } from '../scan.js';
import { isRuled } from '../span.js';
import { PREVIEW } from '../values.js';

const ELEMENT =
  /(<((?:[\w.-]{1,64}:)?([\w.-]{1,64}))(?: [^<>]{0,256})?>)(?:([^<]+)(?=<\/\2>)|(\s{0,64}<!\[CDATA\[))/y;

/** A text that has been cut has no end to its CDATA. */
function endOfData(text: string, start: number): number {
  const end = text.indexOf(']]>', start);
  return end < 0 ? text.length : end;
}

export const xmlElements: Format = {
  triggers: '<',
  read(scan, at) {
    const { text } = scan;
    ELEMENT.lastIndex = at;
    const [, tag, , key, value, opening = ''] = ELEMENT.exec(text) ?? [];
    if (tag === undefined) return undefined;
    const start = at + tag.length + opening.length;
    const preview = (): string => value ?? text.slice(start, start + PREVIEW).split(']]>')[0]!;
    const place = scan.place.inText({ key: key! }, preview);
    if (!isRuled(place)) return undefined;
    const end = value === undefined ? endOfData(text, start) : start + value.length;
    scan.search(start, end, place, BARE, 'open');
    return end;
  },
};
