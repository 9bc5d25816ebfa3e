// The cells of one row of CSV, TSV or the like.

export interface Cell {
  /** As it is written, with any quotes and padding. */
  readonly text: string;
  readonly value: string;
  readonly isQuoted: boolean;
}

export interface Row {
  readonly cells: Cell[];
  /** Whether a cell's quotes are still open, so that the row may go on in the next line. */
  readonly isOpen: boolean;
}

/** The position of the quote that closes a cell, or -1. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function afterSpaces(text: string, from: number, delimiter: string): number {
  let at = from;
  // Python on Windows may end a row with two CRs.
  while ((text[at] === ' ' && delimiter !== ' ') || text[at] === '\r') at++;
  return at;
}

/** A cell with no double quotes around it. `console.table` puts each string in single ones. */
export function bareCell(text: string): Cell {
  const value = text.trim();
  const isString = value.length > 1 && value.startsWith("'") && value.endsWith("'");
  return { text, value: isString ? value.slice(1, -1) : value, isQuoted: false };
}

/** Quotes count only where they enclose a whole cell. Any other is a character, as in `5" disk`. */
export function rowOf(text: string, delimiter: string): Row {
  const cells: Cell[] = [];
  let isOpen = false;
  for (let start = 0, end: number; start <= text.length; start = end + 1) {
    const first = afterSpaces(text, start, delimiter);
    const last = text[first] === '"' ? closingQuote(text, first + 1) : undefined;
    isOpen ||= last === -1;
    end = last && last > 0 ? afterSpaces(text, last + 1, delimiter) : -1;
    const isQuoted = end === text.length || text[end] === delimiter;
    if (!isQuoted) end = text.indexOf(delimiter, start);
    if (end < 0) end = text.length;
    const cell = text.slice(start, end);
    if (!isQuoted) cells.push(bareCell(cell));
    else
      cells.push({
        text: cell,
        value: text.slice(first + 1, last).replaceAll('""', '"'),
        isQuoted,
      });
  }
  return { cells, isOpen };
}

/** A spreadsheet runs a cell that starts so, unless an apostrophe comes first. */
const FORMULA = /^\s*[=+@-]/;

/** A cell as it is written with another value. */
export function withValue(cell: Cell, given: string, delimiter: string): string {
  if (given === cell.value) return cell.text;
  const isNewFormula =
    FORMULA.test(given) && !FORMULA.test(cell.value) && ',;\t'.includes(delimiter);
  const value = isNewFormula ? `'${given}` : given;
  const needsQuotes =
    cell.isQuoted || (value.includes(delimiter) && !cell.text.includes(delimiter));
  if (!needsQuotes) return cell.text.replace(cell.value, () => value);
  return cell.text.replace(/\S(?:[^]*\S)?/, () => `"${value.replaceAll('"', '""')}"`);
}
