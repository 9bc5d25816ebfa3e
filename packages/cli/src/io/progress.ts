import { isatty } from 'node:tty';

/** Less than this is done before a person could read the line. */
const LONG_INPUT = 8_000_000;
const INTERVAL_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

const megabytes = (bytes: number): string => `${Math.floor(bytes / 1e6).toLocaleString('en')} MB`;

/** One line on a terminal that tells how much has been read. */
export class Progress {
  private read = 0;
  private drawnAt = -Infinity;
  private isShown = false;
  private readonly isEnabled: boolean;

  /** `total` is unknown for a pipe. `hasRoom` is false where other output is going to the terminal. */
  constructor(
    private readonly verb: string,
    private readonly total: number | undefined,
    hasRoom = true,
  ) {
    this.isEnabled = hasRoom && isatty(2) && process.env.TERM !== 'dumb';
  }

  advance(bytes: number): void {
    this.read += bytes;
    if (!this.isEnabled || (this.total ?? this.read) < LONG_INPUT) return;
    const now = performance.now();
    if (now - this.drawnAt < INTERVAL_MS) return;
    this.drawnAt = now;
    this.isShown = true;
    process.stderr.write(CLEAR_LINE + this.text());
  }

  /** Makes room for a message or for the shell's prompt. */
  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }

  private text(): string {
    const { read, total } = this;
    // A log that is being written outgrows the size that it had.
    if (total === undefined || read > total) return `${this.verb}: ${megabytes(read)}`;
    const percent = Math.floor((100 * read) / total);
    return `${this.verb}: ${percent}% (${megabytes(read)} of ${megabytes(total)})`;
  }
}
