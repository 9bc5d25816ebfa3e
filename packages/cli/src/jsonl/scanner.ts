// The fast path: one pass that checks a line's syntax, steps through the paths, and copies the
// bytes between the values that it replaces. It builds no record, and leaves to the engine's own
// walk whatever needs one. A property test holds the two equal.
import { type Place, type Rules, UNCLASSIFIED, type Walk } from '@blackbar/engine';
import { parseForHashing, textOfNumber } from '@blackbar/logs';
import type { Output } from '../logs/output.js';
import { KeySteps } from './key-steps.js';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  endOfNumber,
  endOfString,
  endOfWord,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  STOP,
  stringAt,
  wordFor,
} from './syntax.js';

/** Bound the recursion, and the size of an object that is parsed, whatever the policy's limits. */
const MAX_DEPTH = 256;
const MAX_VALUES = 1_000_000;

const NO_BYTES = Buffer.alloc(0);

/** Each private method takes a value's start and returns its end, or `STOP`. */
export class Scanner {
  private readonly steps = new KeySteps();
  private bytes: Buffer = NO_BYTES;
  private walk: Walk | undefined;
  /** How much of the line is in the output, as it was or redacted. */
  private copied = 0;
  /** Never more than the engine would have left, so that only the engine truncates. */
  private remaining = 0;

  constructor(
    private readonly rules: Rules,
    private readonly output: Output,
  ) {}

  /**
   * Writes a line of valid UTF-8 whose LF is at `end`. It returns false, with part of the line
   * written, where the line is not JSON or needs the engine's walk.
   */
  scan(bytes: Buffer, start: number, end: number, walk: Walk): boolean {
    this.walk = walk;
    const { root, limits } = this.rules;
    this.bytes = bytes;
    this.copied = skipSpace(bytes, start);
    this.remaining = Math.min(limits.values, MAX_VALUES);
    const last = this.value(this.copied, root, Math.min(limits.depth, MAX_DEPTH), 0);
    // A long line must not stay in memory until the next one comes.
    this.bytes = NO_BYTES;
    this.walk = undefined;
    if (last === STOP || skipSpace(bytes, last) !== end) return false;
    this.output.copy(bytes, this.copied, last);
    return true;
  }

  private value(start: number, place: Place, levels: number, seed: number): number {
    if (--this.remaining < 0) return STOP;
    const { bytes } = this;
    const byte = bytes[start]!;
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET)
      return this.nested(start, place, levels, seed);

    const dataClass = place.dataClass ?? (place.strict ? UNCLASSIFIED : undefined);
    if (byte === QUOTE) {
      const end = endOfString(bytes, start);
      if (end === STOP || dataClass === undefined) return end;
      return this.replace(start, end, stringAt(bytes, start, end), place);
    }
    const word = wordFor(byte);
    if (word !== undefined) {
      const end = endOfWord(bytes, start, word);
      // Strict mode leaves these alone.
      if (end === STOP || place.dataClass === undefined) return end;
      return this.replace(start, end, word, place);
    }
    const end = endOfNumber(bytes, start);
    if (end === STOP || dataClass === undefined) return end;
    return this.replace(start, end, textOfNumber(bytes.toString(undefined, start, end)), place);
  }

  private nested(start: number, place: Place, levels: number, seed: number): number {
    const { bytes, rules } = this;
    const { dataClass } = place;
    // Under a rule that shows text, deeper paths and the limits still apply.
    if (levels === 0 || (dataClass && rules.showsText(dataClass))) return STOP;
    const inner = dataClass ? rules.free : place;
    const end =
      bytes[start] === OPEN_BRACE
        ? this.object(start, inner, levels - 1, seed)
        : this.array(start, inner, levels - 1, seed);
    if (end === STOP || dataClass === undefined) return end;
    return this.replace(start, end, parseForHashing(bytes.toString(undefined, start, end)), place);
  }

  /** A key that is given twice is kept twice, and redacted each time. */
  private object(start: number, place: Place, levels: number, seed: number): number {
    const { bytes } = this;
    let at = skipSpace(bytes, start + 1);
    if (bytes[at] === CLOSE_BRACE) return at + 1;
    for (;;) {
      const end = bytes[at] === QUOTE ? endOfString(bytes, at) : STOP;
      if (end === STOP) return STOP;
      const step = place.isFree ? undefined : this.steps.find(place, seed, bytes, at, end);
      if (step?.isStack && this.rebuildsStack(place)) return STOP;
      at = skipSpace(bytes, end);
      if (bytes[at] !== COLON) return STOP;
      at = this.value(skipSpace(bytes, at + 1), step?.to ?? place, levels, step?.seed ?? 0);
      if (at === STOP) return STOP;
      at = skipSpace(bytes, at);
      const byte = bytes[at];
      if (byte !== COMMA) return byte === CLOSE_BRACE ? at + 1 : STOP;
      at = skipSpace(bytes, at + 1);
    }
  }

  private array(start: number, place: Place, levels: number, seed: number): number {
    const { bytes } = this;
    let at = skipSpace(bytes, start + 1);
    if (bytes[at] === CLOSE_BRACKET) return at + 1;
    for (let index = 0; ; index++) {
      at = this.value(at, place.step(index), levels, seed);
      if (at === STOP) return STOP;
      at = skipSpace(bytes, at);
      const byte = bytes[at];
      if (byte !== COMMA) return byte === CLOSE_BRACKET ? at + 1 : STOP;
      at = skipSpace(bytes, at + 1);
    }
  }

  /** A stack repeats the message beside it, so the engine makes it anew where that is redacted. */
  private rebuildsStack(holder: Place): boolean {
    // To find out, the engine visits the message a second time.
    this.remaining--;
    return holder.strict || holder.step('message').dataClass !== undefined;
  }

  private replace(start: number, end: number, value: unknown, place: Place): number {
    this.output.copy(this.bytes, this.copied, start);
    this.output.quoted(this.walk!.token(value, place.dataClass ?? UNCLASSIFIED, place));
    this.copied = end;
    return end;
  }
}
