// Tables that a program draws among its text, as psql, mysql and `console.table` do. A border makes
// a heading of the line above it. No cell has quotes around it, and a collector may wrap each line.
import { afterPrefix, isOwnRecord, noPrefix, type WrappedLine } from '../collectors/wrappers.js';
import { ruledUnder } from '../names.js';
import type { Records } from '../records.js';
import { bareCell, type Cell } from './cells.js';
import { endsInMessage, narrow, NO_ROW, redactCells, type RowSink, SHIFTED } from './rows.js';

const MAY_HAVE_BORDER = /--|──|-\[ R/;
/** `psql -x` follows this with a line for each column: its name, a bar and its value. */
const RECORD = /^-\[ RECORD \d+ \][+-]*\s*$/;

const isBorder = (text: string): boolean => NO_ROW.test(text) && MAY_HAVE_BORDER.test(text);

interface Table {
  /** None where each row names its own value. */
  readonly names: readonly string[] | undefined;
  readonly delimiter: string;
  readonly isRuled: boolean;
  /** The program that draws it, if its lines are wrapped. */
  readonly source: string | undefined;
}

/** `console.table` shows an object or a Map with each key in a cell, and its value under `Values`. */
function withKeys(names: readonly string[], cells: readonly Cell[]): string[] {
  const key = cells[names[1] === '(iteration index)' && names[2] === 'Key' ? 2 : 1];
  const isKeyed = /^\((?:iteration )?index\)$/.test(names[1] ?? '');
  return names.map((name) => (isKeyed && name === 'Values' ? key!.value : name));
}

export class DrawnTables {
  private table: Table | undefined;
  private previous = '';
  private isAfterBorder = false;
  /** The name of the last value in a `RECORD`, which may go on in the next line. */
  private name = '';

  constructor(
    private readonly records: Records,
    private readonly sink: RowSink,
  ) {}

  get isOpen(): boolean {
    return this.table !== undefined;
  }

  /** Takes a line if it is a row. */
  takes(raw: string, line: number): boolean {
    const { previous, table } = this;
    this.previous = raw;
    if (table !== undefined) {
      const wrapped = table.source === undefined ? noPrefix(raw) : this.unwrap(raw);
      if (wrapped.source === (table.source ?? '')) {
        if (this.row(table, wrapped, line)) return true;
        if (this.table !== undefined) return false;
      }
    }
    // A new table replaces an open one, whose program may have fallen silent.
    const next =
      !isOwnRecord(raw) && MAY_HAVE_BORDER.test(raw) ? this.tableAt(raw, previous) : undefined;
    if (next !== undefined) {
      this.table = next;
      this.isAfterBorder = true;
    }
    return false;
  }

  private unwrap(raw: string): WrappedLine {
    return this.records.dockerLine(raw) ?? afterPrefix(raw);
  }

  private tableAt(raw: string, previous: string): Table | undefined {
    // A heading such as `id | name` looks like a line under Compose's prefix, so the border decides.
    const isWrapped = !NO_ROW.test(raw) && !RECORD.test(raw);
    const border = isWrapped ? this.unwrap(raw) : noPrefix(raw);
    const source = isWrapped ? border.source : undefined;
    if (RECORD.test(border.text))
      return { names: undefined, delimiter: '|', isRuled: true, source };
    if (!isBorder(border.text)) return undefined;

    const heading = isWrapped ? this.unwrap(previous).text : previous;
    const delimiter = heading.includes('│') ? '│' : '|';
    const names = heading.split(delimiter).map((text) => bareCell(text).value);
    if (names.length !== border.text.split(/[|+├┼┤]/).length) return undefined;
    const isRuled = names.some((name) => ruledUnder(name, this.records.rules.root));
    // Many titles are underlined. psql also pads its one name.
    if (names.length === 1 && !(isRuled && /^ +\S+\s*$/.test(heading))) return undefined;
    return { names, delimiter, isRuled, source };
  }

  /** Ends the table at a line that is neither a row nor a border between rows. */
  private row(table: Table, wrapped: WrappedLine, line: number): boolean {
    const { names, delimiter, isRuled } = table;
    const { text } = wrapped;
    const wasAfterBorder = this.isAfterBorder;
    this.isAfterBorder = isBorder(text);
    if (this.isAfterBorder && !wasAfterBorder && !text.includes('└')) return false;
    const cells = text.split(delimiter).map(bareCell);
    const width = names?.length ?? 2;
    const isRow = width === 1 ? text.startsWith(' ') : cells.length >= width;
    if (!isRow || this.isAfterBorder) {
      this.table = undefined;
      return false;
    }
    if (this.records.damageIn(wrapped.prefix + wrapped.suffix)) return false;
    if (cells.length > width && width > 1 && names && !endsInMessage(names)) {
      if (isRuled) this.sink.refuse(SHIFTED, line);
      return isRuled;
    }
    narrow(cells, width, delimiter);
    if (names === undefined) this.name = cells[0]!.value || this.name;
    const keys = names ? withKeys(names, cells) : ['', this.name];
    const shown = redactCells(this.records, cells, keys, delimiter, line);
    this.sink.row(this.records.wrappedRow(wrapped, shown, line));
    return true;
  }
}
