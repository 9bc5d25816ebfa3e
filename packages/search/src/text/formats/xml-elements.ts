// `<password>value</password>`: the text of an element stands under its name.
import { BARE } from '../encodings.js';
import type { Format } from '../scan.js';
import { isRuled } from '../span.js';

const ELEMENT = /<((?:[\w.-]{1,64}:)?([\w.-]{1,64}))(?: [^<>]{0,256})?>([^<]+)(?=<\/\1>)/y;

export const xmlElements: Format = {
  triggers: '<',
  read(scan, at) {
    ELEMENT.lastIndex = at;
    const [whole, , key, value] = ELEMENT.exec(scan.text) ?? [];
    if (whole === undefined) return undefined;
    const position = scan.position.inText({ key: key! }, () => value);
    if (!isRuled(position)) return undefined;
    const end = at + whole.length;
    scan.search(end - value!.length, end, position, BARE, 'open');
    return end;
  },
};
