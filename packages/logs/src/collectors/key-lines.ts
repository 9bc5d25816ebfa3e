// journald and the clouds make a record of each line that a program prints. A private key then lies
// in many records, and a line of it shows nothing by itself.
import { MAX_PARSED } from '../json/parse.js';
import { COLON, END, JsonTokens, QUOTE } from '../json/tokens.js';

const MARK = 'PRIVATE KEY-----';
const EDGE = /^"-----END [A-Z\d ]{0,30}PRIVATE KEY-----|PRIVATE KEY-----(?:\\[rn]){0,2}"$/;
const BODY = /^"(?=\d*[A-Za-z+/=])[A-Za-z\d+/=]{1,76}(?:\\[rn]){0,2}"$/;

/** How many values a key may span, with those of other programs between. */
const MAX_VALUES = 256;

/** Wraps one line as a whole key, so that the detector recognises it. */
export const asKey = (line: string): string => `-----BEGIN ${MARK}\n${line}\n-----END ${MARK}`;

export class KeyLines {
  /** The field that had a key's first or last line, since an export may run backwards. */
  private field = '';
  private left = 0;
  private isAfterLine = false;

  mayBeIn(json: string): boolean {
    return this.left > 0 || json.includes(MARK);
  }

  /** The strings that are lines of a key, in the next piece of valid JSON. */
  in(json: string): Set<string> | undefined {
    if (!this.mayBeIn(json) || json.length > MAX_PARSED) return undefined;
    const lines = new Set<string>();
    let field = '';
    const tokens = new JsonTokens(json);
    for (let token = tokens.next(); token !== END;) {
      const literal = token === QUOTE && tokens.source;
      token = tokens.next();
      if (literal === false) continue;
      if (token === COLON) field = literal;
      else if (EDGE.test(literal) && literal.indexOf(MARK) === literal.lastIndexOf(MARK)) {
        this.left = this.left === 0 ? MAX_VALUES : 0;
        this.field = field;
        this.isAfterLine = true;
      } else if (this.left > 0 && field === this.field) {
        this.left--;
        // A short string could be any word, so it counts only right after another line of the key.
        this.isAfterLine = BODY.test(literal) && (this.isAfterLine || literal.length > 40);
        if (this.isAfterLine) lines.add(JSON.parse(literal) as string);
      }
    }
    return lines;
  }
}
