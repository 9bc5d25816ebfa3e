import { unitAt } from '../characters.js';
import type { Span } from './span.js';

/** How one text is written inside another. */
export interface Encoding {
  /** Global. Matches one escape. */
  readonly pattern: RegExp;
  /** Every escape has one of these in it. */
  readonly marks: readonly string[];
  decode(escape: string): string;
  /** Escapes only what would break the outer text, so that a token reads the same everywhere. */
  encode(text: string): string;
}

/** One well-formed character of UTF-8 (RFC 3629, section 4), so that decoding never throws. */
const TAIL = '%[89ab][\\da-f]';
export const PERCENT_ESCAPE = `%[0-7][\\da-f]|%(?:c[2-9a-f]|d[\\da-f]|e0%[ab][\\da-f]|ed%[89][\\da-f]|e[1-9abcef]${TAIL}|f(?:0%[9ab][\\da-f]|4%8[\\da-f]|[1-3]${TAIL})${TAIL})${TAIL}`;

/** The value of a hex digit of either case. */
const digitAt = (text: string, at: number): number => ((unitAt(text, at) | 32) % 39) - 9;

function decodePercent(escape: string): string {
  if (escape.length > 3) return decodeURIComponent(escape);
  return String.fromCharCode(digitAt(escape, 1) * 16 + digitAt(escape, 2));
}

const IS_SAFE_IN_URL = /^[\w!$()*.:[\]~-]*$/;
const UNSAFE_IN_URL = /[^\w!$()*.:[\]~-]+/g;

function encodePercent(text: string): string {
  if (IS_SAFE_IN_URL.test(text)) return text;
  return text.replace(UNSAFE_IN_URL, (run) =>
    Array.from(
      new TextEncoder().encode(run),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
    ).join(''),
  );
}

export const PERCENT: Encoding = {
  pattern: new RegExp(PERCENT_ESCAPE, 'gi'),
  marks: ['%'],
  decode: decodePercent,
  encode: encodePercent,
};

/** A query or a form. A plus at the start is a phone number's, not a space. */
export const FORM: Encoding = {
  pattern: new RegExp(`${PERCENT_ESCAPE}|(?!^)\\+`, 'gi'),
  marks: ['%', '+'],
  decode: (escape) => (escape === '+' ? ' ' : decodePercent(escape)),
  encode: encodePercent,
};

/** Those of JSON, and those that an inspected string adds. */
export const BACKSLASH_ESCAPE = '\\\\(?:["\'`\\\\/bfnrt]|u[\\da-fA-F]{4}|x[\\da-fA-F]{2})';
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

export const DOUBLE_QUOTED: Encoding = {
  pattern: new RegExp(BACKSLASH_ESCAPE, 'g'),
  marks: ['\\'],
  decode: (escape) =>
    escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (CONTROLS[escape[1]!] ?? escape[1]!),
  encode: (text) => JSON.stringify(text).slice(1, -1),
};

/** SQL doubles a quote instead, as in `'O''Brien'`. */
export const SINGLE_QUOTED: Encoding = {
  pattern: new RegExp(`${BACKSLASH_ESCAPE}|''(?=\\w)`, 'g'),
  marks: ['\\', "''"],
  decode: DOUBLE_QUOTED.decode,
  encode: (text) =>
    DOUBLE_QUOTED.encode(text).replace(/\\"|['`]/g, (quote) =>
      quote === '\\"' ? '"' : `\\${quote}`,
    ),
};

/** A value with no quotes, whose replacement must not start a new line. */
export const BARE: Encoding = {
  pattern: /(?!)/g,
  marks: [],
  decode: (escape) => escape,
  encode: (text) => text.replace(/[\r\n]/g, ' '),
};

// A loop, as `replace` with a function takes several times as long on a short text.
export function decode(raw: string, { pattern, decode, marks }: Encoding): string {
  if (!marks.some((mark) => raw.includes(mark))) return raw;
  let decoded = '';
  let done = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(raw)); done = pattern.lastIndex)
    decoded += raw.slice(done, match.index) + decode(match[0]);
  return done === 0 ? raw : decoded + raw.slice(done);
}

/** For each unit of the decoded text, and for its end, the position in `raw`. */
function offsetsOf(raw: string, { pattern, decode }: Encoding): number[] {
  const offsets: number[] = [];
  let at = 0;
  for (const { 0: escape, index } of raw.matchAll(pattern)) {
    while (at < index) offsets.push(at++);
    for (let units = decode(escape).length; units > 0; units--) offsets.push(index);
    at += escape.length;
  }
  while (at <= raw.length) offsets.push(at++);
  return offsets;
}

/** Moves the spans of a decoded text to the outer one, in which `raw` stands at `start`. */
export function moveOut(
  spans: readonly Span[],
  raw: string,
  decoded: string,
  start: number,
  encoding: Encoding,
): void {
  let offsets: number[] | undefined;
  const inRaw = (at: number): number => {
    // A colour code at the start decodes to nothing.
    if (raw.length === decoded.length || (at === 0 && raw[0] === decoded[0])) return at;
    return at === decoded.length ? raw.length : (offsets ??= offsetsOf(raw, encoding))[at]!;
  };
  for (const span of spans) {
    const inner = span.escape;
    span.start = start + inRaw(span.start);
    span.end = start + inRaw(span.end);
    span.escape = inner ? (text) => encoding.encode(inner(text)) : encoding.encode;
  }
}
