/** A buffer that one long line has grown past this is not kept. */
const KEPT_BYTES = 4 * 2 ** 20;

/** One write has a cost of its own, so short lines are joined up to this length first. */
const BATCH = 4096;

/** Collects output in one reused buffer. As a string, it would outlive the young heap and fill the old one. */
export class Output {
  private length = 0;
  private batch = '';
  private buffer = Buffer.alloc(0);

  get isEmpty(): boolean {
    return this.length === 0 && this.batch === '';
  }

  add(text: string): void {
    this.batch += text;
    if (this.batch.length >= BATCH) this.encode();
  }

  private encode(): void {
    const text = this.batch;
    this.batch = '';
    // No unit takes more than three bytes, and counting them is a pass of its own.
    const most = this.length + (text.length < 2 ** 14 ? 3 * text.length : Buffer.byteLength(text));
    if (most > this.buffer.length) {
      const larger = Buffer.allocUnsafe(2 * most);
      this.buffer.copy(larger, 0, 0, this.length);
      this.buffer = larger;
    }
    this.length += this.buffer.write(text, this.length);
  }

  /** All that was added. The next `add` overwrites it. */
  take(): Buffer {
    this.encode();
    const bytes = this.buffer.subarray(0, this.length);
    if (this.buffer.length > KEPT_BYTES) this.buffer = Buffer.alloc(0);
    this.length = 0;
    return bytes;
  }
}
