// Stands between a stream's `write` and its callers, and decides when what is held goes out.
import type { Writable } from 'node:stream';
import type { Rules } from '@blackbar/engine';
import { keepingOldResults } from '@blackbar/logs';
import { type Method, wrapMethod } from '../shared/methods.js';
import { outlets } from '../shared/outlets.js';
import { LineFilter, type Part } from './line-filter.js';

/** How long a stream may be silent before what is held goes out. On a terminal, someone is waiting for it. */
const PAUSE_MS = 100;
const TERMINAL_PAUSE_MS = 10;
/** However busy the stream is, nothing is held for more than so many pauses. */
const MAX_PAUSES = 5;

type Callback = (error?: Error | null) => void;

/** The streams that hold something. */
const holding = new Set<ProtectedStream>();
let isWatchingExit = false;
let isExiting = false;

function watchExit(): void {
  if (isWatchingExit) return;
  isWatchingExit = true;
  // First, since a worker's own listener sends what has been written by then.
  process.prependListener('exit', () => {
    isExiting = true;
    for (const stream of holding) stream.releaseAll(true);
  });
}

function bytesOf(chunk: unknown, encoding: BufferEncoding): Buffer | undefined {
  if (typeof chunk === 'string') return Buffer.from(chunk, encoding);
  if (!ArrayBuffer.isView(chunk)) return undefined;
  return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
}

export class ProtectedStream {
  /**
   * Set for a standard stream under `blackbar/register`: those with which it keeps the order of lines.
   * What a protected logger writes then passes as it is.
   */
  neighbours: readonly ProtectedStream[] | undefined;
  #filter!: LineFilter;
  #encoding: BufferEncoding;
  readonly #stream: Writable;
  readonly #write: Method;
  readonly #pause: number;
  #timer: NodeJS.Timeout | undefined;
  /** When the last write came, and when the oldest of what is held did. */
  #lastAt = 0;
  #heldAt = 0;

  constructor(stream: Writable, rules: Rules) {
    const { isTTY, _writableState } = stream as {
      isTTY?: boolean;
      _writableState?: { defaultEncoding?: BufferEncoding };
    };
    this.#stream = stream;
    this.#write = stream.write;
    this.#pause = isTTY ? TERMINAL_PAUSE_MS : PAUSE_MS;
    this.#encoding = _writableState?.defaultEncoding ?? 'utf8';
    this.rules = rules;
    watchExit();

    wrapMethod(
      stream,
      'write',
      () => (chunk: unknown, encoding?: unknown, done?: unknown) =>
        typeof encoding === 'function'
          ? this.#take(chunk, undefined, encoding as Callback)
          : this.#take(chunk, encoding as BufferEncoding, done as Callback),
    );
    wrapMethod(stream, 'end', (end) => (...args: unknown[]) => {
      const done = args.find((each) => typeof each === 'function');
      const [chunk, encoding] = args.filter((each) => each !== done);
      const hasChunk = chunk !== undefined && chunk !== null;
      if (hasChunk && stream.writableEnded) return end.call(stream, '', done);
      if (hasChunk) this.#take(chunk, encoding as BufferEncoding);
      this.releaseAll(true);
      return done ? end.call(stream, done) : end.call(stream);
    });
    if (typeof stream.setDefaultEncoding === 'function') {
      wrapMethod(stream, 'setDefaultEncoding', (set) => (encoding: BufferEncoding) => {
        const result: unknown = set.call(stream, encoding);
        this.#encoding = encoding;
        return result;
      });
    }
  }

  set rules(rules: Rules) {
    if (this.#filter !== undefined) this.releaseAll(true);
    this.#filter = new LineFilter(keepingOldResults(rules.finders ? rules : rules.withSearch()));
  }

  /** Before other output: writes the whole lines that are held, and a label such as `Step 2: `. */
  releaseLines(): void {
    const filter = this.#filter;
    if (filter.holdsRest && filter.isAtRest) filter.releaseAll(false);
    else if (filter.holdsLines) filter.releaseLines();
    else return;
    this.#send();
  }

  /** Writes all that is held. With `isLast`, the rest of an unfinished line counts as a new one. */
  releaseAll(isLast = this.#pause === TERMINAL_PAUSE_MS): void {
    this.#filter.releaseAll(isLast);
    this.#send();
  }

  #take(chunk: unknown, encoding: BufferEncoding | undefined, done?: Callback): boolean {
    const [filter, stream] = [this.#filter, this.#stream];
    const state = outlets();
    for (const each of this.neighbours ?? []) each.releaseLines();
    if (typeof chunk === 'string' && /^utf/i.test(encoding ?? this.#encoding))
      filter.binary.noteString();
    if (this.neighbours && state.isRedacted && filter.isAtLineStart) {
      this.releaseLines();
      return this.#write.call(stream, chunk, encoding, done);
    }
    const given = encoding && encoding !== ('buffer' as string) ? encoding : this.#encoding;
    // Text that is written as UTF-16 could not be searched as bytes.
    const isWide = typeof chunk === 'string' && /^(?:utf-?16|ucs)/i.test(given);
    const bytes = bytesOf(chunk, isWide ? 'utf8' : given);
    // The stream refuses both in its own way.
    if (bytes === undefined) return this.#write.call(stream, chunk, encoding, done);
    if (stream.writableEnded || stream.destroyed) return this.#write.call(stream, '', done);

    const now = (this.#lastAt = performance.now());
    const wasHolding = filter.holdsLines || filter.holdsRest;
    filter.push(bytes);
    const parts = filter.take();
    if (!wasHolding || parts.length > 0) this.#heldAt = now;
    // A timer cannot fire in a loop that never yields, nor after the exit has begun.
    const isOverdue = now - this.#heldAt > MAX_PAUSES * this.#pause;
    if (isExiting || isWide) filter.releaseAll(true);
    else if (isOverdue && filter.holdsLines) filter.releaseLines();
    else if (isOverdue) filter.releaseAll(false);
    if (isOverdue) this.#heldAt = now;
    return this.#send([...parts, ...filter.take()], done, isWide ? given : 'utf8');
  }

  #send(parts: Part[] = this.#filter.take(), done?: Callback, encoding = 'utf8'): boolean {
    const stream = this.#stream;
    this.#watch();
    if (stream.writableEnded || stream.destroyed) return false;
    // The callback still waits for the writes before it.
    if (parts.length === 0 && done !== undefined) parts.push('');
    let hasRoom = !stream.writableNeedDrain;
    const state = outlets();
    const { isRedacted } = state;
    state.isRedacted = true;
    try {
      for (const [at, part] of parts.entries())
        hasRoom = this.#write.call(
          stream,
          part,
          encoding,
          at === parts.length - 1 ? done : undefined,
        );
    } finally {
      state.isRedacted = isRedacted;
    }
    return hasRoom;
  }

  /** Keeps a timer running for as long as anything is held. */
  #watch(): void {
    if (this.#filter.holdsLines || this.#filter.holdsRest) {
      holding.add(this);
      // What is waiting to be read may finish the line, so that gets its turn first.
      this.#timer ??= setTimeout(() => setImmediate(() => this.#wake()), this.#pause);
    } else if (holding.delete(this)) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    }
  }

  #wake(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // A stream that waits for room is not silent: its writer has been told to wait.
    const now = performance.now();
    if (this.#stream.writableNeedDrain) this.#lastAt = this.#heldAt = now;
    if (now - this.#lastAt < this.#pause - 1) return this.#watch();
    this.#filter.releaseAll(this.#pause === TERMINAL_PAUSE_MS);
    this.#send();
    // Only half a character can be left. It waits for its other half, or for the end.
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
