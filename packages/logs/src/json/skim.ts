import { COLON, COMMA, END, isCloser, isOpener, JsonTokens, QUOTE } from './tokens.js';

/** The characters of numbers, `true`, `false`, `null`, `NaN` and `Infinity`. A word may come in pieces. */
const WORD = /^[\d.+EINaefilnrstuy-]+$/;

/**
 * Finds where one member of a JSON object or list ends, in text that comes piece by piece. It checks
 * only enough to notice soon that a text is not JSON.
 */
export class Skim {
  isBroken = false;
  /** Set while the last piece has ended inside a string. */
  unclosed: JsonTokens['unclosed'];
  /** How many brackets are open. */
  private depth = 0;
  /** Whether a value has just ended, so that no other may start. */
  private isAfterValue = false;

  /** At the top of a document, the member ends with its own last bracket. */
  constructor(private readonly isTop: boolean) {}

  /** The position of the comma or bracket that follows the member, or -1 if that is not in `text`. */
  endIn(text: string, from: number): number {
    if (from === text.length) return -1;
    const tokens = new JsonTokens(text, from);
    if (this.unclosed) tokens.restOfString(this.unclosed === 'escape' ? from + 1 : from);
    this.unclosed = undefined;
    for (let token; !this.isBroken && (token = tokens.next()) !== END;) {
      if (this.depth === 0 && (token === COMMA || isCloser(token))) return tokens.start;
      if (isCloser(token)) {
        if (--this.depth === 0 && this.isTop) return tokens.end;
      } else if (token === QUOTE || isOpener(token)) {
        this.isBroken = this.isAfterValue;
        if (token !== QUOTE) this.depth++;
      } else if (token !== COMMA && token !== COLON) this.isBroken = !WORD.test(tokens.source);
      this.isAfterValue = token !== COMMA && token !== COLON && !isOpener(token);
    }
    this.unclosed = tokens.unclosed;
    // A string cannot go on in the next line.
    if (this.unclosed && text.endsWith('\n')) this.isBroken = true;
    return -1;
  }
}
