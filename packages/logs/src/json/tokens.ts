// The one tokenizer for JSON text. It finds where tokens start and end, and takes any text without
// throwing. Whether the text is valid is for `JSON.parse` to say.
import { unitAt } from '@blackbar/classify';

// A token is told by its first character. Any other than these starts a word: a number or a literal.
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_BRACKET = 0x5b;
export const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
export const END = -1;

const BACKSLASH = 0x5c;

export const isOpener = (token: number): boolean => (token | 32) === OPEN_BRACE;
export const isCloser = (token: number): boolean => (token | 32) === CLOSE_BRACE;
const isSpace = (unit: number): boolean => unit <= 32 && unit >= 9;

const ENDS_WORD = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, unit) =>
  Number(isSpace(unit) || '",:[]{}'.includes(String.fromCharCode(unit))),
);

export const isWord = (token: number): boolean => token > 127 || ENDS_WORD[token] === 0;

export class JsonTokens {
  /** The last token is the text from `start` to `end`. */
  start = 0;
  /** Set if the text ends inside a string. `escape` if its last character is a backslash that escapes. */
  unclosed: 'string' | 'escape' | undefined;
  /** The position of the next backslash, or the text's length. */
  private backslash = -1;

  constructor(
    readonly text: string,
    public end = 0,
  ) {}

  /** Moves to the next token, and returns its first character or `END`. */
  next(): number {
    const { text } = this;
    const { length } = text;
    for (let at = this.end; at < length; at++) {
      const token = unitAt(text, at);
      if (isSpace(token)) continue;
      this.start = at++;
      if (token === QUOTE) return this.restOfString(at);
      if (isWord(token)) while (at < length && isWord(unitAt(text, at))) at++;
      this.end = at;
      return token;
    }
    return END;
  }

  /** As `next`, past a comma: the first token of the next member, or else the closing bracket. */
  nextMember(): number {
    const token = this.next();
    return token === COMMA ? this.next() : token;
  }

  /** Moves to the end of a string that is open at `from`, as one from an earlier piece of text may be. */
  restOfString(from: number): number {
    const { text } = this;
    let at = text.indexOf('"', from);
    while (at >= 0 && this.isEscaped(at, from)) at = text.indexOf('"', at + 1);
    if (at < 0) this.unclosed = this.isEscaped(text.length, from) ? 'escape' : 'string';
    this.end = at < 0 ? text.length : at + 1;
    return QUOTE;
  }

  /** Extends the last token, which is `token`, to the whole value that it starts. */
  skipValue(token: number): void {
    const { start } = this;
    for (let depth = Number(isOpener(token)); depth > 0 && (token = this.next()) !== END;)
      depth += isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
    this.start = start;
  }

  /** The last token as it is written. */
  get source(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The value of the last token, a valid string. If that equals `parsed`, V8 reads `parsed` faster. */
  string(parsed?: unknown): string {
    const { text, start, end } = this;
    if (this.backslash < start)
      this.backslash = (text.indexOf('\\', start) + 1 || text.length + 1) - 1;
    if (this.backslash < end) return JSON.parse(this.source) as string;
    const own = text.slice(start + 1, end - 1);
    return own === parsed ? (parsed as string) : own;
  }

  private isEscaped(position: number, from: number): boolean {
    let at = position;
    while (at > from && unitAt(this.text, at - 1) === BACKSLASH) at--;
    return (position - at) % 2 === 1;
  }
}
