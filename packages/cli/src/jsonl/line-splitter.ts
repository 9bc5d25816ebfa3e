import { decodeText, type Encoding } from '@blackbar/node/policy';
import type { Refusal } from './redact-line.js';

export const MAX_LINE_BYTES = 64 * 2 ** 20;
const TOO_LONG: Refusal = { reason: 'over 64 MiB' };
const NO_BYTES = Buffer.alloc(0);

/** Cuts bytes into lines and decodes each by itself, so that damage costs one line. */
export class LineSplitter {
  /** The start of a line whose end has not come yet. It is dropped once it is too long. */
  private pending: Buffer[] = [];
  private pendingBytes = 0;
  /** Half a UTF-16 unit. */
  private oddByte: Buffer = NO_BYTES;
  /** The bytes in a newline. */
  private readonly unit: 1 | 2;

  constructor(
    private readonly encoding: Encoding,
    private readonly onLine: (line: string | Refusal) => void,
  ) {
    this.unit = encoding === 'UTF-8' ? 1 : 2;
  }

  push(bytes: Buffer): void {
    const chunk = this.unit === 1 ? bytes : this.wholeUnits(bytes);
    let start = 0;
    for (let end; (end = this.nextNewline(chunk, start)) >= 0; start = end + this.unit)
      this.finish(chunk.subarray(start, end));
    if (start < chunk.length) this.hold(chunk.subarray(start));
  }

  end(): void {
    if (this.pendingBytes + this.oddByte.length > 0) this.finish(this.oddByte);
  }

  private wholeUnits(bytes: Buffer): Buffer {
    const all = this.oddByte.length > 0 ? Buffer.concat([this.oddByte, bytes]) : bytes;
    const even = all.length - (all.length % 2);
    this.oddByte = all.subarray(even);
    return all.subarray(0, even);
  }

  private nextNewline(chunk: Buffer, from: number): number {
    if (this.unit === 1) return chunk.indexOf(0x0a, from);
    const low = this.encoding === 'UTF-16LE' ? 0 : 1;
    for (let at = from; at < chunk.length; at += 2)
      if (chunk[at + low] === 0x0a && chunk[at + 1 - low] === 0) return at;
    return -1;
  }

  /** The limit does not count the CR of a CRLF, which is only known for one at the line's end. */
  private get isOverLimit(): boolean {
    return this.pendingBytes > MAX_LINE_BYTES + this.unit;
  }

  private hold(part: Buffer): void {
    this.pendingBytes += part.length;
    if (this.isOverLimit) this.pending = [];
    // A copy, because a few bytes from a slow pipe would each keep a whole chunk alive.
    else this.pending.push(part.length * 2 < part.buffer.byteLength ? Buffer.from(part) : part);
  }

  private finish(last: Buffer): void {
    if (this.pendingBytes === 0) return this.onLine(this.decode(last));
    this.hold(last);
    const bytes = this.isOverLimit ? undefined : Buffer.concat(this.pending);
    this.pending = [];
    this.pendingBytes = 0;
    this.onLine(bytes ? this.decode(bytes) : TOO_LONG);
  }

  /** Any line may have a byte-order mark, since `cat` joins files that each have one. */
  private decode(bytes: Buffer): string | Refusal {
    const text = decodeText(bytes, this.encoding);
    const hasCr = text?.endsWith('\r') === true;
    if (bytes.length - (hasCr ? this.unit : 0) > MAX_LINE_BYTES) return TOO_LONG;
    if (text === undefined) return { reason: `not valid ${this.encoding}` };
    return hasCr ? text.slice(0, -1) : text;
  }
}
