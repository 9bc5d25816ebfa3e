const [TAB, LF, QUOTE, COMMA, COLON, BACKSLASH] = [9, 10, 34, 44, 58, 92];

/** Those of numbers, `true`, `false`, `null`, `NaN` and `Infinity`. */
const IN_WORD = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, unit) =>
  Number(/[\d.+EINaefilnrstuy-]/.test(String.fromCharCode(unit))),
);

/**
 * Finds where one member of a JSON object or list ends, in text that comes piece by piece. It checks
 * only enough to notice soon that a text is no JSON. `JSON.parse` has the last word.
 */
export class Skim {
  /** How many brackets are open. */
  depth = 0;
  isInString = false;
  isBroken = false;
  private isEscaped = false;
  /** Whether a value has just ended, so that no other may start. */
  private isAfterValue = false;

  /** At the top of a document, the member ends with its own last bracket. */
  constructor(private readonly isTop: boolean) {}

  /** The position of the comma or bracket that follows the member, or -1 if that is not in `text`. */
  endIn(text: string, from: number): number {
    for (let at = from; at < text.length && !this.isBroken; at++) {
      const unit = text.charCodeAt(at);
      if (this.isInString) {
        if (this.isEscaped) this.isEscaped = false;
        else if (unit === BACKSLASH) this.isEscaped = true;
        else if (unit === QUOTE) this.isInString = false;
        this.isBroken = unit === LF;
      } else if (unit === QUOTE || (unit | 32) === 123) {
        this.isBroken = this.isAfterValue;
        this.isAfterValue = this.isInString = unit === QUOTE;
        if (unit !== QUOTE) this.depth++;
      } else if ((unit | 32) === 125) {
        if (this.depth === 0) return at;
        this.isAfterValue = true;
        if (--this.depth === 0 && this.isTop) return at + 1;
      } else if (unit === COMMA || unit === COLON) {
        if (unit === COMMA && this.depth === 0) return at;
        this.isAfterValue = false;
      } else if (unit > 32 || unit < TAB) {
        this.isBroken = !IN_WORD[unit];
        this.isAfterValue = true;
      }
    }
    return -1;
  }
}
