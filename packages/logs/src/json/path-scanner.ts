// Fast path, for rules that are only paths. One pass over a line's tokens checks its syntax, steps
// through the paths and replaces values. It builds no record, and gives up on a line that needs one.
// A property test holds it equal to `walkLine`.
import { escaped, type Place, UNCLASSIFIED, type Walk } from '@blackbar/engine';
import { parseForHashing, textOfNumber, WORD } from './parse.js';
import { COLON, COMMA, END, isOpener, JsonTokens, OPEN_BRACKET, QUOTE } from './tokens.js';

/** Bound the recursion, and the size of an object that is parsed, whatever the policy's limits. */
const MAX_DEPTH = 256;
const MAX_VALUES = 1_000_000;

/** V8 copies a shorter part of a text. A longer one keeps all the text alive, and places remember keys. */
const SHORTEST_SLICE = 13;

/* eslint-disable no-control-regex */
/** With none of these, each string that has both its quotes is valid. */
const NEEDS_CHECK = /[\0-\x1f]|\\(?:[^"\\/bfnrtu]|u(?![\da-fA-F]{4}))/;
const NEVER_VALID = /[\0-\x08\v\f\x0e-\x1f]/;
/* eslint-enable no-control-regex */
const IS_WORD = new RegExp(`(?:${WORD})`, 'y');

/** A method that takes the first `token` of a value ends at its last, and says whether the scan can go on. */
class PathScanner {
  private readonly tokens: JsonTokens;
  private readonly needsCheck: boolean;
  /** The line up to `copied`, redacted. */
  private output = '';
  private copied = 0;
  /** The values that may still be read. Never more than the walk would have, so only the walk truncates. */
  private remaining: number;

  constructor(
    private readonly line: string,
    private readonly walk: Walk,
  ) {
    this.tokens = new JsonTokens(line);
    this.needsCheck = NEEDS_CHECK.test(line);
    this.remaining = Math.min(walk.rules.limits.values, MAX_VALUES);
  }

  scan(): string | undefined {
    const { line, tokens } = this;
    const { root, limits } = this.walk.rules;
    if (this.needsCheck && NEVER_VALID.test(line)) return undefined;
    const token = tokens.next();
    this.copied = tokens.start;
    if (!this.value(token, root, Math.min(limits.depth, MAX_DEPTH))) return undefined;
    const { end } = tokens;
    if (tokens.next() !== END || tokens.unclosed) return undefined;
    return this.output + line.slice(this.copied, end);
  }

  private value(token: number, place: Place, levels: number): boolean {
    const { tokens } = this;
    if (--this.remaining < 0 || token === END) return false;
    if (isOpener(token)) return this.nested(token, place, levels);
    if (token !== QUOTE) {
      IS_WORD.lastIndex = tokens.start;
      if (!IS_WORD.test(this.line) || IS_WORD.lastIndex !== tokens.end) return false;
    }
    // Strict mode leaves `true`, `false` and `null` alone.
    const isLiteral = token > COLON;
    if (place.dataClass === undefined && (isLiteral || !place.strict)) {
      if (token === QUOTE && this.needsCheck) this.string();
    } else if (token === QUOTE) this.replace(tokens.start, this.string(), place);
    else this.replace(tokens.start, isLiteral ? tokens.source : textOfNumber(tokens.source), place);
    return true;
  }

  private nested(token: number, place: Place, levels: number): boolean {
    const { tokens } = this;
    const { rules } = this.walk;
    const { start } = tokens;
    const { dataClass } = place;
    // Under a rule that shows text, deeper paths and the limits still apply.
    if (levels === 0 || (dataClass && rules.showsText(dataClass))) return false;
    if (!this.members(token, dataClass ? rules.free : place, levels - 1)) return false;
    if (dataClass) this.replace(start, parseForHashing(this.line.slice(start, tokens.end)), place);
    return true;
  }

  private members(opener: number, place: Place, levels: number): boolean {
    const { tokens } = this;
    // In ASCII, each closing bracket comes two after its opening one.
    const closer = opener + 2;
    let token = tokens.next();
    if (token === closer) return true;
    for (let index = 0; ; index++) {
      const isRead =
        opener === OPEN_BRACKET
          ? this.value(token, place.step(index), levels)
          : token === QUOTE && this.field(place, levels);
      if (!isRead) return false;
      if ((token = tokens.next()) !== COMMA) return token === closer;
      token = tokens.next();
    }
  }

  /** A key that is given twice is kept twice, and redacted each time. */
  private field(place: Place, levels: number): boolean {
    const { tokens } = this;
    const key = place.isFree && !this.needsCheck ? '' : this.string();
    const inner = place.step(key.length < SHORTEST_SLICE ? key : JSON.parse(tokens.source));
    if (tokens.next() !== COLON || (key === 'stack' && this.rebuildsStack(place))) return false;
    return this.value(tokens.next(), inner, levels);
  }

  /** The value of the last token. It throws if that is not a valid string. */
  private string(): string {
    const { tokens } = this;
    return this.needsCheck ? (JSON.parse(tokens.source) as string) : tokens.string();
  }

  /** A stack repeats the message beside it, so the engine makes it anew where that is redacted. */
  private rebuildsStack(holder: Place): boolean {
    if (holder.isFree) return false;
    // To find out, the engine visits the message a second time.
    this.remaining--;
    return holder.strict || holder.step('message').dataClass !== undefined;
  }

  /** Writes the result for `value` in place of the text from `start` to the last token's end. */
  private replace(start: number, value: unknown, place: Place): void {
    const shown = this.walk.token(value, place.dataClass ?? UNCLASSIFIED, place);
    this.output += `${this.line.slice(this.copied, start)}"${escaped(shown)}"`;
    this.copied = this.tokens.end;
  }
}

/** The redacted line, unless it is not JSON or needs the plain path. */
export function scanLine(line: string, walk: Walk): string | undefined {
  try {
    return new PathScanner(line, walk).scan();
  } catch {
    // A string is not valid, or the result is too long for one. The plain path tells which.
    return undefined;
  }
}
