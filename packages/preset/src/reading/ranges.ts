// Cutting a text into ranges. Each of these takes linear time, and a global pattern that matches no empty text.
import type { Range } from '@blackbar/search';

/** The first group that took part in each match. The pattern has the flags `d` and `g`. */
export function rangesOf(text: string, pattern: RegExp): Range[] {
  const ranges: Range[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const group = match.indices!.find((each, at) => at > 0 && each !== undefined);
    if (group && group[1] > group[0]) ranges.push({ start: group[0], end: group[1] });
  }
  return ranges;
}

/** The pieces of a part of a text between separators, trimmed, and without the empty ones. */
export function split(text: string, separator: RegExp, from = 0, to = text.length): Range[] {
  const part = text.slice(from, to);
  const pieces: Range[] = [];
  for (let at = 0; at < part.length; at = separator.lastIndex || part.length) {
    const index = next(part, separator, at);
    const piece = part.slice(at, index).trimStart();
    const start = from + index - piece.length;
    if (piece !== '') pieces.push({ start, end: start + piece.trimEnd().length });
  }
  return pieces;
}

/** Where a global pattern next matches, or the end of the text. */
export function next(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}
