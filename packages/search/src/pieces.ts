// A message is searched together with its values, since the template may have the key: `password=%s`.
// But a value is a customer's text, and a quote or a bracket in it must not reach past its own end.
import type { Span } from './text/span.js';

/** Whether a value has a key in it or just `before` it, and leaves a quote or a bracket open. */
function isLeftOpen(value: string, before: string): boolean {
  const count = (signs: RegExp): number => value.match(signs)?.length ?? 0;
  if (!/[=:]/.test(value + before.trimEnd().slice(-1))) return false;
  return count(/[{[(]/g) > count(/[}\])]/g) || [/"/g, /'/g, /`/g].some((each) => count(each) % 2);
}

/** A quote, a bracket or a block of YAML. */
const OPENING = /["'`{[(]|: *[|>][+-]? *(?:\r?\n|\\[rn])/;

/** Counting can be misled, as by `x' password='`. So the search is asked about two words after the value. */
function takesMoreWords(value: string, spansOf: (text: string) => readonly Span[]): boolean {
  if (!OPENING.test(value)) return false;
  // A key at its end is a label for the next value, as in `[db] password:`.
  const start = `${value.replace(/[=:] ?$/, '')} x9`;
  return spansOf(`${start} x9`).some(({ end }) => end > start.length);
}

/** Where each piece starts, and where the last ends. */
function boundsOf(pieces: readonly string[]): number[] {
  const bounds = [0];
  for (const piece of pieces) bounds.push(bounds.at(-1)! + piece.length);
  return bounds;
}

/** Each second piece is a value, which has been searched on its own. */
export function spansOfTemplate(
  pieces: readonly string[],
  spansOf: (text: string) => readonly Span[],
): readonly Span[] {
  const whole = pieces.join('');
  const spans = spansOf(whole);
  if (spans.length === 0) return spans;
  const bounds = boundsOf(pieces);
  const reachesOut = (piece: string, at: number): boolean => {
    const [start, end] = [bounds[at]!, bounds[at + 1]!];
    if (isLeftOpen(piece, pieces[at - 1]!)) return true;
    const later = spans.filter((span) => !span.copyOf && span.end > end);
    if (later.some((span) => span.start > start && span.start < end)) return true;
    return later.length > 0 && takesMoreWords(piece, spansOf);
  };
  const isMasked = pieces.map((piece, at) => at % 2 === 1 && reachesOut(piece, at));
  if (!isMasked.includes(true)) return spans;
  // The rest is searched again, with letters in place of those values. They keep the finds inside them.
  const masked = pieces
    .map((piece, at) => (isMasked[at] ? 'x'.repeat(piece.length) : piece))
    .join('');
  const inside = spans.filter(({ start, end }) =>
    isMasked.some((is, at) => is && start >= bounds[at]! && end <= bounds[at + 1]!),
  );
  const outside = spansOf(masked).map((span) => {
    const value = whole.slice(span.start, span.end);
    return value === masked.slice(span.start, span.end) ? span : { ...span, value };
  });
  return [...outside, ...inside];
}
