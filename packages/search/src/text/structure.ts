import { unitAt } from '../characters.js';
import type { Range } from '../rules.js';
import { backslashEscapes } from './formats/backslash-escapes.js';
import { brackets, closeFrame } from './formats/brackets.js';
import { readWithoutColours } from './formats/colours.js';
import { entities } from './formats/entities.js';
import { multipart } from './formats/multipart.js';
import { pairs } from './formats/pairs.js';
import { percentEscapes } from './formats/percent-escapes.js';
import { quotedKeys } from './formats/quoted-keys.js';
import { sqlComparisons } from './formats/sql-comparisons.js';
import { urlPassword } from './formats/url-password.js';
import { xmlAttributes } from './formats/xml-attributes.js';
import { xmlElements } from './formats/xml-elements.js';
import { type Format, Scan, type SearchInner } from './scan.js';
import type { TextPlace } from './span.js';

/** Where two have one trigger, the earlier is asked first. */
const FORMATS = [
  urlPassword,
  multipart,
  xmlAttributes,
  pairs,
  quotedKeys,
  sqlComparisons,
  brackets,
  percentEscapes,
  backslashEscapes,
  entities,
  xmlElements,
];

const BY_TRIGGER = Array.from({ length: 128 }, (_, unit): Format[] =>
  FORMATS.filter(({ triggers }) => triggers.includes(String.fromCharCode(unit))),
);
const IS_TRIGGER = Uint8Array.from(BY_TRIGGER, ({ length }) => length);

function nextTrigger(text: string, from: number): number {
  for (let at = from, { length } = text; at < length; at++) {
    const unit = unitAt(text, at);
    if (unit < 128 && IS_TRIGGER[unit] !== 0) return at;
  }
  return -1;
}

/** Reads all the structure in a text, in one pass. There is no scan where it has no sign of any. */
export function scanStructure(
  text: string,
  place: TextPlace,
  depth: number,
  searchInner: SearchInner,
  quoted: readonly Range[] = [],
): Scan | undefined {
  let at = nextTrigger(text, 0);
  if (at < 0) return undefined;
  const scan = new Scan(text, place, depth, searchInner, quoted);
  if (text.includes('\x1b')) {
    readWithoutColours(scan);
    return scan;
  }
  while (at >= 0) {
    let next: number | undefined;
    const formats = BY_TRIGGER[unitAt(text, at)]!;
    for (let index = 0; next === undefined && index < formats.length; index++)
      next = formats[index]!.read(scan, at);
    at = nextTrigger(text, next ?? at + 1);
  }
  while (scan.frames.length > 0) closeFrame(scan, text.length);
  return scan;
}
