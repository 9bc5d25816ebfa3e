// The fast path: one pass that checks a line's syntax, steps through the paths, and copies the
// text between the values that it replaces. It builds no record, and leaves to the engine's own
// walk whatever needs one. A property test holds the two equal.
import type { DataClass } from '@blackbar/classify';
import { type Place, type Rules, UNCLASSIFIED } from '@blackbar/redact';
import { parseForHashing, textOfNumber } from './numbers.js';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  codeAt,
  COLON,
  COMMA,
  endOfNumber,
  endOfString,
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

/** Each method takes a value's start and returns its end, or `STOP`. */
class Scanner {
  private output = '';
  /** How much of the line is in `output`, as it was or redacted. */
  private copied = 0;
  /** Never more than the engine would have left, so that only the engine truncates. */
  private remaining: number;

  constructor(
    private readonly text: string,
    private readonly rules: Rules,
  ) {
    this.remaining = Math.min(rules.limits.values, MAX_VALUES);
  }

  run(): string | undefined {
    const { text, rules } = this;
    const levels = Math.min(rules.limits.depth, MAX_DEPTH);
    const end = this.value(skipSpace(text, 0), rules.root, levels);
    if (end === STOP || this.remaining < 0 || skipSpace(text, end) < text.length) return undefined;
    return this.output + text.slice(this.copied);
  }

  private value(start: number, place: Place, levels: number): number {
    if (--this.remaining < 0) return STOP;
    const { text } = this;
    const code = codeAt(text, start);
    if (code === OPEN_BRACE || code === OPEN_BRACKET) return this.nested(start, place, levels);

    const dataClass = place.dataClass ?? (place.strict ? UNCLASSIFIED : undefined);
    if (code === QUOTE) {
      const end = endOfString(text, start);
      if (end === STOP || dataClass === undefined) return end;
      return this.replace(start, end, stringAt(text, start, end), dataClass);
    }
    const word = wordFor(code);
    if (word !== undefined) {
      if (!text.startsWith(word, start)) return STOP;
      const end = start + word.length;
      // Strict mode leaves these alone.
      return place.dataClass ? this.replace(start, end, word, place.dataClass) : end;
    }
    const end = endOfNumber(text, start);
    if (end === STOP || dataClass === undefined) return end;
    return this.replace(start, end, textOfNumber(text.slice(start, end)), dataClass);
  }

  private nested(start: number, place: Place, levels: number): number {
    const { text, rules } = this;
    const { dataClass } = place;
    // Under a rule that shows text, deeper paths and the limits still apply.
    if (levels === 0 || (dataClass && rules.showsText(dataClass))) return STOP;
    const inner = dataClass ? rules.free : place;
    const end =
      codeAt(text, start) === OPEN_BRACE
        ? this.object(start, inner, levels - 1)
        : this.array(start, inner, levels - 1);
    if (end === STOP || dataClass === undefined) return end;
    return this.replace(start, end, parseForHashing(text.slice(start, end)), dataClass);
  }

  /** A key that is given twice is kept twice, and redacted each time. */
  private object(start: number, place: Place, levels: number): number {
    const { text } = this;
    let at = skipSpace(text, start + 1);
    if (codeAt(text, at) === CLOSE_BRACE) return at + 1;
    for (;;) {
      const end = codeAt(text, at) === QUOTE ? endOfString(text, at) : STOP;
      if (end === STOP) return STOP;
      let inner = place;
      if (!place.isFree) {
        const key = stringAt(text, at, end);
        if (key === 'stack' && this.rebuildsStack(place)) return STOP;
        inner = place.step(key);
      }
      at = skipSpace(text, end);
      if (codeAt(text, at) !== COLON) return STOP;
      at = this.value(skipSpace(text, at + 1), inner, levels);
      if (at === STOP) return STOP;
      at = skipSpace(text, at);
      const code = codeAt(text, at);
      if (code !== COMMA) return code === CLOSE_BRACE ? at + 1 : STOP;
      at = skipSpace(text, at + 1);
    }
  }

  private array(start: number, place: Place, levels: number): number {
    const { text } = this;
    let at = skipSpace(text, start + 1);
    if (codeAt(text, at) === CLOSE_BRACKET) return at + 1;
    for (let index = 0; ; index++) {
      at = this.value(at, place.step(index), levels);
      if (at === STOP) return STOP;
      at = skipSpace(text, at);
      const code = codeAt(text, at);
      if (code !== COMMA) return code === CLOSE_BRACKET ? at + 1 : STOP;
      at = skipSpace(text, at + 1);
    }
  }

  /** A stack repeats the message beside it, so the engine makes it anew where that is redacted. */
  private rebuildsStack(holder: Place): boolean {
    // To find out, the engine visits the message a second time.
    this.remaining--;
    return holder.strict || holder.step('message').dataClass !== undefined;
  }

  private replace(start: number, end: number, value: unknown, dataClass: DataClass): number {
    const token = JSON.stringify(this.rules.redactValue(value, dataClass));
    this.output += this.text.slice(this.copied, start) + token;
    this.copied = end;
    return end;
  }
}

/** The redacted line, or nothing where it is not JSON or needs the engine's walk. */
export function scanLine(line: string, rules: Rules): string | undefined {
  return new Scanner(line, rules).run();
}
