import type { DataClass } from '@blackbar/classify';
import type { KeyRule, Range } from '../rules.js';

/** Of two spans over the same text, the higher rank wins. */
export const Rank = { Fallback: 0, Detected: 1, Part: 2, Copy: 3, Ruled: 4, Done: 5 } as const;

/** A part of a text that is to be replaced. */
export interface Span {
  start: number;
  end: number;
  /** Where it is recognised: at its start, or at the words that announce it. */
  readonly cue: number;
  readonly rank: number;
  /** None where `value` is itself the replacement. */
  readonly dataClass: DataClass | undefined;
  /** What is redacted, with its escapes undone. */
  readonly value: unknown;
  /** The key rule that found it, or the name of the path. */
  readonly cause: KeyRule | string | undefined;
  /** For a copy: whether its value came from a container or a mark, or from a rule. */
  copyOf: 'typed' | 'found' | undefined;
  /** Escapes the replacement as its place needs. */
  escape: ((text: string) => string) | undefined;
}

export function spanOf(
  { start, end, cue = start }: Range & { readonly cue?: number },
  rank: number,
  dataClass: DataClass | undefined,
  value: unknown,
  cause?: Span['cause'],
): Span {
  return { start, end, cue, rank, dataClass, value, cause, copyOf: undefined, escape: undefined };
}

/** A key inside a text. */
export interface TextKey {
  readonly key: string | number;
  /** The key with the words before it, where those may belong to it: `api key: …`. */
  readonly phrase?: string;
  /** The name of the pair whose value this is. */
  readonly pairName?: string;
  /** The object that has the key, where the text has all of it. */
  readonly holder?: () => Record<string, unknown> | undefined;
}

/** What the engine's rules say about a text, or about a value inside one. */
export interface TextPlace {
  /** The class of a path that ends here. */
  readonly dataClass: DataClass | undefined;
  readonly pathName?: string;
  readonly keyRule: KeyRule | undefined;
  /** Whether key rules and finders are off. */
  readonly isExempt: boolean;
  /** Whether `keyRule` is that of an outer key, and not of this one. */
  readonly isBelowKey: boolean;
  /** Whether its key shows the text to be one that detectors would mistake. */
  readonly isPlain: boolean;
  /** What a key inside the text must be, for a path to give a class. */
  readonly paths: 'none' | 'named key' | 'any key';
  /** The same place with no key rule. */
  readonly unruled: TextPlace;
  /** `value` gives the text under the key, or nothing for an object or a list. */
  inText(key: TextKey, value: () => string | undefined): TextPlace;
}

export function isRuled(place: TextPlace): boolean {
  return place.dataClass !== undefined || place.keyRule !== undefined;
}

/**
 * The pieces of a text, with its spans replaced. A result goes in the piece where its span starts.
 * Where two spans overlap, the one that starts first or is longer wins.
 */
export function replaceSpans(
  pieces: readonly string[],
  spans: Span[],
  resultOf: (span: Span) => string,
): string[] {
  spans.sort((a, b) => a.start - b.start || b.end - a.end || b.rank - a.rank);
  let [next, done, end] = [0, 0, 0];
  return pieces.map((piece) => {
    const start = end;
    end += piece.length;
    const upTo = (to: number): string =>
      to > done ? piece.slice(done > start ? done - start : 0, to - start) : '';
    let shown = '';
    for (; next < spans.length && spans[next]!.start < end; next++) {
      const span = spans[next]!;
      // One that reaches past the winner still replaces its rest.
      if (span.end <= done) continue;
      const result = resultOf(span);
      shown += upTo(span.start) + (span.escape?.(result) ?? result);
      done = span.end;
    }
    return shown + upTo(end);
  });
}
