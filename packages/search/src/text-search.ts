import { TRUNCATED } from '@blackbar/classify';
import type { Finder, Finding, KeyRule, Range } from './rules.js';
import { runFinders, type Screened } from './screen.js';
import { decode, PERCENT } from './text/encodings.js';
import type { SearchInner } from './text/scan.js';
import type { Signs } from './text/signs.js';
import { Rank, type Span, spanOf, type TextPlace } from './text/span.js';
import { scanStructure } from './text/structure.js';

/** A longer text is withheld. */
const MAX_LENGTH = 2 ** 24;
/** So is a text that lies inside more layers of quotes and escapes. */
const MAX_DEPTH = 8;
/** A value may be seen in the whole text, in its own part of the text, and as a copy. */
const SIGHTINGS_PER_FIND = 3;

const NONE: readonly Span[] = [];

/** Ends a search that has passed its limit. */
class TooManyFinds extends RangeError {}

/** What the search asks of the record that a text belongs to. */
export interface RecordMemory {
  /** Whether `text` is a result or a marker, which must not be redacted again. */
  isResult(text: string): boolean;
  /** False only if `findCopies` would find none. */
  mayHaveCopies(text: string): boolean;
  findCopies(text: string, found: Span[]): void;
  /** Notes a text that may be shown, so that a value which is redacted later is looked for in it. */
  letThrough(text: string, replaced: readonly Range[]): void;
}

/** The span that withholds a text from `start` on. */
export function cutAt(start: number, text: string): Span {
  return spanOf({ start, end: text.length }, Rank.Ruled, undefined, TRUNCATED);
}

/** The span of a text that its key's rule takes whole. */
export function wholeUnder(rule: KeyRule, text: string, place: TextPlace): Span {
  const rank = place.isBelowKey ? Rank.Part : Rank.Ruled;
  return spanOf({ start: 0, end: text.length }, rank, rule.dataClass, text, rule);
}

/** Says which parts of a text are to be replaced. It replaces nothing, and remembers nothing. */
export class TextSearch {
  private isInParts = false;
  private sightingsLeft = 0;
  private readonly searchInner: SearchInner = (text, place, depth, wasDecoded) => {
    const spans = this.spansIn(text, place, depth);
    if (wasDecoded && !place.keyRule && !place.dataClass) this.record.letThrough(text, spans);
    return spans;
  };

  constructor(
    /** None where the engine has key rules, and does not search text. */
    private readonly finders: readonly Finder[] | undefined,
    private readonly signs: Signs,
    private readonly record: RecordMemory,
  ) {}

  /**
   * A path that ends at `place` is the caller's. Past `limit` finds, one span takes the rest of the text.
   * `screened` is what a `Screen` has shown of it.
   */
  spansOf(text: string, place: TextPlace, limit: number, screened?: Screened): readonly Span[] {
    // Each try stops at the limit, so a text of any size costs little.
    for (let part = text; ; part = part.slice(0, part.length >> 1)) {
      let spans: readonly Span[];
      try {
        this.sightingsLeft = SIGHTINGS_PER_FIND * limit + 1;
        spans = place.keyRule
          ? this.spansBelow(part, place, 0)
          : this.spansFound(part, place, 0, part === text ? screened : undefined);
      } catch (error) {
        if (error instanceof TooManyFinds) continue;
        throw error;
      }
      // A text that is taken whole is shorter as its result than as a marker and more.
      if (part === text && (spans.length <= limit || spans.length === 1)) return spans;
      // The last find may have been split, so the cut is made before it.
      const starts = Uint32Array.from(spans, ({ start }) => start).sort();
      const cut = starts[Math.min(limit, starts.length - 1)] ?? 0;
      return [...spans.filter(({ start }) => start < cut), cutAt(cut, text)];
    }
  }

  private count(sightings: number): void {
    if ((this.sightingsLeft -= sightings) < 0) throw new TooManyFinds();
  }

  private spansIn(text: string, place: TextPlace, depth: number): readonly Span[] {
    if (place.dataClass === undefined) return this.spansBelow(text, place, depth);
    if (this.record.isResult(text)) return NONE;
    this.count(1);
    const whole = { start: 0, end: text.length };
    return [spanOf(whole, Rank.Ruled, place.dataClass, text, place.pathName)];
  }

  private spansBelow(text: string, place: TextPlace, depth: number): readonly Span[] {
    const { record } = this;
    const rule = place.keyRule;
    if (rule === undefined) return this.spansFound(text, place, depth);
    if (record.isResult(text)) return NONE;
    const whole = { start: 0, end: text.length };
    // A header inside a header's value is taken whole, or each would be read again for the next.
    if (rule.parts ? this.isInParts : !rule.isFallback) {
      this.count(1);
      return [wholeUnder(rule, text, place)];
    }
    const rank = rule.isFallback ? Rank.Fallback : Rank.Part;
    const parts = rule.parts?.(text) ?? [whole];
    this.count(parts.length);
    const spans: Span[] = [];
    for (const part of parts) {
      const value = text.slice(part.start, part.end);
      if (record.isResult(value)) continue;
      const decoded = rule.parts && value.includes('%') ? decode(value, PERCENT) : value;
      spans.push(spanOf(part, rank, rule.dataClass, decoded, rule));
    }
    // In one word that is taken whole, only a copy could be found that has a better claim.
    const isTaken = !rule.isFallback && spans[0]?.value === text && !/[=:"]/.test(text);
    if (isTaken && !record.mayHaveCopies(text)) return spans;
    const { isInParts } = this;
    this.isInParts ||= rule.parts !== undefined;
    try {
      return spans.concat(this.spansFound(text, place.unruled, depth));
    } finally {
      this.isInParts = isInParts;
    }
  }

  /** What a `Screen` would show of a text of any length. */
  private screened(
    text: string,
    place: TextPlace,
    finders: readonly Finder[],
  ): Pick<Screened, 'findings' | 'mayHoldMore'> {
    const findings: Finding[] = [];
    const mayFindMore = runFinders(finders, text, place, findings, this.sightingsLeft);
    return { findings, mayHoldMore: mayFindMore || this.signs.areIn(text, place) };
  }

  private spansFound(
    text: string,
    place: TextPlace,
    depth: number,
    screened?: Screened,
  ): readonly Span[] {
    const { finders, record } = this;
    if (finders === undefined || text === '') return NONE;
    if (text.length > MAX_LENGTH || depth > MAX_DEPTH) return [cutAt(0, text)];
    if (place.isExempt) return scanStructure(text, place, depth, this.searchInner)?.spans ?? NONE;

    const { findings, mayHoldMore } = screened ?? this.screened(text, place, finders);
    this.count(findings.length);
    if (!mayHoldMore && findings.length === 0 && !record.mayHaveCopies(text)) return NONE;

    const found: Span[] = [];
    for (const finding of findings) {
      const { value = text.slice(finding.start, finding.end), isFallback } = finding;
      const rank = isFallback ? Rank.Fallback : finding.value ? Rank.Ruled : Rank.Detected;
      if (!record.isResult(value)) found.push(spanOf(finding, rank, finding.dataClass, value));
    }
    const { length } = found;
    record.findCopies(text, found);
    this.count(found.length - length);
    if (found.length === 0 && !mayHoldMore) return NONE;
    const quoted = findings.filter(({ isFallback }) => isFallback);
    if (quoted.length > 1) quoted.sort((a, b) => a.start - b.start);
    const scan = scanStructure(text, place, depth, this.searchInner, quoted);
    if (scan === undefined) return found;
    if (found.length > 0) scan.addUnclaimed(found);
    return scan.spans;
  }
}
