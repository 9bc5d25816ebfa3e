// Fast path, for rules that are only paths. One pass over a line's bytes checks its syntax, steps
// through the paths and replaces values. It builds no record, and gives up on a line that needs one.
// A property test holds it equal to `walkLine`.
import { escaped, type Place, type Rules, UNCLASSIFIED, type Walk } from '@blackbar/engine';
import { ByteKeys } from './byte-keys.js';
import { endOfNumber, endOfString, endOfWord, skipSpace, STOP, wordFor } from './byte-syntax.js';
import { parseForHashing, textOfNumber } from './parse.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, isOpener, OPEN_BRACE, QUOTE } from './tokens.js';

/** Bound the recursion, and the size of an object that is parsed, whatever the policy's limits. */
const MAX_DEPTH = 256;
const MAX_VALUES = 1_000_000;

const encoder = /* @__PURE__ */ new TextEncoder();

/** The text by which a string, a number or a literal is hashed. */
function textOfLeaf(json: string): string {
  if (json.charCodeAt(0) !== QUOTE) return json > ':' ? json : textOfNumber(json);
  return json.includes('\\') ? (JSON.parse(json) as string) : json.slice(1, -1);
}

/** A method that takes the `start` of a value returns its end, or `STOP`. */
export class ByteScanner {
  private readonly steps = new ByteKeys();
  /** Holds each line that fits. */
  private readonly buffer = new Uint8Array(2 ** 16);
  private bytes: Uint8Array = this.buffer;
  private line = '';
  private isAscii = true;
  private walk: Walk | undefined;
  private output = '';
  /** How much of the line is in the output, in bytes and in characters. */
  private takenBytes = 0;
  private taken = 0;
  /** The values that may still be read. Never more than the walk would have, so only the walk truncates. */
  private remaining = 0;

  constructor(private readonly rules: Rules) {}

  /** The redacted line, unless it is not JSON or needs the plain path. */
  scan(line: string, walk: Walk): string | undefined {
    const { root, limits } = this.rules;
    const fits = 3 * line.length < this.buffer.length;
    const bytes = (this.bytes = fits ? this.buffer : encoder.encode(`${line}\n`));
    const end = fits ? encoder.encodeInto(line, bytes).written : bytes.length - 1;
    bytes[end] = 0x0a;
    this.line = line;
    this.isAscii = end === line.length;
    this.walk = walk;
    this.taken = this.takenBytes = skipSpace(bytes, 0);
    this.remaining = Math.min(limits.values, MAX_VALUES);
    try {
      const last = this.value(this.taken, root, Math.min(limits.depth, MAX_DEPTH), 0);
      if (last === STOP || skipSpace(bytes, last) !== end) return undefined;
      return this.output + line.slice(this.taken, line.length - (end - last));
    } catch {
      // The result is too long for a string. The plain path has a marker for that.
      return undefined;
    } finally {
      // A long line must not stay in memory until the next one comes.
      this.bytes = this.buffer;
      this.line = this.output = '';
      this.walk = undefined;
    }
  }

  private value(start: number, place: Place, levels: number, seed: number): number {
    if (--this.remaining < 0) return STOP;
    const { bytes } = this;
    const byte = bytes[start]!;
    if (isOpener(byte)) return this.nested(start, place, levels, seed);
    const word = wordFor(byte);
    let end: number;
    if (byte === QUOTE) end = endOfString(bytes, start);
    else end = word ? endOfWord(bytes, start, word) : endOfNumber(bytes, start);
    // Strict mode leaves `true`, `false` and `null` alone.
    const isTaken = place.dataClass !== undefined || (place.strict && !word);
    return end !== STOP && isTaken ? this.replace(start, end, textOfLeaf, place) : end;
  }

  private nested(start: number, place: Place, levels: number, seed: number): number {
    const { rules } = this;
    const { dataClass } = place;
    // Under a rule that shows text, deeper paths and the limits still apply.
    if (levels === 0 || (dataClass && rules.showsText(dataClass))) return STOP;
    const inner = dataClass ? rules.free : place;
    const end = this.members(start, inner, levels - 1, seed);
    if (end === STOP || dataClass === undefined) return end;
    return this.replace(start, end, parseForHashing, place);
  }

  private members(start: number, place: Place, levels: number, seed: number): number {
    const { bytes } = this;
    const isList = bytes[start] !== OPEN_BRACE;
    const closer = isList ? CLOSE_BRACKET : CLOSE_BRACE;
    let at = skipSpace(bytes, start + 1);
    if (bytes[at] === closer) return at + 1;
    for (let index = 0; ; index++) {
      at = isList
        ? this.value(at, place.step(index), levels, seed)
        : this.field(at, place, levels, seed);
      if (at === STOP) return STOP;
      at = skipSpace(bytes, at);
      if (bytes[at] !== COMMA) return bytes[at] === closer ? at + 1 : STOP;
      at = skipSpace(bytes, at + 1);
    }
  }

  /** A key that is given twice is kept twice, and redacted each time. */
  private field(start: number, place: Place, levels: number, seed: number): number {
    const { bytes } = this;
    const end = bytes[start] === QUOTE ? endOfString(bytes, start) : STOP;
    if (end === STOP) return STOP;
    const step = place.isFree ? undefined : this.steps.find(place, seed, bytes, start, end);
    const colon = skipSpace(bytes, end);
    if (bytes[colon] !== COLON || (step?.isStack && this.rebuildsStack(place))) return STOP;
    return this.value(skipSpace(bytes, colon + 1), step?.to ?? place, levels, step?.seed ?? 0);
  }

  /** A stack repeats the message beside it, so the engine makes it anew where that is redacted. */
  private rebuildsStack(holder: Place): boolean {
    // To find out, the engine visits the message a second time.
    this.remaining--;
    return holder.strict || holder.step('message').dataClass !== undefined;
  }

  private replace(
    start: number,
    end: number,
    read: (json: string) => unknown,
    place: Place,
  ): number {
    const before = this.takeUpTo(start);
    const token = this.walk!.token(
      read(this.takeUpTo(end)),
      place.dataClass ?? UNCLASSIFIED,
      place,
    );
    this.output += `${before}"${escaped(token)}"`;
    return end;
  }

  /** The line's text from where the last call stopped, up to the byte at `end`. */
  private takeUpTo(end: number): string {
    const { bytes, taken, takenBytes } = this;
    let count = end - takenBytes;
    // A byte that continues a character adds no unit, and a character of four bytes has two.
    for (let at = this.isAscii ? end : takenBytes; at < end; at++)
      if (bytes[at]! >= 0x80) count += bytes[at]! < 0xc0 ? -1 : Number(bytes[at]! >= 0xf0);
    this.takenBytes = end;
    return this.line.slice(taken, (this.taken += count));
  }
}
