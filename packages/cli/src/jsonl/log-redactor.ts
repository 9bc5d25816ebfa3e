import { detectEncoding } from '@blackbar/node/policy';
import type { RedactionEngine } from '@blackbar/redact';
import { UnreadableInput } from '../io/unpack.js';
import { type LineSink, LineSplitter } from './line-splitter.js';
import { Output } from './output.js';
import { PrettyRun } from './pretty-run.js';
import { LineRedactor, NOT_JSON, type Refusal } from './redact-line.js';
import { LF, OPEN_BRACE, skipSpace } from './syntax.js';

/** What some bytes of a log gave. No message quotes a line. */
export interface Batch {
  /** The next call overwrites it. */
  output: Buffer;
  messages: string[];
  /** How many lines became markers. */
  withheld: number;
}

/** Turns the bytes of one log into lines of output, one for each of its own. It does no I/O. */
export class LogRedactor implements LineSink {
  private readonly output = new Output();
  private readonly lines: LineRedactor;
  private splitter: LineSplitter | undefined;
  private messages: string[] = [];
  private withheld = 0;
  private number = 0;
  private run: PrettyRun | undefined;
  private hasWarned = false;

  constructor(engine: RedactionEngine) {
    this.lines = new LineRedactor(engine, this.output);
  }

  /** The first chunk must be long enough to tell the encoding. */
  push(chunk: Buffer): Batch {
    if (this.splitter === undefined) {
      const encoding = detectEncoding(chunk);
      if (encoding === 'UTF-32') throw new UnreadableInput('is UTF-32. Convert it to UTF-8.');
      this.splitter = new LineSplitter(encoding, this);
    }
    this.splitter.push(chunk);
    return this.flush();
  }

  end(): Batch {
    this.splitter?.end();
    this.endRun();
    return this.flush();
  }

  line(bytes: Buffer, start: number, end: number): void {
    this.number++;
    const { output } = this;
    const { length } = output;
    const first = skipSpace(bytes, start);
    if (first === end) return output.byte(LF);

    const refusal = this.lines.write(bytes, start, end);
    if (refusal !== undefined || this.run !== undefined) {
      const line = bytes.toString(undefined, start, end);
      if (this.run?.takes(this.number, line, refusal === undefined)) {
        output.length = length;
        return this.withhold(NOT_JSON);
      }
      this.endRun();
      if (refusal !== undefined) return this.refuse(line, refusal);
    }
    if (bytes[first] !== OPEN_BRACE) this.warnOfNonObject();
    output.byte(LF);
  }

  badLine(refusal: Refusal): void {
    this.number++;
    // Damage inside pretty-printed JSON must not let the lines after it out.
    if (!this.run?.isPretty) this.endRun();
    this.report(this.number, refusal);
    this.withhold(refusal);
  }

  private flush(): Batch {
    const { messages, withheld } = this;
    this.messages = [];
    this.withheld = 0;
    return { output: this.output.take(), messages, withheld };
  }

  private refuse(line: string, refusal: Refusal): void {
    this.withhold(refusal);
    // The next line tells which message a run gets.
    if (refusal === NOT_JSON) this.run = PrettyRun.startingAt(this.number, line);
    if (this.run !== undefined) return;
    const hint = line.includes('}\r{') ? " Its records end in CR alone: use tr '\\r' '\\n'." : '';
    this.report(this.number, refusal, hint);
  }

  private endRun(): void {
    const { run } = this;
    if (run === undefined) return;
    this.run = undefined;
    if (!run.isPretty) return this.report(run.first, NOT_JSON);
    this.messages.push(
      `lines ${run.first} to ${run.last} were withheld: they are pretty-printed, and JSON Lines has one record a line. Convert with jq -c . (for a list, jq -c '.[]').`,
    );
  }

  private withhold({ reason }: Refusal): void {
    this.withheld++;
    this.output.text(`${JSON.stringify({ blackbar: 'withheld', line: this.number, reason })}\n`);
  }

  private report(number: number, { reason }: Refusal, hint = ''): void {
    this.messages.push(`line ${number} was withheld: ${reason}.${hint}`);
  }

  /** A whole export on one line is valid, and `user.email` would miss every record in it. */
  private warnOfNonObject(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.messages.push(
      `line ${this.number} is JSON but not an object, so the paths may miss what it holds. Split a list of records with jq -c '.[]'.`,
    );
  }
}
