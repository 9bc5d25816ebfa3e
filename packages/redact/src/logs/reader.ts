import { type RedactionEngine, rulesOf } from '../engine.js';
import type { Rules } from '../rules.js';
import { type Account, markerOf, type Problem } from './account.js';
import { CsvTable } from './csv.js';
import { JsonDocument, MAX_RECORD, MAX_TEXT, type Rest } from './document.js';
import { parsed } from './embedded.js';
import { withEnvelopes } from './envelopes.js';
import { JsonEditor } from './json-editor.js';
import { MatchWalk } from './match-walk.js';
import { TextLines } from './text-lines.js';
import { afterPrefix, inDockerRecord } from './wrappers.js';

const TOO_LONG: Problem = { effect: 'withheld', reason: 'text of over 16 million characters' };
const DAMAGED: Problem = {
  effect: 'damaged',
  reason: 'a JSON document breaks off there',
  advice: 'What follows was searched as text.',
};

/** Most square brackets at the start of a line are its own: `[main]`, `[2026-01-01]`. */
const STARTS_JSON = /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{["]|$))/;
const STARTS_RECORDS = /^\s*\[\s*\{\s*"/;

/**
 * Redacts a log of any form, for an engine that searches text: records, documents and text, also
 * mixed. The output is the input, with only the values replaced. It does no I/O.
 */
export class LogReader {
  private readonly rules: Rules;
  /** The number of the line that comes next, or is coming in pieces. */
  private number = 1;
  private document: JsonDocument | undefined;
  private text: TextLines | undefined;
  /** The pieces so far of a long line of text, or `null` once it is too long. */
  private long: string | null | undefined;
  private table: CsvTable | undefined;
  /** The lines so far of a row of that table, and whether a cell's quotes are open. */
  private row = { text: '', line: 0, isOpen: false };

  constructor(
    engine: RedactionEngine,
    private readonly account: Account,
    private readonly write: (text: string) => void,
  ) {
    this.rules = withEnvelopes(rulesOf(engine, 'redact'));
  }

  /** Takes a line with no line break, or the last piece of a long one. */
  line(text: string): void {
    const line = this.number++;
    const isWhole = this.long === undefined && this.document === undefined;
    if (isWhole && this.table) return this.addToRow(text, line);
    if (isWhole && line === 1) this.table = CsvTable.under(text);
    this.read(`${text}\n`, line);
  }

  /** Takes a piece of a long line. */
  piece(text: string): void {
    this.endRow();
    this.read(text, this.number);
  }

  /** Stands for a line that cannot be read. */
  withhold(problem: Problem): void {
    this.end();
    this.refuse(problem, this.number++);
  }

  /** Whether lines are held only in case the next belongs to them. `end` lets them out. */
  get isWaiting(): boolean {
    return this.text?.isOpen === false && this.long === undefined;
  }

  end(): void {
    this.endRow();
    const rest = this.document?.end();
    if (rest !== undefined) this.goOn(rest);
    if (this.long !== undefined) this.read('\n', this.number);
    this.endText();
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
    const isWhole = text.endsWith('\n');
    if (this.long !== undefined) return this.addText(text, line);
    if (isWhole && this.addDockerLine(text.slice(0, -1), line)) return undefined;
    const isJson = STARTS_JSON.test(text);
    const isInText = this.text !== undefined && (/^\s/.test(text) || this.text.isOpen);
    if (!isJson || (isInText && isWhole)) return this.addText(text, line);

    this.endText();
    const isRecord = text.length <= MAX_RECORD && text.startsWith('{') && text.endsWith('}\n');
    const data = isRecord ? parsed(text) : undefined;
    if (data === undefined) {
      this.document = new JsonDocument(this.rules, this.account, this.write, line);
      return this.document.push(text);
    }
    const walk = new MatchWalk(this.rules, this.account);
    walk.budget.values = Infinity;
    this.write(walk.run(() => new JsonEditor(walk, text).redact(data, this.rules.root)));
    walk.report(line);
    return undefined;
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
      // A whole record is no part of one that was cut short.
      if (at > 0 && text.startsWith('{"') && text.endsWith('}\n')) this.endText();
      this.addText(text, rest.line + at);
    });
    return undefined;
  }

  private addText(piece: string, line: number): undefined {
    const isTooLong = this.long === null || (this.long?.length ?? 0) + piece.length > MAX_TEXT;
    const text = isTooLong ? null : (this.long ?? '') + piece;
    this.long = piece.endsWith('\n') ? undefined : text;
    if (this.long !== undefined) return;
    if (text === null) return void (this.endText(), this.refuse(TOO_LONG, line));
    const wrapped = afterPrefix(text.slice(0, -1));
    if (this.text?.takes(wrapped, line)) return;
    this.endText();
    this.text = new TextLines(line, wrapped);
  }

  /** Takes a line of Docker's file that belongs with others. Any other is a record. */
  private addDockerLine(text: string, line: number): boolean {
    const wrapped = inDockerRecord(text);
    const state = wrapped && this.rules.root.step('log', wrapped.text);
    // A rule may take the whole field.
    if (!wrapped || state!.strict || (state!.dataClass ?? state!.keyRule)) return false;
    if (this.text?.takes(wrapped, line)) return true;
    this.endText();
    const lines = new TextLines(line, wrapped);
    if (lines.isOpen) this.text = lines;
    return lines.isOpen;
  }

  private addToRow(text: string, line: number): void {
    const { row } = this;
    if (row.text === '') row.line = line;
    row.text += `${text}\n`;
    if (CsvTable.turns(text)) row.isOpen = !row.isOpen;
    if (!row.isOpen || row.text.length > MAX_RECORD) this.endRow();
  }

  private endRow(): void {
    const { text, line } = this.row;
    if (text === '') return;
    this.row = { text: '', line: 0, isOpen: false };
    const shown = this.table!.redact(text.slice(0, -1), this.rules, this.account, line);
    if (shown !== undefined) {
      this.endText();
      return this.write(`${shown}\n`);
    }
    // A first line only looked like a heading if no row follows it.
    if (line === 2) this.table = undefined;
    text.split(/(?<=\n)/).forEach((each, at) => this.read(each, line + at));
  }

  private endText(): void {
    if (this.text) this.write(this.text.redacted(this.rules, this.account));
    this.text = undefined;
  }

  private refuse(problem: Problem, line: number): void {
    this.account.problem(problem, line);
    this.write(markerOf(problem, line));
  }
}
