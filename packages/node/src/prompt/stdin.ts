import type { Line } from './line.js';

type Stdin = typeof process.stdin;
type Listener = (...args: unknown[]) => void;

/**
 * Takes standard input from its other readers, since an open `readline` would echo the secret and
 * keep it in its history. Returns the way to give it back.
 */
function borrow(stdin: Stdin): () => void {
  const flowing = stdin.readableFlowing;
  const readers = ['data', 'readable'].flatMap((event) =>
    stdin.rawListeners(event).map((listener) => [event, listener as Listener] as const),
  );
  for (const [event, listener] of readers) stdin.off(event, listener);
  return () => {
    // `null` is a stream that nobody has paused, which starts for its next 'data' listener.
    if (flowing === null) Object.assign(stdin, { readableFlowing: null });
    for (const [event, listener] of readers) stdin.on(event, listener);
    if (flowing) stdin.resume();
  };
}

/** Feeds `line` until it is finished. What follows it stays in the stream for the next reader. */
function feed(stdin: Stdin, line: Line): Promise<void> {
  return new Promise((resolve, reject) => {
    function stop(error?: Error): void {
      stdin.pause().off('data', onData).off('end', onEnd).off('close', onEnd).off('error', stop);
      if (error) reject(error);
      else resolve();
    }
    function onEnd(): void {
      line.end();
      stop();
    }
    function onData(data: Buffer | string): void {
      const encoding = stdin.readableEncoding ?? undefined;
      const chunk = typeof data === 'string' ? Buffer.from(data, encoding) : data;
      const rest = chunk.subarray(line.feed(chunk));
      if (line.outcome === undefined) return;
      stop();
      if (rest.length > 0) stdin.unshift(encoding ? rest.toString(encoding) : rest, encoding);
    }
    if (stdin.readableEnded || stdin.destroyed) return onEnd();
    stdin.on('data', onData).on('end', onEnd).on('close', onEnd).on('error', stop).resume();
  });
}

/**
 * A paused pipe reads ahead once more, which would keep the process alive until the writer closes
 * it. Node stops that read on the event 'pause', so the event is repeated after the read began.
 */
async function stopReading(stdin: Stdin): Promise<void> {
  await new Promise(setImmediate);
  stdin.emit('pause');
}

function restore(stdin: Stdin, wasRaw: boolean): void {
  try {
    stdin.setRawMode(wasRaw);
    if (!stdin.destroyed) process.stderr.write('\n');
  } catch {
    // The terminal hung up, which the line already reports as the end of input.
  }
}

/** Reads one line. A terminal shows `prompt` and no echo, and is left in the mode that it had. */
export async function readLine(stdin: Stdin, line: Line, prompt: string): Promise<void> {
  const giveBack = borrow(stdin);
  const wasRaw = stdin.isRaw;
  const isTerminal = stdin.isTTY && !stdin.destroyed;
  try {
    if (isTerminal) {
      // Echo goes off first: whoever waits for the prompt may type the moment that it shows.
      stdin.setRawMode(true);
      process.stderr.write(prompt);
    }
    await feed(stdin, line);
  } finally {
    if (isTerminal) restore(stdin, wasRaw);
    await stopReading(stdin);
    giveBack();
  }
}
