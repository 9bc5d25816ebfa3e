import { isUtf8 } from 'node:buffer';
import { BAD_BYTES, type Problem } from '@blackbar/logs';
import { decodeText, type Encoding } from '@blackbar/node/policy';
import { CR, LF } from '../jsonl/syntax.js';

export const MAX_LINE_BYTES = 64 * 2 ** 20;
/** A sink that takes pieces gets one whenever this much of a line is held. */
const PIECE_BYTES = 2 ** 17;
const TOO_LONG: Problem = { effect: 'withheld', reason: 'over 64 MiB' };
const NO_BYTES = Buffer.alloc(0);

export interface LineSink {
  /** Valid UTF-8 with no byte-order mark. `bytes[end]` is LF. */
  line(bytes: Buffer, start: number, end: number): void;
  /** Takes the start of a long line, which `line` or `badLine` will end. Without it, a line has a limit. */
  piece?(text: string, problem?: Problem): void;
  /** In `text`, and in a piece that comes with a problem, `BAD_BYTES` stands for what is not valid. */
  badLine(problem: Problem, text: () => string): void;
}

/** Cuts chunks into lines and checks each by itself, so that damage costs one line. */
export class LineSplitter {
  /** The lines so far. */
  count = 0;
  private hasPieces = false;
  private endsInCr: boolean | undefined;
  /** The start of a line whose end has not come yet. It is dropped once it is too long. */
  private pending: Buffer[] = [];
  private pendingBytes = 0;
  /** Half a UTF-16 unit. */
  private oddByte: Buffer = NO_BYTES;
  /** The bytes in a newline. */
  private readonly unit: 1 | 2;
  /** Where in a unit the byte of an ASCII character is. */
  private readonly low: 0 | 1;
  private readonly invalid: Problem;

  constructor(
    private readonly encoding: Encoding,
    private readonly sink: LineSink,
  ) {
    this.unit = encoding === 'UTF-8' ? 1 : 2;
    this.low = encoding === 'UTF-16BE' ? 1 : 0;
    this.invalid = {
      effect: 'withheld',
      reason: `not valid ${encoding}`,
      advice: 'If it is in a code page, convert it with iconv.',
    };
  }

  /** A chunk is far shorter than the longest line, and is not used after the call. */
  push(bytes: Buffer): void {
    const chunk = this.withLf(this.unit === 1 ? bytes : this.wholeUnits(bytes));
    let end = this.nextNewline(chunk, 0);
    if (end < 0) {
      this.hold(chunk);
      if (this.sink.piece && this.pendingBytes > PIECE_BYTES) this.passPiece();
      return;
    }
    this.hold(chunk.subarray(0, end));
    this.finishPending();

    let start = end + this.unit;
    const isValid = this.unit === 1 && isUtf8(chunk.subarray(start, chunk.lastIndexOf(LF)));
    for (; (end = this.nextNewline(chunk, start)) >= 0; start = end + this.unit) {
      this.count++;
      if (isValid) this.pass(chunk, start, end);
      else this.check(chunk, start, end);
    }
    this.hold(chunk.subarray(start));
  }

  end(): void {
    this.hold(this.oddByte);
    if (this.pendingBytes > 0 || this.hasPieces) this.finishPending();
  }

  /** Excel for the Mac may end lines in CR alone. Only a sink that takes any form gets them so. */
  private withLf(bytes: Buffer): Buffer {
    this.endsInCr ??=
      this.sink.piece !== undefined &&
      this.nextNewline(bytes, 0) < 0 &&
      bytes.indexOf(CR) < bytes.lastIndexOf(CR);
    if (!this.endsInCr) return bytes;
    // Both keep any bytes as they are. Big-endian units are read with their bytes swapped.
    const units = this.unit === 1 ? 'latin1' : 'utf16le';
    const [ends, lf] = this.low === 0 ? [/\r\n?/g, '\n'] : [/\u0d00\u0a00?/g, '\u0a00'];
    return Buffer.from(bytes.toString(units).replace(ends, lf), units);
  }

  private wholeUnits(bytes: Buffer): Buffer {
    const all = Buffer.concat([this.oddByte, bytes]);
    const even = all.length - (all.length % 2);
    this.oddByte = all.subarray(even);
    return all.subarray(0, even);
  }

  private nextNewline(chunk: Buffer, from: number): number {
    if (this.unit === 1) return chunk.indexOf(LF, from);
    for (let at = from; at < chunk.length; at += 2)
      if (chunk[at + this.low] === LF && chunk[at + 1 - this.low] === 0) return at;
    return -1;
  }

  private hold(part: Buffer): void {
    this.pendingBytes += part.length;
    // There is room for a CR, which does not count if the line ends after it.
    if (this.pendingBytes > MAX_LINE_BYTES + this.unit) this.pending = [];
    else if (part.length > 0) this.pending.push(Buffer.from(part));
  }

  /** Passes on what is held, up to the start of its last character. */
  private passPiece(): void {
    const bytes = Buffer.concat(this.pending);
    let cut = bytes.length - this.unit;
    if (this.unit === 1) while (cut > bytes.length - 4 && (bytes[cut]! & 0xc0) === 0x80) cut--;
    else if ((bytes[cut + 1 - this.low]! & 0xfc) === 0xdc) cut -= 2;
    this.pending = [Buffer.from(bytes.subarray(cut))];
    this.pendingBytes = bytes.length - cut;
    const part = bytes.subarray(0, cut);
    const text = decodeText(part, this.encoding);
    if (text === undefined) this.sink.piece!(this.marked(part), this.invalid);
    else this.sink.piece!(text);
    this.hasPieces = true;
  }

  private finishPending(): void {
    const { pending, pendingBytes, unit } = this;
    this.count++;
    this.hasPieces = false;
    this.pending = [];
    this.pendingBytes = 0;
    const hasCr = pending.at(-1)?.at(this.low - unit) === CR;
    if (pendingBytes - (hasCr ? unit : 0) > MAX_LINE_BYTES)
      return this.sink.badLine(TOO_LONG, () => BAD_BYTES);
    this.check(Buffer.concat([...pending.splice(0), Buffer.of(LF)]), 0, pendingBytes);
  }

  private check(bytes: Buffer, start: number, end: number): void {
    const line = bytes.subarray(start, end);
    if (this.unit === 1 && isUtf8(line)) return this.pass(bytes, start, end);
    const text = decodeText(line, this.encoding);
    if (text === undefined) return this.sink.badLine(this.invalid, () => this.marked(line));
    const utf8 = Buffer.from(`${text}\n`);
    this.pass(utf8, 0, utf8.length - 1);
  }

  private marked(bytes: Buffer): string {
    return new TextDecoder(this.encoding).decode(bytes).replaceAll('\ufffd', BAD_BYTES);
  }

  /** Any line may have a byte-order mark, since `cat` joins files that each have one. */
  private pass(bytes: Buffer, start: number, end: number): void {
    const hasMark = bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf;
    this.sink.line(bytes, hasMark ? start + 3 : start, end);
  }
}
