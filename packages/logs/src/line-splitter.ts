import { BAD_BYTES, type Problem } from './account.js';

export type LogEncoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

const MAX_LINE_BYTES = 64 * 2 ** 20;
/** A reader that takes pieces gets one whenever this much of a line is held. */
const PIECE_BYTES = 2 ** 17;
/** A larger chunk is cut up, so that the two limits above hold inside it. */
const MAX_CHUNK_BYTES = 2 ** 20;
const TOO_LONG: Problem = { effect: 'withheld', reason: 'over 64 MiB' };
const MIXED: Problem = {
  effect: 'withheld',
  reason: 'UTF-8 and UTF-16 in one log',
  advice:
    "Windows PowerShell's >> appends UTF-16. Split the log where that starts, and pass each part.",
};
/** ASCII in UTF-16, as UTF-8 reads it. */
const WIDE = /(?:[^\0]\0){3}/;
/** ASCII in UTF-8, as UTF-16 reads it: two bytes in each unit. Chinese seldom has so many such in a row. */
const NARROW = /(?=[ -~]{16})[ -~]{0,11}[a-z]{5}/;
const [LF, CR, BYTE_ORDER_MARK] = [0x0a, 0x0d, 0xfeff];

/** Turns the lines of one log into output. Where there is `damage`, `BAD_BYTES` marks it in `text`. */
export interface LineReader {
  /** Takes a line with no line break, or the last piece of a long one. */
  line(text: string, damage?: Problem): void;
  /** Takes a piece of a long line. For a reader without this, a line's length has a limit. */
  piece?(text: string, damage?: Problem): void;
  /** Is called when a live log has fallen silent. */
  pause(): void;
  release?(what: 'overdue'): void;
  end(): void;
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

/** Cuts chunks into lines and decodes each by itself, so that damage costs one line. */
export class LineSplitter {
  /** The lines so far. */
  count = 0;
  private hasPieces = false;
  private endsInCr: boolean | undefined;
  /** The start of a line whose end has not come yet. It is dropped once it is too long. */
  private pending: Uint8Array[] = [];
  private pendingBytes = 0;
  /** Half a UTF-16 unit, from the end of the last chunk. */
  private oddByte: Uint8Array = new Uint8Array(0);
  /** The bytes in a code unit. */
  private readonly unit: 1 | 2;
  /** Where in a unit the byte of an ASCII character is. */
  private readonly low: 0 | 1;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private readonly invalid: Problem;

  constructor(
    private readonly encoding: LogEncoding,
    private readonly reader: LineReader,
  ) {
    this.unit = encoding === 'UTF-8' ? 1 : 2;
    this.low = encoding === 'UTF-16BE' ? 1 : 0;
    // It drops a byte-order mark from each line, and `cat` joins files that each have one.
    this.decoder = new TextDecoder(encoding);
    this.invalid = {
      effect: 'withheld',
      reason: `not valid ${encoding}`,
      advice: 'If it is in a code page, convert it with iconv.',
    };
  }

  push(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += MAX_CHUNK_BYTES)
      this.split(this.withLf(this.wholeUnits(bytes.subarray(at, at + MAX_CHUNK_BYTES))));
  }

  end(): void {
    this.hold(this.oddByte);
    if (this.pendingBytes > 0 || this.hasPieces) this.finishPending();
  }

  private split(chunk: Uint8Array): void {
    const { buffer, byteOffset } = chunk;
    let start = 0;
    for (let end; (end = this.nextNewline(chunk, start)) >= 0; start = end + this.unit) {
      const line = new Uint8Array(buffer, byteOffset + start, end - start);
      if (start > 0) this.pass(line);
      else this.finishPending(line);
    }
    this.hold(chunk.subarray(start));
    if (start === 0 && this.reader.piece && this.pendingBytes > PIECE_BYTES) this.passPiece();
  }

  private wholeUnits(bytes: Uint8Array): Uint8Array {
    if (this.unit === 1) return bytes;
    const all = joined([this.oddByte, bytes]);
    const even = all.length - (all.length % 2);
    this.oddByte = all.slice(even);
    return all.subarray(0, even);
  }

  /** Excel for the Mac may end lines in CR alone. Only a reader that takes any form gets them as lines. */
  private withLf(bytes: Uint8Array): Uint8Array {
    const { unit, low } = this;
    this.endsInCr ??=
      this.reader.piece !== undefined &&
      this.nextNewline(bytes, 0) < 0 &&
      bytes.indexOf(CR) < bytes.lastIndexOf(CR);
    if (!this.endsInCr) return bytes;
    const output = new Uint8Array(bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at += unit) {
      const isCr = this.isAt(bytes, at, CR);
      if (isCr && this.isAt(bytes, at + unit, LF)) continue;
      for (let i = 0; i < unit; i++) output[length++] = isCr && i === low ? LF : bytes[at + i]!;
    }
    return output.subarray(0, length);
  }

  private isAt(bytes: Uint8Array, at: number, ascii: number): boolean {
    return bytes[at + this.low] === ascii && (this.unit === 1 || bytes[at + 1 - this.low] === 0);
  }

  private nextNewline(chunk: Uint8Array, from: number): number {
    if (this.unit === 1) return chunk.indexOf(LF, from);
    for (let at = from; at < chunk.length; at += 2) if (this.isAt(chunk, at, LF)) return at;
    return -1;
  }

  private hold(part: Uint8Array): void {
    this.pendingBytes += part.length;
    // There is room for a CR, which does not count if the line ends after it.
    if (this.pendingBytes > MAX_LINE_BYTES + this.unit) this.pending = [];
    else if (part.length > 0) this.pending.push(new Uint8Array(part));
  }

  private takePending(): Uint8Array {
    this.pendingBytes = 0;
    return joined(this.pending.splice(0));
  }

  /** Passes on what is held, up to the start of its last character. */
  private passPiece(): void {
    const bytes = this.takePending();
    let cut = bytes.length - this.unit;
    if (this.unit === 1) while (cut > bytes.length - 4 && (bytes[cut]! & 0xc0) === 0x80) cut--;
    else if ((bytes[cut + 1 - this.low]! & 0xfc) === 0xdc) cut -= 2;
    this.hold(bytes.subarray(cut));
    this.hasPieces = true;
    this.reader.piece!(...this.decode(bytes.subarray(0, cut)));
  }

  private finishPending(rest?: Uint8Array): void {
    if (rest) this.hold(rest);
    const { pendingBytes, unit } = this;
    const bytes = this.takePending();
    this.hasPieces = false;
    const hasCr = this.isAt(bytes, bytes.length - unit, CR);
    if (pendingBytes - (hasCr ? unit : 0) <= MAX_LINE_BYTES) return this.pass(bytes);
    this.count++;
    this.reader.line(BAD_BYTES, TOO_LONG);
  }

  private pass(bytes: Uint8Array): void {
    const [text, damage] = this.decode(bytes);
    // UTF-8 with a mark has two once iconv has made UTF-16 of it.
    const start = this.unit === 2 && text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
    this.count++;
    this.reader.line(text.slice(start, text.endsWith('\r') ? -1 : text.length), damage);
  }

  /** No search would find a value there, and any reader could. */
  private isOtherEncoding(text: string, bytes: Uint8Array): boolean {
    if (this.unit === 1) return text.includes('\0') && WIDE.test(text);
    return /[\u2020-\u7e7e]{7}/.test(text) && NARROW.test(new TextDecoder('latin1').decode(bytes));
  }

  private decode(bytes: Uint8Array): [text: string, damage?: Problem] {
    const text = this.decoder.decode(bytes);
    if (this.isOtherEncoding(text, bytes)) return [BAD_BYTES, MIXED];
    try {
      // U+FFFD stands for bad bytes, unless the log itself has that character.
      if (text.includes('\ufffd')) new TextDecoder(this.encoding, { fatal: true }).decode(bytes);
      return [text];
    } catch {
      return [text.replaceAll('\ufffd', BAD_BYTES), this.invalid];
    }
  }
}
