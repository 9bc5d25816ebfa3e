// What the readers of tables share. Each row is a record, whose keys are the names in the heading.
import type { Problem } from '../account.js';
import type { Records } from '../records.js';
import { bareCell, type Cell, withValue } from './cells.js';

/** A blank line, or a border of a drawn table. */
export const NO_ROW = /^[\s|:+─-╿-]*$/;
const NO_VALUE = /^(?:-|NULL|\\N|)$/;
const MESSAGE = /(?:message|msg|text|raw)$/i;

export const SHIFTED: Problem = {
  effect: 'withheld',
  reason: 'more cells than the heading has',
  advice: 'Put quotes around each cell that holds the delimiter.',
};

/** Where a table's lines go. No text has its last line break. */
export interface RowSink {
  row(shown: string): void;
  /** Takes a line that is not a row. */
  other(text: string, line: number): void;
  refuse(problem: Problem, line: number): void;
  /** Whether a line is inside an object or a list that the text before it has opened. */
  isInText(text: string): boolean;
}

/** If so, a row's extra cells are parts of its message. Otherwise any column may have shifted. */
export const endsInMessage = (names: readonly string[]): boolean => MESSAGE.test(names.at(-1)!);

/** Joins the cells past `width` to the last one. */
export function narrow(cells: Cell[], width: number, delimiter: string): void {
  const rest = cells.splice(width - 1).map(({ text }) => text);
  cells.push(bareCell(rest.join(delimiter)));
}

export function redactCells(
  records: Records,
  cells: readonly Cell[],
  names: readonly string[],
  delimiter: string,
  line: number,
): string {
  const filled = [...cells.keys()].filter((at) => !NO_VALUE.test(cells[at]!.value));
  const values = records.row(
    filled.map((at) => cells[at]!.value),
    filled.map((at) => names[at] ?? ''),
    line,
  );
  const shown = cells.map(({ text }) => text);
  filled.forEach((at, index) => (shown[at] = withValue(cells[at]!, values[index]!, delimiter)));
  return shown.join(delimiter);
}
