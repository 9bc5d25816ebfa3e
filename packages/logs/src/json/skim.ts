import { COLON, COMMA, END, isCloser, isOpener, JsonTokens, QUOTE } from './tokens.js';

/** The characters of numbers, `true`, `false`, `null`, `NaN` and `Infinity`. A word may come in pieces. */
const WORD = /^[\d.+EINaefilnrstuy-]+$/;
const LITERAL = /^(?:-?(?:\d+(?:\.\d+)?(?:[Ee][+-]?\d+)?|Infinity)|true|false|null|NaN)$/;

/**
 * Finds where one member of a JSON object or list ends, in text that comes piece by piece. It checks
 * only enough to notice soon that a text is not JSON.
 */
export class Skim {
  isBroken = false;
  /** Whether it has met a word that JSON cannot have there, though its letters could, as in `retry 1`. */
  hasStrayWord = false;
  /** Set while the last piece has ended inside a string. */
  unclosed: JsonTokens['unclosed'];
  /** How many brackets are open. */
  private depth = 0;
  /** Whether a value has just ended, so that no other may start. */
  private isAfterValue = false;
  /** Whether the last piece ended in a word, which may go on. */
  private isInWord = false;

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
      } else if (token !== COMMA && token !== COLON)
        this.word(tokens.source, tokens.end === text.length);
      this.isAfterValue = token !== COMMA && token !== COLON && !isOpener(token);
    }
    this.unclosed = tokens.unclosed;
    // A string cannot go on in the next line.
    if (this.unclosed && text.endsWith('\n')) this.isBroken = true;
    return -1;
  }

  private word(word: string, endsPiece: boolean): void {
    this.isBroken = !WORD.test(word);
    if (!endsPiece && !this.isInWord)
      this.hasStrayWord ||= this.isAfterValue || !LITERAL.test(word);
    this.isInWord = endsPiece;
  }
}
