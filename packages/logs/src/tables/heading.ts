// The line that names a table's columns. It is told by its names.
import type { Place } from '@blackbar/engine';
import { isPairValue } from '@blackbar/search';
import { isLogField, ruledUnder } from '../names.js';
import { rowOf } from './cells.js';

export interface Heading {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** Whether a rule takes a column by its name, so that a search as text would miss its values. */
  readonly isRuled: boolean;
  /** Whether any name is one that a rule knows, or that logs have. */
  readonly isKnown: boolean;
}

const MAX_LENGTH = 2 ** 16;
const DELIMITERS = [',', '\t', ';', '|'];

/** The W3C's format, which IIS and CloudFront write. */
export const FIELDS = '#Fields: ';

const LEVELS = 'TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL';
const LEVEL = new RegExp(`^(?:${LEVELS})$`);
/** A record, a time or a level. */
const STARTS_ENTRY = new RegExp(String.raw`^\s*(?:[{[]|\d+\W|(?:${LEVELS})[\s|])`);
/** A line of text has its time, its source or its first key before any delimiter. */
const STARTS_TEXT = /=|: |\d[-:/.]\d|^.{200}/;
/** An address, a pair, a record, a time, a date, a decimal or a path. */
const VALUE =
  /\w@\w|(?:^|[\s?])[\w.-]+=|\{"|\d:\d\d|\d[-/.]\d+[-/.]\d|^\d+\.\d|^\/|^[^\s/]+\/[^\s/]*\//;
const PLAIN_NAME = /^[@_\p{L}][\p{L}\w@. -]{0,63}$/u;

function headingWith(delimiter: string, names: string[], root: Place): Heading {
  const isRuled = names.some((name) => ruledUnder(name, root));
  const isKnown = isRuled || names.some((name) => isLogField(name) || isPairValue(name));
  return { delimiter, names, isRuled, isKnown };
}

/** Whether so many names are known that the others, however odd, must be names too. */
function isSurelyHeading(names: readonly string[], root: Place): boolean {
  const plain = names.filter((name) => /^\w+(?: \w+)?$/.test(name));
  const ruled = plain.filter((name) => ruledUnder(name, root));
  const isBesideId = ruled.length === 1 && plain.some((name) => /^id$/i.test(name));
  // A line of text has a level or several words before its first delimiter.
  const isText = /\s/.test(names[0]!) || LEVEL.test(names[0]!);
  return names.length > 2 && !isText && (ruled.length > 1 || isBesideId);
}

/** Where `isFirst`, the line is a file's first, and any plain names will do. */
export function headingOf(line: string, root: Place, isFirst: boolean): Heading | undefined {
  if (line.length > MAX_LENGTH) return undefined;
  if (line.startsWith(FIELDS)) {
    // A header is named as in `cs(Cookie)`.
    const names = line.slice(FIELDS.length).replace(/\w{1,4}\(([\w-]+)\)/g, '$1');
    return { ...headingWith(' ', names.trim().split(/\s+/), root), isKnown: true };
  }
  const [delimiter, cells] = DELIMITERS.map(
    (each) => [each, rowOf(line, each).cells] as const,
  ).reduce((best, each) => (each[1].length > best[1].length ? each : best));
  const names = cells.map(({ value }) => value);
  if (isFirst && delimiter !== '|' && isSurelyHeading(names, root))
    return headingWith(delimiter, names, root);
  if (STARTS_ENTRY.test(line)) return undefined;
  // A key and its value, set apart by a tab.
  if (names[0]!.endsWith(':') && !names.at(-1)!.endsWith(':')) return undefined;
  if (STARTS_TEXT.test(names[0]!) || names.some((name) => VALUE.test(name))) return undefined;
  const isPadded = cells.some(({ text }, at) => at > 0 && text.startsWith(' '));
  // A line under Compose's prefix, a list in code, or a sentence with a comma.
  const isText = delimiter === '|' ? names.length < 3 : !isFirst || /[^\s,;] [a-z]/.test(line);
  if (isPadded && isText) return undefined;

  const heading = headingWith(delimiter, names, root);
  if (names.length === 1) {
    const isList = isFirst && heading.isRuled && /^[\w.-]+$/.test(names[0]!);
    return isList ? { ...heading, delimiter: '\n' } : undefined;
  }
  // A spreadsheet pads a title with empty cells.
  if (names.filter(Boolean).length < 2 && names[0] !== '') return undefined;
  const isPlain = isFirst && !isPadded && names.every((name) => PLAIN_NAME.test(name));
  return heading.isKnown || isPlain ? heading : undefined;
}
