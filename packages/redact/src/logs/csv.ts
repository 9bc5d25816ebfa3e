// An export as CSV. Each row is a record, whose keys are the names in the file's first line.
import type { Rules } from '../rules.js';
import type { Account } from './account.js';
import { JsonEditor } from './json-editor.js';
import { MatchWalk } from './match-walk.js';

const CELL = /"[^"]*(?:""[^"]*)*"|[^",\n]*/y;
const NAME = /^[@_A-Za-z][\w@. -]{0,63}$/;

/** The cells of a row as they are written, if it is one. `text` has no last line break. */
function cellsOf(text: string): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0; ; at++) {
    CELL.lastIndex = at;
    cells.push(CELL.exec(text)![0]);
    at = CELL.lastIndex;
    if (text[at] !== ',') return at === text.length ? cells : undefined;
  }
}

const valueOf = (cell: string): string =>
  cell.startsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell;

export class CsvTable {
  private constructor(private readonly names: readonly string[]) {}

  /** The table that `line` is the heading of, if it could be one. */
  static under(line: string): CsvTable | undefined {
    const names = (line.length < 2 ** 14 && cellsOf(line)?.map(valueOf)) || [];
    const isHeading = names.length > 1 && names.every((name) => NAME.test(name));
    return isHeading && new Set(names).size === names.length ? new CsvTable(names) : undefined;
  }

  /** Whether a line leaves a cell's quotes open or, if they were open, closes them. */
  static turns(line: string): boolean {
    return line.split('"').length % 2 === 0;
  }

  /** The row with its values replaced, or nothing if `text` is no row of this table. */
  redact(text: string, rules: Rules, account: Account, line: number): string | undefined {
    const cells = cellsOf(text);
    if (cells?.length !== this.names.length) return undefined;
    const data = Object.fromEntries(
      cells.flatMap((cell, at) => (cell === '' ? [] : [[this.names[at]!, valueOf(cell)]])),
    );
    const walk = new MatchWalk(rules, account);
    walk.budget.values = Infinity;
    const json = walk.run(() =>
      new JsonEditor(walk, JSON.stringify(data)).redact(data, rules.root),
    );
    walk.report(line);
    const values = Object.values(JSON.parse(json) as object).map(String);
    const shown = cells.map((cell) => {
      const value = cell === '' ? '' : (values.shift() ?? '');
      if (value === valueOf(cell)) return cell;
      return /^"/.test(cell) || /[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
    });
    return shown.join(',');
  }
}
