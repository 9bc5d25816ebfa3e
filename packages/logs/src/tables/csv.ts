// CSV, TSV and tables like them, whose heading is told by its names.
import { MAX_PARSED, parsed } from '../json/parse.js';
import { ruledUnder } from '../names.js';
import type { Records } from '../records.js';
import { type Cell, rowOf } from './cells.js';
import { DrawnTables } from './drawn-tables.js';
import { FIELDS, type Heading, headingOf } from './heading.js';
import { endsInMessage, narrow, NO_ROW, redactCells, type RowSink, SHIFTED } from './rows.js';
import { TableEnd } from './table-end.js';

/** A title may stand above the heading. */
const TITLE_LINES = 10;

/** A quoted cell with quotes inside, which no search of text would see through. */
const HAS_QUOTES = /(?:^|([,;\t]))"[^"]+""/;

/** Whether a line starts as a heading did. */
const repeats = (text: string, { names }: Heading): boolean =>
  text.startsWith(names[0]!, text.startsWith('"') ? 1 : 0);

function isAsFull(text: string, { names, delimiter }: Heading): boolean {
  const { cells } = rowOf(text, delimiter);
  return cells.length === names.length && names.every((name, at) => !name || cells[at]!.value);
}

/** Whether a cell ends inside a record or a pair's quotes, so that the delimiter after it is text. */
function isCutOff({ value, isQuoted }: Cell): boolean {
  if (isQuoted || !value.includes('"')) return false;
  return value.lastIndexOf('{"') > value.lastIndexOf('}') || /[=:] ?"[^"]*$/.test(value);
}

/** Whether a new heading replaces `old`. A row of plain words can look like one, so it takes more evidence. */
function replaces({ names }: Heading, old: Heading, isApart: boolean): boolean {
  // A spreadsheet pads a title with empty cells.
  if (isApart && old.names.at(-1) === '' && names.at(-1) !== '') return true;
  if (isApart && (names.length !== old.names.length || names[0] === old.names[0])) return true;
  return 2 * names.filter((name) => name && old.names.includes(name)).length > names.length;
}

export class CsvReader {
  private heading: Heading | undefined;
  /** Whether the heading is confirmed. Until a row follows, most could be a line of text. */
  private isSure = false;
  /** Whether the file is a table. One that a program printed among its text ends with its rows. */
  private isExport = false;
  /** How many cells the first row had. Some programs end each row, but not the heading, with a delimiter. */
  private width: number | undefined;
  private previous = '';
  /** Only in a program's own output. */
  private tableEnd: TableEnd | undefined;
  /** The lines so far of a row in which a cell's quotes are open. */
  private held: { text: string; readonly line: number } | undefined;
  private readonly drawn: DrawnTables;

  constructor(
    private readonly records: Records,
    private readonly sink: RowSink,
    private readonly isOwnOutput: boolean,
  ) {
    this.drawn = new DrawnTables(records, sink);
  }

  get isInTable(): boolean {
    return this.heading !== undefined || this.drawn.isOpen;
  }

  get isInRow(): boolean {
    return this.held !== undefined;
  }

  line(text: string, line: number): void {
    const { held } = this;
    if (held === undefined) return this.start(text, line, true);
    const { delimiter } = this.heading!;
    // The line starts inside the open cell.
    const rest = text.replaceAll('""', '').includes('"') && rowOf(`"${text}`, delimiter);
    if ((rest && !rest.cells[0]!.isQuoted) || held.text.length > MAX_PARSED) {
      this.end();
      return this.start(text, line, true);
    }
    held.text += `\n${text}`;
    if (!rest || rest.isOpen) return;
    this.held = undefined;
    this.row(held.text, rowOf(held.text, delimiter).cells, held.line);
  }

  /** Lets out a row whose quotes never closed. It was cut short, so each line is a row. */
  end(): void {
    const { held } = this;
    this.held = undefined;
    held?.text.split('\n').forEach((text, at) => this.start(text, held.line + at, false));
  }

  private start(text: string, line: number, mayGoOn: boolean): void {
    if (this.drawn.takes(text, line)) return;
    // If no row has followed the heading, it belonged to the drawn table.
    if (this.drawn.isOpen && this.width === undefined) this.heading = undefined;
    if (this.tableEnd && text.trim() === '') this.heading = undefined;
    const isRecord = text.startsWith('{') && (!this.heading || parsed(text) !== undefined);
    const isOther = isRecord || NO_ROW.test(text) || (this.heading && this.sink.isInText(text));
    const isRow = !isOther && !this.takesHeading(text, line);
    this.previous = text;
    const { heading } = this;
    // The W3C's format has remarks, and CloudFront has tabs in its rows but spaces in its heading.
    const isRemark = heading?.delimiter === ' ' && text.startsWith('#');
    if (!isRow || isRemark) return this.sink.other(text, line);
    if (heading === undefined) return this.withNoHeading(text, line);
    if (heading.delimiter === ' ' && text.includes('\t'))
      this.heading = { ...heading, delimiter: '\t' };
    const { cells, isOpen } = rowOf(text, this.heading!.delimiter);
    if (isOpen && mayGoOn) this.held = { text, line };
    else this.row(text, cells, line);
  }

  private takesHeading(text: string, line: number): boolean {
    const old = this.heading;
    const isAtTop = line <= TITLE_LINES;
    const isFree = this.previous === '' || (isAtTop && !(old?.isKnown && this.isSure));
    // Exports that were joined each have a heading.
    const mayBe = isFree || text.startsWith(FIELDS) || (old && repeats(text, old));
    const heading = mayBe && headingOf(text, this.records.rules.root, line === 1);
    if (!heading) return false;
    // What follows a line of its own shape is a row, in a table whose heading is not known.
    if (!old && !text.startsWith(FIELDS) && isAsFull(this.previous, heading)) return false;
    // An earlier heading with no known name, and then a blank line, was only a title.
    const isTitle = !old?.isKnown && !this.isSure && this.previous === '';
    if (old && !isTitle && !text.startsWith(FIELDS) && !replaces(heading, old, isFree))
      return false;
    // Programs write bars in their text too, but mostly with spaces around them.
    const mayBeText = heading.delimiter === '|' && (line > 1 || text.includes(' |'));
    this.isExport = (old !== undefined && this.isExport) || (isAtTop && !mayBeText);
    this.heading = heading;
    if (this.isOwnOutput) this.tableEnd = new TableEnd(heading.names.length);
    this.width = undefined;
    this.isSure = line === 1 && heading.isRuled;
    return true;
  }

  private row(text: string, cells: Cell[], line: number): void {
    const { names, delimiter, isRuled } = this.heading!;
    this.width ??= cells.length;
    const hasTail =
      cells.length === names.length + 1 &&
      cells.length === this.width &&
      cells.at(-1)!.value === '';
    const fits = cells.length === names.length || hasTail;
    // Text seldom has more bars than the rows before it.
    const hasMoreBars = cells.length > names.length && delimiter === '|';
    const hasEnded = this.tableEnd?.isAt(cells, fits) === true;
    const isTable = !hasEnded && this.isSure && (this.isExport || hasMoreBars);
    // A line with no delimiter is a footer, or part of a stack.
    const mayBeRow = cells.length > 1 || ruledUnder(names[0]!, this.records.rules.root);
    // Read as text, a column that a rule takes would leak. So such a table gives up fewer lines.
    const isText = isRuled
      ? cells.length > 1 && isCutOff(cells[0]!)
      : cells.slice(0, -1).some((cell) => isCutOff(cell) || cell.text.endsWith(':'));
    if (hasEnded || isText || (!fits && !(isTable && isRuled && mayBeRow))) {
      if (!isTable) this.heading = undefined;
      return text.split('\n').forEach((each, at) => this.withNoHeading(each, line + at));
    }
    this.isSure = true;
    if (!fits && cells.length > names.length) {
      if (!endsInMessage(names))
        return text.split('\n').forEach((_, at) => this.sink.refuse(SHIFTED, line + at));
      narrow(cells, names.length, delimiter);
    }
    this.sink.row(redactCells(this.records, cells, names, delimiter, line));
  }

  private withNoHeading(text: string, line: number): void {
    const found = text.includes('""') ? HAS_QUOTES.exec(text) : null;
    const delimiter = found?.[1] ?? ',';
    const cells = found && rowOf(text, delimiter).cells;
    if (cells?.every((cell) => cell.isQuoted || !cell.text.includes('"')))
      this.sink.row(redactCells(this.records, cells, [], delimiter, line));
    else this.sink.other(text, line);
  }
}
