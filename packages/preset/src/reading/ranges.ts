// Cutting a text into ranges. Each of these takes linear time.
import type { Range } from '@blackbar/search';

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
