import { BACKSLASH, QUOTE } from '../jsonl/syntax.js';

/** Below this many bytes a loop beats the fixed cost of a native call. */
const SHORT = 64;
/** A buffer that one long line has grown past this is not kept. */
const KEPT_BYTES = 4 * 2 ** 20;

/** Collects UTF-8 in one buffer that is used again and again. */
export class Output {
  /** Setting it back takes back what was written since. */
  length = 0;
  private buffer = Buffer.alloc(0);

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  copy(source: Buffer, start: number, end: number): void {
    const count = end - start;
    const buffer = this.reserve(count);
    const { length } = this;
    if (count < SHORT) for (let i = 0; i < count; i++) buffer[length + i] = source[start + i]!;
    else buffer.set(new Uint8Array(source.buffer, source.byteOffset + start, count), length);
    this.length += count;
  }

  text(text: string): void {
    // No unit takes more than three bytes, and counting them is a pass of its own.
    const most = 3 * text.length;
    const buffer = this.reserve(most < 2 ** 16 ? most : Buffer.byteLength(text));
    this.length += buffer.write(text, this.length);
  }

  /** Writes `JSON.stringify(text)`. */
  quoted(text: string): void {
    if (text.length >= SHORT) return this.text(JSON.stringify(text));
    const buffer = this.reserve(text.length + 2);
    let at = this.length;
    buffer[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x20 || unit > 0x7e || unit === QUOTE || unit === BACKSLASH)
        return this.text(JSON.stringify(text));
      buffer[at++] = unit;
    }
    buffer[at++] = QUOTE;
    this.length = at;
  }

  /** All that was written. The next write overwrites it. */
  take(): Buffer {
    const bytes = this.buffer.subarray(0, this.length);
    if (this.buffer.length > KEPT_BYTES) this.buffer = Buffer.alloc(0);
    this.length = 0;
    return bytes;
  }

  private reserve(count: number): Buffer {
    if (this.length + count > this.buffer.length) {
      const larger = Buffer.allocUnsafe(2 * (this.length + count));
      this.buffer.copy(larger, 0, 0, this.length);
      this.buffer = larger;
    }
    return this.buffer;
  }
}
