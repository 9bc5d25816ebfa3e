import type { Range } from '../rules.js';
import { decode, type Encoding, moveOut } from './encodings.js';
import { type TextPlace, Rank, type Span } from './span.js';

/** One kind of structure in text. */
export interface Format {
  /** The ASCII characters at which it may be met. */
  readonly triggers: string;
  /** Reads what stands at a trigger, and returns where to go on. Nothing leaves it to other formats. */
  read(scan: Scan, at: number): number | undefined;
}

/** An object or a list that is open. */
export interface Frame {
  readonly place: TextPlace;
  readonly start: number;
  readonly isList: boolean;
  /** Whether it lists names and values in turn. */
  readonly isFlat: boolean;
  /** How many items of a list have begun. */
  count: number;
  /** The text that may name the value to come. */
  name: string | undefined;
  /** Its data once that has been asked for, or `null` if it is no JSON. */
  data?: Record<string, unknown> | null;
}

/**
 * How sure a format is that it read a part rightly. Where it is `sure`, the part's own search is the
 * only one. Where it has `guessed`, as at a backslash in prose, exact copies are looked for in both.
 */
export type Certainty = 'sure' | 'guessed' | 'open';

interface Claim extends Range {
  readonly certainty: Certainty;
}

/** Searches a text that stood inside another. */
export type SearchInner = (
  text: string,
  place: TextPlace,
  depth: number,
  wasDecoded: boolean,
) => readonly Span[];

/** One pass over a text's structure. */
export class Scan {
  readonly spans: Span[] = [];
  readonly frames: Frame[] = [];
  /** The end of the last part that was searched on its own. */
  done = 0;
  /** Where the last quote of each kind that was read ahead ends. Those that start before it end there too. */
  readonly quoteEnds = [0, 0, 0];
  /** The same for a value in a query. */
  queryEnd = 0;
  /** The start of the outermost open object or list that a path takes. */
  taken: number | undefined;
  /** How many characters have been read ahead, to parse objects. */
  readAhead = 0;
  private nextQuoted = 0;
  private readonly claims: Claim[] = [];

  constructor(
    readonly text: string,
    /** That of the whole text. */
    readonly outermost: TextPlace,
    private readonly depth: number,
    private readonly searchInner: SearchInner,
    /** The values that known places have in this text, in its order. */
    private readonly quoted: readonly Range[],
  ) {}

  /** Whether `at` is inside such a value, whose escapes are its own. Each call asks about a later position. */
  isQuoted(at: number): boolean {
    const { quoted } = this;
    while (this.nextQuoted < quoted.length && quoted[this.nextQuoted]!.end <= at) this.nextQuoted++;
    return (quoted[this.nextQuoted]?.start ?? Infinity) <= at;
  }

  get frame(): Frame | undefined {
    return this.frames.at(-1);
  }

  /** That of the innermost open object or list. */
  get place(): TextPlace {
    return this.frame?.place ?? this.outermost;
  }

  /** Searches a part as a text of its own, with its escapes undone. Returns the spans that it added. */
  search(
    start: number,
    end: number,
    place: TextPlace,
    encoding: Encoding,
    certainty: Certainty,
  ): readonly Span[] {
    const raw = this.text.slice(start, end);
    const decoded = decode(raw, encoding);
    const spans =
      raw === '' ? [] : this.searchInner(decoded, place, this.depth + 1, raw !== decoded);
    if (spans.length > 0) moveOut(spans, raw, decoded, start, encoding);
    for (let at = 0; at < spans.length; at++) this.spans.push(spans[at]!);
    if (certainty !== 'open') this.claims.push({ start, end, certainty });
    this.done = end;
    return spans;
  }

  private opensString(span: Span, claim: Claim): boolean {
    return span.end > claim.start && /^[[{:,"'`]+$/.test(this.text.slice(span.cue, claim.start));
  }

  /** Keeps a part from any search. */
  leave(start: number, end: number): void {
    this.claims.push({ start, end, certainty: 'sure' });
    this.done = end;
  }

  /** Adds what was found in the text as a whole, but not in the parts that had their own search. */
  addUnclaimed(found: Span[]): void {
    let next = 0;
    if (found.length > 1) found.sort((a, b) => a.cue - b.cue);
    for (const span of found) {
      while (next < this.claims.length && this.claims[next]!.end <= span.cue) next++;
      const claim = this.claims[next];
      const isClaimed =
        claim !== undefined &&
        (claim.certainty === 'sure'
          ? // A copy that starts with a quote or a bracket must not take those that open a string.
            claim.start <= span.cue || this.opensString(span, claim)
          : claim.start <= span.cue && span.rank < Rank.Copy && span.end <= claim.end);
      if (!isClaimed) this.spans.push(span);
    }
  }
}
