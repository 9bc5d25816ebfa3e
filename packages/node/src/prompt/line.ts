const LF = 0x0a;
const CR = 0x0d;

/** Collects one line of input as bytes, which unlike a string can be zeroed. */
export abstract class Line {
  /** How the line was finished, once it is. */
  outcome: 'entered' | 'interrupted' | 'ended' | undefined;
  protected length = 0;
  protected buffer: Buffer = Buffer.alloc(256);

  /** Takes bytes until the line is finished, and returns how many it took. */
  abstract feed(chunk: Uint8Array): number;

  /** No more input will come. */
  abstract end(): void;

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  wipe(): void {
    this.buffer.fill(0);
  }

  protected append(byte: number): void {
    if (this.length === this.buffer.length) {
      const larger = Buffer.alloc(this.length * 2);
      larger.set(this.buffer);
      this.wipe();
      this.buffer = larger;
    }
    this.buffer[this.length++] = byte;
  }
}

/** A line of a pipe or a file: every byte up to LF or CRLF is data. */
export class PipedLine extends Line {
  feed(chunk: Uint8Array): number {
    for (const [at, byte] of chunk.entries()) {
      if (byte === LF) {
        if (this.buffer[this.length - 1] === CR) this.length--;
        this.outcome = 'entered';
        return at + 1;
      }
      this.append(byte);
    }
    return chunk.length;
  }

  end(): void {
    this.outcome = this.length > 0 ? 'entered' : 'ended';
  }
}

const CTRL_C = 0x03;
const CTRL_D = 0x04;
const BACKSPACE = 0x08;
const TAB = 0x09;
const CTRL_U = 0x15;
const CTRL_W = 0x17;
const ESC = 0x1b;
const SPACE = 0x20;
const DEL = 0x7f;

/** A line of a terminal in raw mode, where editing keys arrive as bytes. */
export class TypedLine extends Line {
  private escape: 'started' | 'sequence' | undefined;

  feed(chunk: Uint8Array): number {
    for (const [at, byte] of chunk.entries()) {
      if (!this.skipsEscape(byte)) this.press(byte);
      if (this.outcome !== undefined) return at + (byte === CR && chunk[at + 1] === LF ? 2 : 1);
    }
    return chunk.length;
  }

  /** Half a secret is not the secret, so a line with no Enter does not count. */
  end(): void {
    this.outcome = 'ended';
  }

  /** Arrow keys and the brackets around a paste are sequences (ECMA-48, 5.4), and not text. */
  private skipsEscape(byte: number): boolean {
    const state = this.escape;
    this.escape = undefined;
    if (byte === ESC) {
      this.escape = 'started';
    } else if (state === 'started' && (byte === 0x5b || byte === 0x4f)) {
      this.escape = 'sequence';
    } else if (state === 'sequence' && byte >= SPACE && byte < DEL) {
      if (byte < 0x40) this.escape = 'sequence';
    } else {
      return false;
    }
    return true;
  }

  private press(byte: number): void {
    switch (byte) {
      case CR:
      case LF:
        this.outcome = 'entered';
        break;
      case CTRL_C:
        this.outcome = 'interrupted';
        break;
      case CTRL_D:
        if (this.length === 0) this.outcome = 'ended';
        break;
      case BACKSPACE:
      case DEL:
        // One code point: its continuation bytes, then its first.
        this.eraseWhile((last) => (last & 0xc0) === 0x80);
        if (this.length > 0) this.length--;
        break;
      case CTRL_W:
        this.eraseWhile((last) => last <= SPACE);
        this.eraseWhile((last) => last > SPACE);
        break;
      case CTRL_U:
        this.length = 0;
        break;
      default:
        if (byte >= SPACE || byte === TAB) this.append(byte);
    }
  }

  private eraseWhile(matches: (last: number) => boolean): void {
    while (this.length > 0 && matches(this.buffer[this.length - 1]!)) this.length--;
  }
}
