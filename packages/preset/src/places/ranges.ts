// The parts from which the finders of known places are put together. Each takes linear time.
import type { DataClass } from '@blackbar/classify';
import type { Phrase, Range } from '@blackbar/search';

/** The first group that took part in each match. The pattern has the flags `d` and `g`. */
export function rangesOf(text: string, pattern: RegExp): Range[] {
  return Array.from(text.matchAll(pattern)).flatMap(({ indices }) => {
    const group = indices!.slice(1).find(Boolean);
    return group && group[1] > group[0] ? { start: group[0], end: group[1] } : [];
  });
}

/** The pieces of a part of a text between separators, trimmed, and without the empty ones. */
export function split(text: string, separator: RegExp, from = 0, to = text.length): Range[] {
  const part = text.slice(from, to);
  const cuts = Array.from(part.matchAll(separator), (cut) => [cut.index, cut[0].length] as const);
  const pieces: Range[] = [];
  let at = 0;
  for (const [index, length] of [...cuts, [part.length, 0] as const]) {
    const piece = part.slice(at, index).trimStart();
    const start = from + index - piece.length;
    if (piece !== '') pieces.push({ start, end: start + piece.trimEnd().length });
    at = index + length;
  }
  return pieces;
}

/** Where a global pattern next matches, or the end of the text. */
export function next(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** The index of the quote that closes the one at `open`. A backslash or a second quote escapes one. */
export function closingQuote(text: string, open: number, to = text.length): number {
  const quote = text[open];
  for (let at = open + 1; at < to; at++) {
    if (text[at] === '\\' || (text[at] === quote && text[at + 1] === quote)) at++;
    else if (text[at] === quote) return at;
  }
  return to;
}

/** Adds to `values` those that follow an opening phrase, and returns where they end. */
export type Reader = (text: string, from: number, values: Range[]) => number;

/** Reads one value, up to a global pattern. */
export function upTo(closing: RegExp): Reader {
  return (text, start, values) => {
    const end = next(text, closing, start);
    values.push({ start, end });
    return end;
  };
}

const NUMBER = /-?\d[\d.e+-]*/y;

/** Reads the strings and numbers of JSON-like text, but no keys, to its last bracket or the line's end. */
export const readScalars: Reader = (text, from, values) => {
  const isBracketed = text[from] === '[' || text[from] === '{';
  let depth = 0;
  let at = from;
  for (; at < text.length && text[at] !== '\n'; at++) {
    const char = text[at]!;
    if (char === '"' || char === "'") {
      const end = closingQuote(text, at);
      if (text[end + 1] !== ':') values.push({ start: at + 1, end });
      at = end;
    } else if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') {
      if (--depth <= 0 && isBracketed) break;
    } else if (/[-\d]/.test(char) && /[\s,:[]/.test(text[at - 1]!)) {
      NUMBER.lastIndex = at;
      if (!NUMBER.test(text)) continue;
      values.push({ start: at, end: NUMBER.lastIndex });
      at = NUMBER.lastIndex - 1;
    }
  }
  return at;
};

/**
 * Finds the values after each match of `opening`, a global pattern, in texts that hold a cue. They
 * get the class only where they are not recognised as something else.
 */
export function after(
  cues: string | string[],
  opening: RegExp,
  read: Reader,
  dataClass: DataClass,
): Phrase {
  return {
    cues: [cues].flat(),
    find(text, found) {
      opening.lastIndex = 0;
      for (let match; (match = opening.exec(text));) {
        const values: Range[] = [];
        opening.lastIndex = read(text, opening.lastIndex, values);
        for (const { start, end } of values)
          if (end > start)
            found.push({ start, end, cue: match.index, dataClass, isFallback: true });
      }
    },
  };
}
