import {
  type DataClass,
  isPlaceholder,
  type TrackedValues,
  trackedValues,
  TRUNCATED,
} from '@blackbar/classify';
import { Copies, type Copy, MIN_LENGTH, textsOf } from './copies.js';
import type { Finder, Finding } from './rules.js';
import { TextMap } from './text-map.js';
import { decode, PERCENT } from './text/encodings.js';
import type { SearchInner } from './text/scan.js';
import type { Signs } from './text/signs.js';
import { type TextPlace, Rank, replaceSpans, type Span, spanOf } from './text/span.js';
import { scanStructure } from './text/structure.js';

/** A longer text is withheld. */
const MAX_LENGTH = 2 ** 24;
/** So is a text that lies inside more layers of quotes and escapes. */
const MAX_DEPTH = 8;

/** A text that is not clean is read twice, so only short ones are tried. */
const QUICK_LENGTH = 256;

/** What we and other libraries put in a value's place. A token of one would join all customers. */
const MARKER = /^\[(?:Circular|Truncated|RedactionFailed|Redacted|Filtered|Object|Array)\]$/i;

/** `dark`, `firstName`, `en-US`, `1000`, `127.0.0.1`, `/cart`, `shop.example.com`: a record has such texts for many reasons. */
const ORDINARY =
  /^(?:[a-z]{1,12}(?:[A-Z_][a-z]{1,12}){0,2}|[a-z]{2}[-_][A-Z]{2}|\d{1,4}|127\.0\.0\.1|(?:https?:\/\/)?(?:[a-z-]{1,32}\.){1,4}[a-z]{2,12}(?:\/[a-z-]{0,24}){0,4}|(?:\/[a-z-]{0,24}){1,6})$/;

const NONE: readonly Span[] = [];

/** What a search needs of an engine. */
export interface SearchHost {
  /** None where the engine has key rules, and does not search text. */
  readonly finders: readonly Finder[] | undefined;
  readonly signs: Pick<Signs, 'areIn'>;
  /** Whether text of this class stays as it is. */
  passes(dataClass: DataClass): boolean;
}

export type Redact = (value: unknown, dataClass: DataClass) => string;

type Known = Pick<Span, 'rank' | 'dataClass' | 'value'> & {
  /** An ordinary text that was redacted only for its place, as a cookie is. It has no copies. */
  readonly isOrdinary?: boolean;
};

/** The search of one record's texts. It knows the values redacted so far, and goes with the record. */
export class RecordSearch {
  private readonly known = new Copies<Known>();
  private readonly results = new TextMap<true>();
  /** The texts that have been let through, and how many of those came before the last new value. */
  private texts: string[] = [];
  private stale = 0;
  private isOutdated = false;
  private isInParts = false;
  /** The search of fields that were bound earlier, and belong to this record too. */
  bound: RecordSearch | undefined;
  /** Is told of each span that is replaced. */
  onMatch: ((span: Span, result: string) => void) | undefined;
  /** The scope of `trackValues`. A record that outlasts one call may add others. */
  tracked: Pick<TrackedValues<Copy>, 'find'> | undefined = trackedValues<Copy>();
  private readonly searchInner: SearchInner = (text, place, depth, wasDecoded) => {
    if (wasDecoded && !place.keyRule && !place.dataClass) this.texts.push(text);
    return this.spansIn(text, place, depth);
  };

  constructor(private readonly host: SearchHost) {}

  /** `text`, with all that is found in it redacted. A path that ends at `place` is the caller's. */
  redact(text: string, place: TextPlace, redact: Redact): string {
    const spans = this.spansBelow(text, place, 0);
    if (spans.length === 0) return this.letThrough(text);
    const span = spans[0]!;
    const isWhole = spans.length === 1 && span.end - span.start === text.length && !span.escape;
    return this.letThrough(
      isWhole ? this.resultOf(span, redact) : this.replace([text], spans, redact)[0]!,
    );
  }

  /** As `redact`, for a text in pieces that must stay apart, as a template and its values do. */
  redactPieces(pieces: readonly string[], place: TextPlace, redact: Redact): string[] {
    const shown = this.replace(pieces, [...this.spansBelow(pieces.join(''), place, 0)], redact);
    this.letThrough(shown.join(''));
    return shown;
  }

  /** True only if `redact` would leave `text` as it is, at a place with no key rule. It then counts as searched. */
  isClean(text: string, place: TextPlace): boolean {
    const { finders, signs } = this.host;
    if (finders === undefined) return true;
    if (text.length > QUICK_LENGTH || signs.areIn(text, place)) return false;
    const findings: Finding[] = [];
    for (let at = 0; at < finders.length; at++) if (finders[at]!(text, findings)) return false;
    return findings.length === 0 && !this.hasCopies(text);
  }

  /** For a text that is known to hold nothing but, perhaps, copies. */
  hasCopies(text: string): boolean {
    if (text.length < MIN_LENGTH || this.host.finders === undefined) return false;
    if (this.mayHaveCopies(text)) {
      const found: Span[] = [];
      this.findCopies(text, found);
      if (found.length > 0) return true;
    }
    this.texts.push(text);
    return false;
  }

  /** Notes a value that was redacted, so that its copies get the same result. */
  learn(value: unknown, dataClass: DataClass, result: string, rank: number = Rank.Ruled): void {
    if (result === value) return;
    this.results.set(result, true);
    if (this.host.finders === undefined) return;
    const isOrdinary =
      (rank === Rank.Fallback || rank === Rank.Part) && ORDINARY.test(value as string);
    const entry = { value, dataClass, rank: Math.min(rank, Rank.Copy), isOrdinary };
    for (const text of textsOf(value)) {
      const earlier = this.known.get(text);
      if (earlier !== undefined && earlier.rank >= entry.rank) continue;
      // A guess at its class has been shown already.
      this.isOutdated ||= earlier !== undefined && earlier.dataClass?.id !== dataClass.id;
      this.known.set(text, entry);
      this.stale = this.texts.length + 1;
    }
  }

  /** What a later record needs of this search, as its `bound`. */
  toBound(): RecordSearch | undefined {
    this.texts = [];
    this.tracked = undefined;
    return this.known.size > 0 ? this : this.bound;
  }

  /** Makes later searches leave the results so far alone, for text that has been built from them. */
  keepResults(): void {
    for (const value of this.results.texts) {
      if (value.length >= MIN_LENGTH)
        this.known.set(value, { rank: Rank.Done, dataClass: undefined, value });
    }
  }

  /** Whether a text was let through before a value in it was known. The record then needs a second pass. */
  takeMissed(): boolean {
    let isMissed = this.isOutdated;
    const { texts, known } = this;
    for (let at = Math.min(this.stale, texts.length) - 1; at >= 0 && !isMissed; at--) {
      if (!known.mayBeIn(texts[at]!)) continue;
      known.find(
        texts[at]!,
        (_, __, { rank, isOrdinary }) => (isMissed ||= rank !== Rank.Done && !isOrdinary),
      );
    }
    this.texts = [];
    this.stale = 0;
    this.isOutdated = false;
    return isMissed;
  }

  private replace(pieces: readonly string[], spans: readonly Span[], redact: Redact): string[] {
    let last: Span | undefined;
    let result = '';
    return replaceSpans(pieces, spans as Span[], (span) => {
      const { value, dataClass, rank } = span;
      const isRepeat = last?.rank === rank && last.dataClass === dataClass && last.value === value;
      last = span;
      if (!isRepeat) return (result = this.resultOf(span, redact));
      this.onMatch?.(span, result);
      return result;
    });
  }

  private resultOf(span: Span, redact: Redact): string {
    const { value, dataClass, rank } = span;
    const result = dataClass === undefined ? (value as string) : redact(value, dataClass);
    if (dataClass !== undefined) this.learn(value, dataClass, result, rank);
    this.onMatch?.(span, result);
    return result;
  }

  private mayHaveCopies(text: string): boolean {
    return this.known.mayBeIn(text) || this.bound !== undefined || this.tracked !== undefined;
  }

  private letThrough(text: string): string {
    if (text.length >= MIN_LENGTH && !this.results.get(text)) this.texts.push(text);
    return text;
  }

  private isDone(text: string): boolean {
    if (this.results.get(text)) return true;
    return text.charCodeAt(0) === 91 ? MARKER.test(text) : isPlaceholder(text);
  }

  private spansIn(text: string, place: TextPlace, depth: number): readonly Span[] {
    if (place.dataClass === undefined) return this.spansBelow(text, place, depth);
    const whole = { start: 0, end: text.length };
    return this.isDone(text)
      ? NONE
      : [spanOf(whole, Rank.Ruled, place.dataClass, text, place.pathName)];
  }

  private spansBelow(text: string, place: TextPlace, depth: number): readonly Span[] {
    const rule = place.keyRule;
    if (rule === undefined) return this.spansFound(text, place, depth);
    if (this.isDone(text)) return NONE;
    const whole = { start: 0, end: text.length };
    // A header inside a header's value is taken whole, or each would be read again for the next.
    if (rule.parts ? this.isInParts : !rule.isFallback)
      return [spanOf(whole, place.isBelowKey ? Rank.Part : Rank.Ruled, rule.dataClass, text, rule)];
    const rank = rule.isFallback ? Rank.Fallback : Rank.Part;
    const spans: Span[] = [];
    for (const part of rule.parts?.(text) ?? [whole]) {
      const value = text.slice(part.start, part.end);
      if (this.isDone(value)) continue;
      spans.push(
        spanOf(part, rank, rule.dataClass, rule.parts ? decode(value, PERCENT) : value, rule),
      );
    }
    // In one word that is taken whole, only a copy could be found that has a better claim.
    const isTaken = !rule.isFallback && spans[0]?.value === text && !/[=:"]/.test(text);
    if (isTaken && !this.mayHaveCopies(text)) return spans;
    const { isInParts } = this;
    this.isInParts ||= rule.parts !== undefined;
    try {
      return spans.concat(this.spansFound(text, place.unruled, depth));
    } finally {
      this.isInParts = isInParts;
    }
  }

  private spansFound(text: string, place: TextPlace, depth: number): readonly Span[] {
    const { finders } = this.host;
    if (finders === undefined || text === '') return NONE;
    if (text.length > MAX_LENGTH || depth > MAX_DEPTH)
      return [spanOf({ start: 0, end: text.length }, Rank.Ruled, undefined, TRUNCATED)];
    if (place.isExempt) return scanStructure(text, place, depth, this.searchInner)?.spans ?? NONE;

    const findings: Finding[] = [];
    let mayHoldMore = false;
    for (let at = place.isPlain ? finders.length : 0; at < finders.length; at++)
      mayHoldMore = finders[at]!(text, findings) || mayHoldMore;
    mayHoldMore ||= this.host.signs.areIn(text, place);
    if (!mayHoldMore && findings.length === 0 && !this.mayHaveCopies(text)) return NONE;

    const found: Span[] = [];
    for (const finding of findings) {
      const value = text.slice(finding.start, finding.end);
      const rank = finding.isFallback ? Rank.Fallback : Rank.Detected;
      if (!this.isDone(value)) found.push(spanOf(finding, rank, finding.dataClass, value));
    }
    this.findCopies(text, found);
    if (found.length === 0 && !mayHoldMore) return NONE;
    const scan = scanStructure(text, place, depth, this.searchInner);
    if (scan === undefined) return found;
    if (found.length > 0) scan.addUnclaimed(found);
    return scan.spans;
  }

  private findKnown(text: string, found: Span[]): void {
    if (this.known.mayBeIn(text)) {
      this.known.find(text, (start, end, { rank, dataClass, value, isOrdinary }) => {
        if (!isOrdinary) found.push(spanOf({ start, end }, rank, dataClass, value));
      });
    }
    this.bound?.findKnown(text, found);
  }

  private findCopies(text: string, found: Span[]): void {
    this.findKnown(text, found);
    if (this.tracked === undefined) return;
    for (const copy of this.tracked.find(text))
      if (!this.host.passes(copy.dataClass))
        found.push(spanOf(copy, Rank.Copy, copy.dataClass, copy.value));
  }
}
