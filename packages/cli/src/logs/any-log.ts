import type { RedactionEngine } from '@blackbar/engine';
import { type Account, LogReader, type Problem } from '@blackbar/logs';
import { CR } from '../jsonl/syntax.js';
import { Output } from './output.js';
import type { Log } from './read-log.js';

/** A log of any form, for an engine that searches text. */
export class AnyLog implements Log {
  /** Collected as a string, each chunk's output would outlive the young heap and fill the old one. */
  private readonly output = new Output();
  private readonly reader: LogReader;

  constructor(engine: RedactionEngine, account: Account, hasOutput = true) {
    const write = hasOutput ? (text: string) => this.output.text(text) : () => {};
    this.reader = new LogReader(engine, account, write);
  }

  get isWaiting(): boolean {
    return this.reader.isWaiting;
  }

  line(bytes: Buffer, start: number, end: number): void {
    const hasCr = end > start && bytes[end - 1] === CR;
    this.reader.line(bytes.toString(undefined, start, hasCr ? end - 1 : end));
  }

  piece(text: string, problem?: Problem): void {
    if (problem) this.reader.expectBadBytes(problem);
    this.reader.piece(text);
  }

  badLine(problem: Problem, text: () => string): void {
    this.reader.expectBadBytes(problem);
    this.reader.line(text().replace(/\r$/, ''));
  }

  end(): void {
    this.reader.end();
  }

  take(): Buffer {
    return this.output.take();
  }
}
