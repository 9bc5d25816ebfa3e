// How the values after a known place's opening words are laid out. Each reader takes linear time.
import { charAt, type Range } from '@blackbar/search';
import { next, split } from './ranges.js';
import { statementAt } from './sql.js';

/** Adds to `values` those that start at `from`, and returns where they end. */
export type Reader = (text: string, from: number, values: Range[]) => number;

/** Reads one value, up to a global pattern. */
export function upTo(closing: RegExp): Reader {
  return (text, start, values) => {
    const end = next(text, closing, start);
    values.push({ start, end });
    return end;
  };
}

/** The index of the quote that closes the one at `open`. A backslash or a second quote escapes one. */
function closingQuote(text: string, open: number): number {
  const quote = text[open];
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === '\\' || (text[at] === quote && text[at + 1] === quote)) at++;
    else if (text[at] === quote) return at;
  }
  return text.length;
}

const NUMBER = /-?\d[\d.e+-]*/y;
/** An indented object goes on in such lines. The frames of a stack are indented too. */
const NEXT_LINE = /\n(?! {4}at )[ }\]+?-]/y;

/** The strings and numbers of JSON-like text, but no keys, to its last bracket or the line's end. */
const scalars: Reader = (text, from, values) => {
  const isBracketed = text[from] === '[' || text[from] === '{';
  let depth = 0;
  let at = from;
  for (; at < text.length; at++) {
    const char = text[at]!;
    if (char === '\n') {
      NEXT_LINE.lastIndex = at;
      if (!isBracketed || !NEXT_LINE.test(text)) break;
    } else if (char === '"' || char === "'") {
      const end = closingQuote(text, at);
      if (text[end + 1] !== ':') values.push({ start: at + 1, end });
      at = end;
    } else if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') {
      if (--depth <= 0 && isBracketed) break;
    } else if (/[-\d]/.test(char) && /[\s,:[]/.test(text[at - 1]!)) {
      NUMBER.lastIndex = at;
      if (!NUMBER.test(text)) continue;
      values.push({ start: at, end: NUMBER.lastIndex });
      at = NUMBER.lastIndex - 1;
    }
  }
  return at;
};

function addAll(values: Range[], more: readonly Range[]): void {
  for (const value of more) values.push(value);
}

/** What follows a statement and opens its bindings, up to their first character. */
const BEFORE_BINDINGS =
  /(?:; (?=["'{\d-])|[;,]?\s?(?:(?:-- |\| |with )?(?:bindings|param(?:eter)?s|values|args) ?[:=]? ?)?(?=\[))/iy;
const QUOTED_LIST = /\[\s*(?:(?:-?\d[\d.]*|true|false|null),\s*){0,64}["']/y;

/** The bracket that closes the one at `open`. One that more words follow belongs to a value. */
function endOfList(text: string, open: number): number {
  for (let [at, depth] = [open, 0]; at < text.length; at++) {
    const char = charAt(text, at);
    if (char === '[') depth++;
    else if (char === ']') {
      const rest = text.slice(at + 1, at + 3);
      if (/^(?:$|\r?\n)/.test(rest) || (--depth <= 0 && !/^ ?\p{L}/u.test(rest))) return at;
    }
  }
  return text.length;
}

/** A short number, a literal or a moment as `Date` prints it says nothing of a person. A birthday is at midnight. */
const IMPERSONAL =
  /^(?:-?\d{1,3}|true|false|null|\w{3} \w{3} \d\d 20\d\d \d\d:(?!00:00)\d\d:\d\d GMT[+-]\d{4} \([\w ]+\))$/;

/** `[a, b]`, whose values have no quotes. */
const bareList: Reader = (text, from, values) => {
  const end = endOfList(text, from);
  const pieces = split(text, /, /g, from + 1, end);
  addAll(
    values,
    pieces.filter(({ start, end }) => !IMPERSONAL.test(text.slice(start, end))),
  );
  return end;
};

/** Reads a statement, and the bindings after it, however a driver prints those. */
function statement(takesLiterals: boolean): Reader {
  return (text, from, values) => {
    const { literals, end, hasPlaceholders } = statementAt(text, from);
    if (takesLiterals) addAll(values, literals);
    BEFORE_BINDINGS.lastIndex = end;
    if (!hasPlaceholders || !BEFORE_BINDINGS.test(text)) return end;
    const start = (QUOTED_LIST.lastIndex = BEFORE_BINDINGS.lastIndex);
    return (text[start] !== '[' || QUOTED_LIST.test(text) ? scalars : bareList)(
      text,
      start,
      values,
    );
  };
}

const AFTER_KEY =
  /\) (?:already exists|is (?:not present|still referenced|duplicated)|conflicts with)/g;
const BOUND_VALUE = /\$\d+ = (?:NULL|'([^']*(?:''[^']*)*)'?)(?:, )?/dy;

/** The frames of a stack, or the database's reason, which pino appends to a message after a colon. */
const AFTER_JOINED_VALUES = new RegExp(
  `\\n {4}at |: (?:${[
    'duplicate key value|null value in column|(?:insert or update|update or delete) on table',
    'new row (?:for relation|violates)|conflicting key value|invalid input (?:syntax|value)',
    'value too long for|(?:relation|column|type) "|syntax error at|deadlock detected',
    'permission denied for|canceling statement|could not serialize|current transaction is',
    'connect E[A-Z]|Connection terminated|Duplicate entry|Data too long for|Cannot add or update',
    'Unknown column|SQLITE_|[A-Z ]{5,11} constraint failed',
  ].join('|')})`,
  'g',
);

export const READERS = {
  scalars,
  'literals and bindings': statement(true),
  bindings: statement(false),

  /** With no reason after it, the statement is a program's own. */
  'literals before a reason'(text, from, values) {
    const { literals, end } = statementAt(text, from, true);
    if (text.startsWith(' - ', end)) addAll(values, literals);
    return end;
  },

  /** `(a, b)=(x, y) already exists.` Nothing is escaped, so a value may hold commas. */
  'columns and their values'(text, from, values) {
    const start = text.indexOf(')=(', from) + 3;
    const end = next(text, AFTER_KEY, start);
    const pieces = split(text, /, /g, start, end);
    const isOneEach = pieces.length === text.slice(from, start).split(', ').length;
    addAll(values, isOneEach ? pieces : [{ start, end }]);
    return end;
  },

  /** `1, Jane, null).` */
  'a row'(text, from, values) {
    const end = next(text, /\)\.(?=$|[\n"'])/g, from);
    const pieces = split(text, /, /g, from, end);
    addAll(
      values,
      pieces.filter(({ start, end }) => !/^(?:null|t|f)$/.test(text.slice(start, end))),
    );
    return end;
  },

  /** `$1 = 'a', $2 = NULL`. A backslash escapes nothing there. */
  'numbered values'(text, from, values) {
    let end = (BOUND_VALUE.lastIndex = from);
    for (let match; (match = BOUND_VALUE.exec(text)); end = BOUND_VALUE.lastIndex) {
      const range = match.indices![1];
      if (range) values.push({ start: range[0], end: range[1] });
    }
    return end;
  },

  /** A line `params: a,b`, which marks no end. */
  'a line of joined values'(text, from, values) {
    const start = next(text, /(?<=\nparams: )/g, from);
    const end = next(text, AFTER_JOINED_VALUES, start);
    addAll(values, split(text, /,/g, start, end));
    return end;
  },
} satisfies Record<string, Reader>;
