import type { Rules } from '@blackbar/engine';
import { type Account, markerOf, type Problem } from './account.js';
import { withEnvelopes } from './collectors/envelopes.js';
import { afterPrefix } from './collectors/wrappers.js';
import { JsonDocument, MAX_RECORD, MAX_TEXT, type Rest } from './json/document.js';
import type { LineReader } from './line-splitter.js';
import { Records } from './records.js';
import { CsvReader } from './tables/csv.js';
import { TextRun } from './text/text-run.js';

const TOO_LONG: Problem = { effect: 'withheld', reason: 'text of over 16 million characters' };
const DAMAGED: Problem = {
  effect: 'damaged',
  reason: 'a JSON document breaks off there',
  advice: 'What follows was searched as text.',
};

/** Most lines that start with a square bracket are text: `[main]`, `[2026-01-01]`. */
const STARTS_JSON = /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{["]|$))/;
const STARTS_RECORDS = /^\s*\[\s*\{\s*"/;

/**
 * Redacts a log of any form, for an engine that searches text: records, documents and text, also
 * mixed. The output is the input, with only the values replaced.
 * Bad bytes cost a string of JSON, a table's cell or a line of text.
 */
export class LogReader implements LineReader {
  private readonly records: Records;
  private readonly csv: CsvReader;
  /** The number of the line that comes next, or is coming in pieces. */
  private number = 1;
  private document: JsonDocument | undefined;
  private text: TextRun | undefined;
  /** The pieces so far of a long line of text, or `null` once it is too long. */
  private long: string | null | undefined;

  constructor(
    rules: Rules,
    private readonly account: Account,
    private readonly write: (text: string) => void,
    /** A program's own output goes on after a table. A collected log may be one table to its end. */
    isOwnOutput = false,
  ) {
    this.records = new Records(withEnvelopes(rules), account);
    this.csv = new CsvReader(
      this.records,
      {
        row: (shown) => (this.endText(), write(`${shown}\n`)),
        other: (text, line) => this.readLine(text, line),
        refuse: (problem, line) => this.refuse(problem, line),
        isInText: (text) => this.text?.isOpen === true && /^\s/.test(afterPrefix(text).text),
      },
      isOwnOutput,
    );
  }

  /** Whether the next line can be no part of a table, an object or a key that has begun. */
  get isIdle(): boolean {
    return !this.document && !this.csv.isInTable && !this.text?.isUnfinished;
  }

  line(text: string, damage?: Problem): void {
    this.records.badBytes ??= damage;
    const line = this.number++;
    if (this.document) return this.read(`${text}\n`, line);
    const whole = this.endLong(text, line);
    if (whole !== undefined) this.csv.line(whole, line);
  }

  piece(text: string, damage?: Problem): void {
    this.records.badBytes ??= damage;
    if (this.csv.isInRow) this.addText(text, this.number);
    else this.read(text, this.number);
  }

  pause(): void {
    if (this.text?.mayEnd && this.long === undefined && !this.csv.isInRow) this.end();
  }

  /**
   * For a live log: writes lines that are held. A later line that belongs to them is still searched with
   * them. What is `overdue` is all but a JSON document, unless a line that was cut short has taken another in.
   */
  release(what: 'finished' | 'overdue' | 'all'): void {
    if (what === 'all' || (what === 'overdue' && this.document?.holdsOtherLine !== false))
      this.endRecord();
    if (this.text && !(what === 'finished' && this.text.isUnfinished))
      this.write(this.text.release(this.records));
  }

  end(): void {
    this.endRecord();
    if (this.long !== undefined) this.read('\n', this.number);
    this.endText();
  }

  private endRecord(): void {
    this.csv.end();
    const rest = this.document?.end();
    if (rest !== undefined) this.goOn(rest);
  }

  /** As `read`, for a whole line with no line break. V8 reads it faster without one joined on. */
  private readLine(text: string, line: number): void {
    if (this.document || this.long !== undefined) return this.read(`${text}\n`, line);
    const rest = this.startLine(text, line);
    const next = rest && this.goOn(rest);
    if (next) this.read(next.text, next.line);
  }

  /** `text` is at most one line, and has the number `line`. */
  private read(text: string, line: number): void {
    let rest: Rest | undefined = { text, line, isBroken: false };
    // One line may hold any number of documents.
    while (rest !== undefined) {
      const next: Rest | undefined = this.document
        ? this.document.push(rest.text)
        : this.start(rest.text, rest.line);
      rest = next && this.goOn(next);
    }
  }

  private start(text: string, line: number): Rest | undefined {
    if (this.long !== undefined) return this.addText(text, line);
    if (text.endsWith('\n')) return this.startLine(text.slice(0, -1), line);
    return STARTS_JSON.test(text) ? this.startDocument(text, line) : this.addText(text, line);
  }

  private startLine(text: string, line: number): Rest | undefined {
    if (this.addDockerLine(text, line)) return undefined;
    const isInText = this.text !== undefined && (/^\s/.test(text) || this.text.isOpen);
    if (isInText || !STARTS_JSON.test(text)) return this.addLine(text, line);
    const isRecord = text.length < MAX_RECORD && text.startsWith('{') && text.endsWith('}');
    this.endText();
    const shown = isRecord ? this.records.json(text, line) : undefined;
    if (shown === undefined) return this.startDocument(`${text}\n`, line);
    return void this.write(`${shown}\n`);
  }

  private startDocument(text: string, line: number): Rest | undefined {
    this.endText();
    this.document = new JsonDocument(this.records, this.write, line);
    return this.document.push(text);
  }

  /** Ends the document. Returns what is left of its last line, unless that is text. */
  private goOn(rest: Rest): Rest | undefined {
    const { hasBegun } = this.document!;
    this.document = undefined;
    if (!rest.isBroken) {
      if (rest.text.trim() !== '') return rest;
      return void this.write(rest.text);
    }
    const lines = rest.text.split(/(?<=\n)/);
    if (hasBegun || STARTS_RECORDS.test(rest.text)) this.account.problem(DAMAGED, rest.line);
    lines.forEach((text, at) => {
      // A whole record must not be searched together with the broken one before it.
      if (at > 0 && text.startsWith('{"') && text.endsWith('}\n')) this.endText();
      this.addText(text, rest.line + at);
    });
    return undefined;
  }

  private addText(piece: string, line: number): undefined {
    if (!piece.endsWith('\n')) return void (this.long = this.withLong(piece));
    const text = this.endLong(piece.slice(0, -1), line);
    if (text !== undefined) this.addLine(text, line);
  }

  private addLine(text: string, line: number): undefined {
    const damage = this.records.damageIn(text);
    if (damage) return void this.refuse(damage, line);
    const wrapped = afterPrefix(text);
    if (this.text?.takes(wrapped, line)) return;
    this.endText();
    this.text = new TextRun(wrapped, line);
  }

  private withLong(piece: string): string | null {
    const { long = '' } = this;
    return long === null || long.length + piece.length > MAX_TEXT ? null : long + piece;
  }

  /** The whole line that ends with `piece`, unless that is too long and has been withheld. */
  private endLong(piece: string, line: number): string | undefined {
    const text = this.withLong(piece);
    this.long = undefined;
    if (text !== null) return text;
    this.csv.end();
    return void this.refuse(TOO_LONG, line);
  }

  /** Takes a line of Docker's file if its text continues or opens a run. Any other is a record. */
  private addDockerLine(text: string, line: number): boolean {
    const wrapped = this.records.dockerLine(text);
    if (!wrapped) return false;
    if (this.text?.takes(wrapped, line)) return true;
    this.endText();
    const run = new TextRun(wrapped, line);
    if (run.isOpen) this.text = run;
    return run.isOpen;
  }

  private endText(): void {
    if (this.text) this.write(this.text.redacted(this.records));
    this.text = undefined;
  }

  private refuse(problem: Problem, line: number): void {
    this.endText();
    this.account.problem(problem, line);
    this.write(markerOf(problem, line));
  }
}
