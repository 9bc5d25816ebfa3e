const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** The command was told to stop while it was reading. */
export class Interrupted extends Error {}

/** Puts off SIGINT and SIGTERM until what has been read is written. A second one ends the command at once. */
export class Interruption {
  private signal: NodeJS.Signals | undefined;
  private stopWaiting: (() => void) | undefined;
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.stopListening();
    this.signal = signal;
    this.stopWaiting?.();
  };

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  /** The same chunks, until a signal comes. It then throws `Interrupted`. */
  async *watch(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const source = chunks[Symbol.asyncIterator]();
    try {
      while (this.signal === undefined) {
        const next = await new Promise<IteratorResult<Buffer> | void>((resolve, reject) => {
          this.stopWaiting = resolve;
          source.next().then(resolve, reject);
        });
        if (next?.done) return;
        if (next) yield next.value;
      }
      throw new Interrupted();
    } finally {
      // After a signal a read may still be waiting, and closing would wait with it.
      if (this.signal === undefined) await source.return?.();
    }
  }

  /** Ends the process by the signal that came, if any. */
  end(): void {
    this.stopListening();
    if (this.signal !== undefined) process.kill(process.pid, this.signal);
  }

  private stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
  }
}
