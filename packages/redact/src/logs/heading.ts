// The line that names a table's columns. Nothing marks it, so it is told by its names.
import { isPairValue } from '@blackbar/search';
import type { PathState } from '../record/path-state.js';
import { rowOf } from './cells.js';
import { isLogField, ruledUnder } from './names.js';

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

/** A record, a time or a level. */
const STARTS_ENTRY = /^\s*(?:[{[]|\d+\W|(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)[\s|])/;
/** An address, a pair or a record. */
const DATA = /\w@\w|=|: |\{"|^.{200}/;
/** A time or a version, but also a name such as `p99.9`. */
const NUMBER = /\d[-:/.]\d/;
const PLAIN_NAME = /^[@_\p{L}][\p{L}\w@. -]{0,63}$/u;

function headingWith(delimiter: string, names: string[], root: PathState): Heading {
  const isRuled = names.some((name) => ruledUnder(name, root));
  const isKnown = isRuled || names.some((name) => isLogField(name) || isPairValue(name));
  return { delimiter, names, isRuled, isKnown };
}

/** Where `isFirst`, the line is a file's first, and any plain names will do. */
export function headingOf(line: string, root: PathState, isFirst: boolean): Heading | undefined {
  if (line.length > MAX_LENGTH || STARTS_ENTRY.test(line)) return undefined;
  if (line.startsWith(FIELDS)) {
    // A header is named as in `cs(Cookie)`.
    const names = line.slice(FIELDS.length).replace(/\w{1,4}\(([\w-]+)\)/g, '$1');
    return { ...headingWith(' ', names.trim().split(/\s+/), root), isKnown: true };
  }
  const [delimiter, names] = DELIMITERS.map(
    (each) => [each, rowOf(line, each).cells.map(({ value }) => value)] as const,
  ).reduce((best, each) => (each[1].length > best[1].length ? each : best));
  // A key and its value, set apart by a tab.
  if (names[0]!.endsWith(':') && !names.at(-1)!.endsWith(':')) return undefined;
  const isPadded = line.includes(`${delimiter} `);
  const isPlain = isFirst && !isPadded && names.every((name) => PLAIN_NAME.test(name));
  if (names.some((name) => DATA.test(name) || (!isPlain && NUMBER.test(name)))) return undefined;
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
  return heading.isKnown || isPlain ? heading : undefined;
}
