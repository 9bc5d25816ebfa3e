// Tells a stream's text from its binary data, line by line. Anyone can type a control character into a
// log, so valid UTF-8 is binary only in bytes that start the stream or follow binary data.
import { isUtf8 } from 'node:buffer';

/* eslint-disable no-control-regex */
/** Controls that no terminal's text has. */
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;
/** A message such as protobuf's has a tag or a length at once, and more of them later. */
const STARTS_MESSAGE = new RegExp(`^[^]{0,3}${CONTROL.source}[^]*${CONTROL.source}`);
/** How the files start that may hold any amount of plain text. */
const SIGNATURES = [
  /^PK\x03\x04/, // zip
  /^[^]{100}[0-7 ]{6}[\0 0-7]{2}[^]{149}ustar[\0 ]/, // tar
  /^\x1f\x8b\x08/, // gzip
  /^\x28\xb5\x2f\xfd/, // Zstandard
  /^\xfd7zXZ\0/, // xz
  /^%PDF-\d\.\d\s/,
  /^\x89PNG\r\n/,
  /^\xff\xd8\xff/, // JPEG
  /^SQLite format 3\0/,
  /^\0asm/, // WebAssembly
];
/* eslint-enable no-control-regex */

/** Binary data has line breaks by chance, and what stands between two may be too short to tell. */
const SHORT_LINE = 6;

/** Latin-1 keeps each byte of a line that is not UTF-8. */
export type TextEncoding = 'utf8' | 'latin1';

export class BinaryData {
  /** What came last. A `file` is binary to its end. */
  private state: 'nothing' | 'text' | 'binary' | 'file' = 'nothing';

  /** The program has written a string, so the stream is not one binary file. */
  noteString(): void {
    if (this.state !== 'binary') this.state = 'text';
  }

  /** The encoding of a line of text or of its start, or nothing for binary data. */
  encodingOf(bytes: Buffer, isWhole: boolean): TextEncoding | undefined {
    if (this.state === 'file') return undefined;
    const isValid = isUtf8(bytes);
    if (isValid && this.state === 'text') return 'utf8';
    const text = bytes.toString('latin1');
    if (this.state === 'nothing' && SIGNATURES.some((each) => each.test(text)))
      return void (this.state = 'file');
    if (this.isBinary(text, isValid)) return void (this.state = 'binary');
    // A protobuf message often starts with the byte of a line break.
    if (isWhole && text !== '\n') this.state = 'text';
    return isValid ? 'utf8' : 'latin1';
  }

  private isBinary(text: string, isValid: boolean): boolean {
    if (this.state === 'binary') return !isValid || text.length <= SHORT_LINE || CONTROL.test(text);
    return isValid ? STARTS_MESSAGE.test(text) : CONTROL.test(text);
  }
}
