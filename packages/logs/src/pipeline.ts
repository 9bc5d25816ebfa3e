import { type RedactionEngine, rulesOf } from '@blackbar/engine';
import type { Account } from './account.js';
import { JsonLines } from './json/json-lines.js';
import { type LineReader, LineSplitter, type LogEncoding } from './line-splitter.js';
import { LogReader } from './reader.js';

function readerOf(
  engine: RedactionEngine,
  account: Account,
  write: (text: string) => void,
): LineReader {
  const rules = rulesOf(engine, 'redact');
  // Without a search of text, nothing but whole JSON records can be made safe.
  return new (rules.finders ? LogReader : JsonLines)(rules, account, write);
}

/** Redacts one log. Chunks of bytes go in, cut anywhere, and text comes out through `write`. It does no I/O. */
export class LogPipeline {
  private readonly reader: LineReader;
  private readonly splitter: LineSplitter;

  /** In an engine's place, a reader of the caller's own may take the lines. */
  constructor(
    engine: RedactionEngine | LineReader,
    account: Account,
    write: (text: string) => void,
    encoding: LogEncoding = 'UTF-8',
  ) {
    this.reader = 'line' in engine ? engine : readerOf(engine, account, write);
    this.splitter = new LineSplitter(encoding, this.reader);
  }

  /** How many lines have been read. */
  get lines(): number {
    return this.splitter.count;
  }

  /** The caller may overwrite `chunk` after the call. */
  push(chunk: Uint8Array): void {
    this.splitter.push(chunk);
  }

  /** For a live log that has fallen silent. Writes the lines that were held in case the next belonged to them. */
  pause(): void {
    this.reader.pause();
  }

  /** For a live log in which a line has been held for too long. */
  release(): void {
    this.reader.release?.('overdue');
  }

  /** Writes all that is held. Where the input `isCut`, its last line is dropped unless it is whole. */
  end(isCut = false): void {
    if (!isCut) this.splitter.end();
    this.reader.end();
  }
}
