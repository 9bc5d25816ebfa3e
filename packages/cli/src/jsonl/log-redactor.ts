import { detectEncoding } from '@blackbar/node/policy';
import type { RedactionEngine } from '@blackbar/redact';
import { UnreadableInput } from '../io/unpack.js';
import { LineSplitter } from './line-splitter.js';
import { PrettyRun } from './pretty-run.js';
import { NOT_JSON, redactLine, type Refusal } from './redact-line.js';

/** What some bytes of a log gave. No message quotes a line. */
export interface Batch {
  output: string;
  messages: string[];
  /** How many lines became markers. */
  withheld: number;
}

const emptyBatch = (): Batch => ({ output: '', messages: [], withheld: 0 });

/** Turns the bytes of one log into lines of output, one for each of its own. It does no I/O. */
export class LogRedactor {
  private splitter: LineSplitter | undefined;
  private batch = emptyBatch();
  private number = 0;
  private run: PrettyRun | undefined;
  private hasWarned = false;

  constructor(private readonly engine: RedactionEngine) {}

  /** The first chunk must be long enough to tell the encoding. */
  push(chunk: Buffer): Batch {
    if (this.splitter === undefined) {
      const encoding = detectEncoding(chunk);
      if (encoding === 'UTF-32') throw new UnreadableInput('is UTF-32. Convert it to UTF-8.');
      this.splitter = new LineSplitter(encoding, (line) => this.take(line));
    }
    this.splitter.push(chunk);
    return this.flush();
  }

  end(): Batch {
    this.splitter?.end();
    this.endRun();
    return this.flush();
  }

  private flush(): Batch {
    const { batch } = this;
    this.batch = emptyBatch();
    return batch;
  }

  private take(line: string | Refusal): void {
    this.number++;
    if (typeof line !== 'string') {
      // Damage inside pretty-printed JSON must not let the lines after it out.
      if (!this.run?.isPretty) this.endRun();
      this.report(this.number, line);
      return this.withhold(line);
    }
    const startsObject = line[0] === '{';
    if (!startsObject && line.trim() === '') {
      this.batch.output += '\n';
      return;
    }

    const result = redactLine(line, this.engine);
    const isJson = typeof result === 'string';
    if (this.run?.takes(this.number, line, isJson)) return this.withhold(NOT_JSON);
    this.endRun();
    if (!isJson) return this.refuse(line, result);
    if (!startsObject) this.warnOfNonObject(line);
    this.batch.output += `${result}\n`;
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
    this.batch.messages.push(
      `lines ${run.first} to ${run.last} were withheld: they are pretty-printed, and JSON Lines has one record a line. Convert with jq -c . (for a list, jq -c '.[]').`,
    );
  }

  private withhold({ reason }: Refusal): void {
    this.batch.withheld++;
    this.batch.output += `${JSON.stringify({ blackbar: 'withheld', line: this.number, reason })}\n`;
  }

  private report(number: number, { reason }: Refusal, hint = ''): void {
    this.batch.messages.push(`line ${number} was withheld: ${reason}.${hint}`);
  }

  /** A whole export on one line is valid, and `user.email` would miss every record in it. */
  private warnOfNonObject(line: string): void {
    if (this.hasWarned || line.trimStart()[0] === '{') return;
    this.hasWarned = true;
    this.batch.messages.push(
      `line ${this.number} is JSON but not an object, so the paths may miss what it holds. Split a list of records with jq -c '.[]'.`,
    );
  }
}
