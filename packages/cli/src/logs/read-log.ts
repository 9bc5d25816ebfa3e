import type { RedactionEngine } from '@blackbar/engine';
import { type LineReader, LogPipeline } from '@blackbar/logs';
import { detectEncoding, readProblem } from '@blackbar/node/policy';
import type { Input } from '../io/inputs.js';
import { Interrupted, type Interruption } from '../io/interruption.js';
import type { Progress } from '../io/progress.js';
import { say } from '../io/standard-streams.js';
import { unpack, UnreadableInput } from '../io/unpack.js';
import { Output } from './output.js';
import type { Totals } from './totals.js';

export type Write = (output: Buffer) => void | Promise<void>;

/** How long a pipe may be silent before the lines that are held go out, as under `tail -f`. */
const PATIENCE_MS = 250;
/** How long a line that seems unfinished may hold back those after it. */
const MAX_WAIT_MS = 1000;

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

/** Takes a log in any packing and encoding through the pipeline. It throws `UnreadableInput`. */
export async function feed(
  chunks: AsyncIterable<Buffer>,
  engine: RedactionEngine | LineReader,
  write: Write | undefined,
  totals: Totals,
  isLive = false,
): Promise<void> {
  const output = new Output();
  let pipeline: LogPipeline | undefined;
  let timer: NodeJS.Timeout | undefined;
  /** It runs from the first chunk that gives no output, until one does. */
  let deadline: NodeJS.Timeout | undefined;
  let late: void | Promise<void> = undefined;
  async function flush(): Promise<void> {
    const bytes = output.take();
    if (bytes.length > 0) await write?.(bytes);
  }
  function later(ms: number, release: () => void): NodeJS.Timeout {
    return setTimeout(() => {
      // The output's buffer is in use until the write before has ended. A failure is thrown where this is awaited.
      (late = Promise.resolve(late).then(() => (release(), flush()))).catch(() => {});
    }, ms);
  }
  try {
    for await (const chunk of unpack(chunks)) {
      clearTimeout(timer);
      await late;
      if (pipeline === undefined) {
        const encoding = detectEncoding(chunk);
        if (encoding === 'UTF-32') throw new UnreadableInput('is UTF-32. Convert it to UTF-8.');
        pipeline = new LogPipeline(engine, totals, (text) => write && output.add(text), encoding);
      }
      pipeline.push(chunk);
      if (!output.isEmpty) deadline = void clearTimeout(deadline);
      await flush();
      if (!isLive || !write) continue;
      timer = later(PATIENCE_MS, () => pipeline!.pause());
      deadline ??= later(MAX_WAIT_MS, () => ((deadline = undefined), pipeline!.release()));
    }
  } catch (error) {
    if (error instanceof UnreadableInput || error instanceof Interrupted)
      await finish(error instanceof Interrupted);
    throw error;
  } finally {
    clearTimeout(timer);
    clearTimeout(deadline);
  }
  await finish(false);

  async function finish(isCut: boolean): Promise<void> {
    clearTimeout(timer);
    clearTimeout(deadline);
    await late;
    pipeline?.end(isCut);
    totals.lines += pipeline?.lines ?? 0;
    await flush();
  }
}

/** Returns whether the input could be read to its end. If not, it has said why. */
export async function readLog(
  input: Input,
  engine: RedactionEngine | LineReader,
  write: Write | undefined,
  totals: Totals,
  progress: Progress,
  interruption?: Interruption,
): Promise<boolean> {
  totals.input = input.name;
  try {
    const chunks = chunksOf(input, progress);
    await feed(interruption?.watch(chunks) ?? chunks, engine, write, totals, !input.stats.isFile());
    return true;
  } catch (error) {
    if (!(error instanceof UnreadableInput)) throw error;
    progress.clear();
    await say(`${input.name} ${error.message}`);
    return false;
  }
}
