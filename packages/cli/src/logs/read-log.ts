import { detectEncoding, readProblem } from '@blackbar/node/policy';
import type { Input } from '../io/inputs.js';
import type { Progress } from '../io/progress.js';
import { say } from '../io/standard-streams.js';
import { unpack, UnreadableInput } from '../io/unpack.js';
import { type LineSink, LineSplitter } from './line-splitter.js';
import type { Totals } from './totals.js';

/** Turns the lines of one log into output. It does no I/O. */
export interface Log extends LineSink {
  /** Whether lines are held only in case the next belongs to them. */
  readonly isWaiting?: boolean;
  /** A live input has fallen silent. Reports what has waited for the next line. */
  pause?(): void;
  /** Lets out all that is held. */
  end(): void;
  /** The output so far. The next call may overwrite it. */
  take(): Buffer;
}

export type Write = (output: Buffer) => void | Promise<void>;

/** How long a pipe may be silent before the lines that are held go out, as under `tail -f`. */
const PATIENCE_MS = 250;

async function* chunksOf(input: Input, progress?: Progress): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of input.chunks()) {
      progress?.advance(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw new UnreadableInput(readProblem(error));
  }
}

/** Gives a log its bytes, in any packing and encoding. It throws `UnreadableInput`. */
export async function feed(
  chunks: AsyncIterable<Buffer>,
  log: Log,
  write: Write,
  totals: Totals,
  isLive = false,
): Promise<void> {
  let splitter: LineSplitter | undefined;
  let timer: NodeJS.Timeout | undefined;
  let late: void | Promise<void> = undefined;
  async function flush(): Promise<void> {
    const output = log.take();
    if (output.length > 0) await write(output);
  }
  try {
    for await (const chunk of unpack(chunks)) {
      clearTimeout(timer);
      await late;
      if (splitter === undefined) {
        const encoding = detectEncoding(chunk);
        if (encoding === 'UTF-32') throw new UnreadableInput('is UTF-32. Convert it to UTF-8.');
        splitter = new LineSplitter(encoding, log);
      }
      splitter.push(chunk);
      await flush();
      if (!isLive) continue;
      timer = setTimeout(() => {
        log.pause?.();
        if (!log.isWaiting) return;
        log.end();
        // A failure is thrown where this is awaited.
        (late = flush()).catch(() => {});
      }, PATIENCE_MS);
    }
  } catch (error) {
    if (error instanceof UnreadableInput) await finish();
    throw error;
  } finally {
    clearTimeout(timer);
  }
  await finish();

  async function finish(): Promise<void> {
    clearTimeout(timer);
    await late;
    splitter?.end();
    log.end();
    totals.lines += splitter?.count ?? 0;
    await flush();
  }
}

/** Returns whether the input could be read to its end. If not, it has said why. */
export async function readLog(
  input: Input,
  log: Log,
  write: Write,
  totals: Totals,
  progress: Progress,
): Promise<boolean> {
  totals.input = input.name;
  try {
    await feed(chunksOf(input, progress), log, write, totals, !input.stats.isFile());
    return true;
  } catch (error) {
    if (!(error instanceof UnreadableInput)) throw error;
    progress.clear();
    await say(`${input.name} ${error.message}`);
    return false;
  }
}
