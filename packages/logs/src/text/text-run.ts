// The lines of several containers or streams come mixed. Each source's lines are gathered apart, and
// held until none waits for more. They go out in the order in which they came.
import type { WrappedLine } from '../collectors/wrappers.js';
import { MAX_RECORD } from '../json/document.js';
import { MAX_PARSED } from '../json/parse.js';
import type { Records } from '../records.js';
import { TextLines } from './text-lines.js';

/** A source that falls silent holds back no more than so many lines of the others. */
const MAX_BETWEEN = 256;

export class TextRun {
  /** For each line, the group of lines that it belongs to. */
  private readonly order: TextLines[] = [];
  /** The last lines of each source. */
  private sources: Map<string, TextLines> | undefined;
  private size = 0;
  /** How many of the lines in `order` have been released. */
  private sent = 0;

  constructor(first: WrappedLine, number: number) {
    this.add(new TextLines(), first, number);
  }

  /** Whether more lines are sure to belong here. */
  get isOpen(): boolean {
    const { order } = this;
    const since = Math.max(order.length - MAX_BETWEEN, 0);
    for (let at = order.length - 1; at >= since; at--) if (order[at]!.isOpen) return true;
    return false;
  }

  /** Whether a pause may end the run. A program prints an object in one go, so a pause never splits one. */
  get mayEnd(): boolean {
    const { order } = this;
    return !order.at(-1)!.isOpen && !order.slice(-MAX_BETWEEN).some((lines) => lines.isInValue);
  }

  get isUnfinished(): boolean {
    return this.isOpen || this.order.at(-1)!.isUnfinished;
  }

  /** Adds a line if it belongs to earlier ones, or must wait for them. */
  takes(line: WrappedLine, number: number): boolean {
    const { isOpen } = this;
    if (this.size > (isOpen ? MAX_PARSED : MAX_RECORD)) return false;
    // A program's own prefix stands only before the first line of a message.
    const own = line.source === '' ? this.order.at(-1) : this.sources?.get(line.source);
    const lines = own?.takes(line) ? own : isOpen && new TextLines();
    if (lines) this.add(lines, line, number);
    return lines !== false;
  }

  redacted(records: Records): string {
    const { order, sent } = this;
    if (order.length === sent + 1) return order[sent]!.redacted(records)[0]!;
    const shown = new Map<TextLines, string[]>();
    let output = '';
    for (const lines of order.slice(sent)) {
      if (!shown.has(lines)) shown.set(lines, lines.redacted(records).reverse());
      output += shown.get(lines)!.pop()!;
    }
    return output;
  }

  /** As `redacted`, for a run that may go on. */
  release(records: Records): string {
    const output = this.redacted(records);
    for (const lines of this.order) lines.markSent();
    this.order.splice(0, this.order.length - 1);
    this.sent = 1;
    this.size = 0;
    if ((this.sources?.size ?? 0) > MAX_BETWEEN) this.sources = undefined;
    return output;
  }

  private add(lines: TextLines, line: WrappedLine, number: number): void {
    lines.add(line, number);
    this.order.push(lines);
    if (line.source !== '') (this.sources ??= new Map()).set(line.source, lines);
    this.size += line.prefix.length + line.text.length + line.suffix.length + 1;
  }
}
