// `JSON.parse` rounds a 64-bit id and forgets how a number was written. These keep both.

export interface Span {
  readonly start: number;
  readonly end: number;
}

const NUMBER = /[-+.\deE]+/y;

/** The text by which a number is hashed: a plain integer's own digits, else JavaScript's. */
export function textOfNumber(literal: string): string {
  return /^-?\d+$/.test(literal) && literal !== '-0' ? literal : String(Number(literal));
}

/**
 * Finds the numbers that JavaScript would write differently. It gives nothing for a text with more
 * than `maxValues` values, and takes any text, so that it can run before `JSON.parse`.
 */
export function findOddNumbers(json: string, maxValues = Infinity): Span[] | undefined {
  const spans: Span[] = [];
  let values = 0;
  for (let at = 0; at < json.length; at++) {
    const char = json[at]!;
    if (char === '"') {
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === '\\') at++;
    } else if (char === ',' || char === '[' || char === '{') {
      if (++values > maxValues) return undefined;
    } else if (char === '-' || (char >= '0' && char <= '9')) {
      NUMBER.lastIndex = at;
      const literal = NUMBER.exec(json)![0];
      if (String(Number(literal)) !== literal) {
        if (spans.length >= maxValues) return undefined;
        spans.push({ start: at, end: NUMBER.lastIndex });
      }
      at = NUMBER.lastIndex - 1;
    }
  }
  return spans;
}

function parseWith(
  json: string,
  spans: readonly Span[],
  rewrite: (literal: string) => string,
): unknown {
  let text = '';
  let copied = 0;
  for (const { start, end } of spans) {
    text += json.slice(copied, start) + rewrite(json.slice(start, end));
    copied = end;
  }
  return JSON.parse(text + json.slice(copied));
}

/**
 * Parses valid JSON, with each integer that a double cannot hold as a string of its digits. That
 * has a bigint's canonical text, and unlike a bigint is made in linear time.
 */
export function parseForHashing(json: string, spans = findOddNumbers(json)!): unknown {
  return parseWith(json, spans, (literal) =>
    textOfNumber(literal) === literal ? `"${literal}"` : literal,
  );
}

/** Parses valid JSON, with each odd number as a list that holds its text: `1.0` as `['1.0']`. */
export function parseSpellings(json: string, spans: readonly Span[]): unknown {
  return parseWith(json, spans, (literal) => `["${literal}"]`);
}
