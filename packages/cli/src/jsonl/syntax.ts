// JSON's tokens (RFC 8259). Each function takes a token's start and returns its end, or STOP.

export const STOP = -1;

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
const BACKSLASH = 0x5c;

const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;

/** Reading past the end would make V8 compile every read in a slower form. */
export function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}

export function skipSpace(text: string, at: number): number {
  for (; ; at++) {
    const code = codeAt(text, at);
    if (code > 0x20 || (code !== 0x20 && code !== 0x09 && code !== 0x0d && code !== 0x0a))
      return at;
  }
}

export function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code < 0x20) break;
    if (code === BACKSLASH) {
      ESCAPE.lastIndex = at + 1;
      if (!ESCAPE.test(text)) break;
      at++;
    }
  }
  return STOP;
}

/** The value of the valid string from `start` to `end`. */
export function stringAt(text: string, start: number, end: number): string {
  const inner = text.slice(start + 1, end - 1);
  return inner.includes('\\') ? (JSON.parse(text.slice(start, end)) as string) : inner;
}

function endOfDigits(text: string, start: number): number {
  let at = start;
  for (let code = codeAt(text, at); code >= 0x30 && code <= 0x39;) code = codeAt(text, ++at);
  return at === start ? STOP : at;
}

export function endOfNumber(text: string, start: number): number {
  let at = codeAt(text, start) === 0x2d ? start + 1 : start;
  at = codeAt(text, at) === 0x30 ? at + 1 : endOfDigits(text, at);
  if (at !== STOP && codeAt(text, at) === 0x2e) at = endOfDigits(text, at + 1);
  if (at === STOP || (codeAt(text, at) | 0x20) !== 0x65) return at;
  const sign = codeAt(text, at + 1);
  return endOfDigits(text, sign === 0x2b || sign === 0x2d ? at + 2 : at + 1);
}

/** `true`, `false` or `null`, if one starts with this character. */
export function wordFor(code: number): string | undefined {
  return code === 0x74 ? 'true' : code === 0x66 ? 'false' : code === 0x6e ? 'null' : undefined;
}
