import {
  type DataClass,
  hasMarkedErrors,
  isPlaceholder,
  MIN_LENGTH,
  type TrackedValues,
  trackedValues,
} from '@blackbar/classify';
import {
  type Copy,
  type Range,
  Rank,
  type RecordMemory,
  type Span,
  spanOf,
  TextSearch,
} from '@blackbar/search';
import type { Place } from '../places/place.js';
import type { Rules } from '../rules.js';
import { ErrorMessages } from './error-messages.js';
import { isCopy, KnownValues } from './known-values.js';
import { Reads } from './reads.js';

/** What we and other libraries put in a value's place. A token of one would join all customers. */
const MARKER = /^\[(?:Circular|Truncated|RedactionFailed|Redacted|Filtered|Object|Array)\]$/i;

/** Up to this many, comparing results is quicker than making a `Set`. */
const FEW_RESULTS = 8;

/** A text that was let through, in a chain of them. */
interface Shown {
  readonly text: string;
  /** The parts of it that were replaced. */
  readonly replaced: Range[] | undefined;
  readonly earlier: Shown | undefined;
}

type Scope = Pick<TrackedValues<Copy>, 'find' | 'mayBeIn' | 'each'>;

/** What a request remembers of its earlier lines is bounded, in number and in size. */
const MAX_LEARNT = 2000;
const MAX_LEARNT_LENGTH = 4096;

const rangeOf = ({ start, end }: Range): Range => ({ start, end });

/**
 * All that is remembered of one record: the results given, the values redacted and the texts let
 * through. Each walk over a part of the record writes to it, and it goes with the record.
 */
export class Ledger implements RecordMemory {
  /** Only while the record is being walked, and only if it could need a patch. */
  reads: Reads | undefined;
  errorMessages: ErrorMessages | undefined;
  private results: string[] | undefined;
  private resultSet: Set<string> | undefined;
  /** How many of the results are in `resultSet`, and how many in `known`. */
  private indexed = 0;
  private kept = 0;
  private known: KnownValues | undefined;
  /** In a request's scope: by engine, the values that rules have taken in its lines. */
  private memory: Map<object, unknown> | undefined;
  private learnt: KnownValues | undefined;
  /** The scopes of `trackValues` whose values this record may quote. */
  private scopes: readonly Scope[] | undefined;
  /** The errors' scopes whose values are in `known` already, and the indexes that those scopes share. */
  private added: Set<object> | undefined;
  /** Whether the engine searches text. No copies are looked for otherwise. */
  private readonly searches: boolean;
  /** The last text that was let through, and the last that came before a new value. */
  private shown: Shown | undefined;
  private stale: Shown | undefined;
  /** Whether something was written that is now known to be wrong, whatever the texts hold. */
  private isOutdated = false;
  private ownSearch: TextSearch | undefined;
  /** How many walks are under way. */
  private readers = 0;

  constructor(
    readonly rules: Rules,
    /** That of the fields which were bound to the logger earlier, and belong to this record too. */
    readonly parent?: Ledger,
  ) {
    this.searches = rules.finders !== undefined;
    if (!this.searches) return;
    const scope = trackedValues<Copy>();
    if (scope === undefined) return;
    this.scopes = [scope];
    this.memory = scope.memory?.();
    // Rules that were derived from one engine's share its `recent`.
    this.learnt = this.memory?.get(rules.recent!) as KnownValues | undefined;
  }

  get search(): TextSearch {
    return (this.ownSearch ??= new TextSearch(this.rules.finders, this.rules.signs, this));
  }

  /** The results of this record and of its parents. */
  get allResults(): string[] {
    return [...(this.parent?.allResults ?? []), ...(this.results ?? [])];
  }

  /** Whether a later record has anything to learn from this one, as its parent. */
  get isEmpty(): boolean {
    return this.results === undefined && this.known === undefined;
  }

  /** False where a message of this record would stay as it is, whatever it says. */
  get mayChangeText(): boolean {
    return this.rules.root.searches || this.errorMessages !== undefined;
  }

  addResult(result: string): void {
    if (this.results === undefined) this.results = [result];
    else this.results.push(result);
  }

  /** Whether a redactor has given `text` for this record. */
  hasGiven(text: string): boolean {
    const { results } = this;
    if (results === undefined) return false;
    if (results.length <= FEW_RESULTS) return results.includes(text);
    const set = (this.resultSet ??= new Set());
    while (this.indexed < results.length) set.add(results[this.indexed++]!);
    return set.has(text);
  }

  // The next three each say whether a text is redacted already. They are apart because a customer can
  // type what looks like a result, so each trusts no more than its caller needs.

  /** For what a key rule or the search has found: whether it is a result of this record, or a marker. */
  isResult(text: string): boolean {
    if (this.hasGiven(text)) return true;
    return text.charCodeAt(0) === 91 ? MARKER.test(text) : isPlaceholder(text);
  }

  /**
   * For a value that a rule gives `dataClass`: whether the engine made it as a token, in any record.
   * Other results of this record count only where a hook may have moved them.
   */
  isToken(text: string, dataClass: DataClass, countsResults = false): boolean {
    if (countsResults && this.hasGiven(text)) return true;
    const { rules } = this;
    return (
      rules.recent?.has(text, dataClass, rules) === true ||
      rules.isOldResult?.(text, dataClass) === true
    );
  }

  /**
   * Whether a protected logger is passing this text on, and it needs no more redaction. The logger
   * had it in another place and another record, so a rule or a copy here still counts.
   */
  isRelayed(text: string, place: Place, dataClass?: DataClass): boolean {
    const relay = this.rules.recent?.relayOf(text);
    if (relay === undefined) return false;
    if (relay.ledger.hasGiven(text)) return true;
    if (dataClass !== undefined || place.keyRule !== undefined) return false;
    this.letThrough(text);
    return !this.hasCopies(text) && (this.errorMessages?.replaceIn(text) ?? text) === text;
  }

  /** Makes later searches leave the results so far alone, for text that has been built from them. */
  keepResults(): void {
    const { results } = this;
    if (results === undefined || !this.searches) return;
    for (; this.kept < results.length; this.kept++) {
      const result = results[this.kept]!;
      if (result.length >= MIN_LENGTH)
        (this.known ??= new KnownValues(this.rules)).addResult(result);
    }
  }

  /** Notes a value that was redacted, so that its copies get the same result. */
  addValue(value: unknown, dataClass: DataClass, rank: number, origin: Span['copyOf']): void {
    if (!this.searches) return;
    const known = (this.known ??= new KnownValues(this.rules));
    if (known.add(value, dataClass, Math.min(rank, Rank.Copy), origin)) this.isOutdated = true;
    this.stale = this.shown;
    if (this.memory !== undefined) this.learn(value, dataClass, Math.min(rank, Rank.Copy), origin);
  }

  private learn(value: unknown, dataClass: DataClass, rank: number, origin: Span['copyOf']): void {
    if (typeof value === 'string' && value.length > MAX_LEARNT_LENGTH) return;
    const { memory, rules } = this;
    let learnt = memory!.get(rules.recent!) as KnownValues | undefined;
    if (learnt === undefined) memory!.set(rules.recent!, (learnt = new KnownValues(rules)));
    if (learnt.size < MAX_LEARNT) learnt.add(value, dataClass, rank, origin);
  }

  /** Has each copy of an error's message in the record's text replaced by `result`. */
  addErrorMessage(message: string, result: () => string): void {
    if ((this.errorMessages ??= new ErrorMessages()).add(message, result)) this.isOutdated = true;
  }

  /** Adds the values of a scope that an error has left. A record may have thousands of errors, so all go into `known`. */
  addScope(scope: Scope | undefined): void {
    const { rules, searches, scopes = [] } = this;
    if (scope === undefined || !searches || (this.added ??= new Set()).has(scope)) return;
    const known = (this.known ??= new KnownValues(rules));
    const isAdded = scope.each?.(this.added.add(scope), (text, { value, dataClass }) => {
      if (dataClass === undefined || rules.passes(dataClass)) return;
      if (known.addText(text, value, dataClass, Rank.Copy, rules.originOf(dataClass)))
        this.isOutdated = true;
    });
    if (!isAdded) this.scopes = [...scopes, scope];
    this.stale = this.shown;
  }

  /** `replaced` are the parts of the text that do not show. */
  letThrough(text: string, replaced?: readonly Range[]): void {
    if (text.length < MIN_LENGTH || !this.searches) return;
    // The search goes on to move its spans, so their ranges are copied.
    const ranges = replaced?.length ? replaced.map(rangeOf) : undefined;
    this.shown = { text, replaced: ranges, earlier: this.shown };
    // A value that is found in one part of a text may have a copy in another.
    if (ranges !== undefined) this.stale = this.shown;
  }

  mayHaveCopies(text: string): boolean {
    if (this.mayHaveKnown(text) || this.rules.listed?.areIn(text)) return true;
    const { scopes } = this;
    if (scopes === undefined) return false;
    for (let at = 0; at < scopes.length; at++) if (scopes[at]!.mayBeIn?.(text) ?? true) return true;
    return this.learnt?.mayBeIn(text) === true;
  }

  private mayHaveKnown(text: string): boolean {
    return this.known?.mayBeIn(text) === true || this.parent?.mayHaveKnown(text) === true;
  }

  findCopies(text: string, found: Span[]): void {
    this.known?.find(text, found);
    for (let link = this.parent; link; link = link.parent) link.known?.find(text, found);
    this.learnt?.find(text, found);
    this.rules.listed?.find(text, found);
    for (const scope of this.scopes ?? []) {
      for (const copy of scope.find(text)) {
        const { dataClass, value, start, end } = copy;
        if (dataClass && this.rules.passes(dataClass)) continue;
        const copyOf = dataClass && this.rules.originOf(dataClass);
        if (copyOf && !isCopy(text.slice(start, end), copyOf)) continue;
        found.push({ ...spanOf(copy, Rank.Copy, dataClass, value), copyOf });
      }
    }
  }

  /** Whether `text` holds a copy outside its `replaced` parts. */
  hasCopies(text: string, replaced?: Range[]): boolean {
    if (text.length < MIN_LENGTH || !this.searches || !this.mayHaveCopies(text)) return false;
    return this.showsCopy(text, replaced ?? []);
  }

  private showsCopy(text: string, replaced: Range[]): boolean {
    const found: Span[] = [];
    this.findCopies(text, found);
    const byStart = (a: Range, b: Range): number => a.start - b.start;
    replaced.sort(byStart);
    let [next, reach] = [0, 0];
    return found.sort(byStart).some(({ start, end, rank }) => {
      for (; next < replaced.length && replaced[next]!.start <= start; next++)
        reach = Math.max(reach, replaced[next]!.end);
      return rank !== Rank.Done && end > reach;
    });
  }

  /** Whether a text was let through before a value in it was known. The texts are then forgotten. */
  takeNeedsPatch(): boolean {
    let isMissed = this.isOutdated;
    for (let each = this.stale; each !== undefined && !isMissed; each = each.earlier)
      isMissed = this.hasCopies(each.text, each.replaced);
    this.forgetTexts();
    return isMissed;
  }

  /** For texts that are written, or that never will be. */
  forgetTexts(): void {
    this.shown = this.stale = undefined;
    this.isOutdated = false;
  }

  /** Runs `job` as if no error's message had been taken. */
  withoutErrorMessages<T>(job: () => T): T {
    const { errorMessages } = this;
    this.errorMessages = undefined;
    try {
      return job();
    } finally {
      this.errorMessages = errorMessages;
    }
  }

  startReading(): void {
    if (this.readers++ === 0 && (hasMarkedErrors || !this.rules.root.isFree))
      this.reads = new Reads();
  }

  stopReading(): void {
    if (--this.readers === 0) this.reads = undefined;
  }

  /** What a later record needs of this one as its parent, if anything. It keeps no input but the redacted values. */
  asParent(): Ledger | undefined {
    if (this.isEmpty) return this.parent;
    this.scopes = this.added = this.memory = this.learnt = this.ownSearch = undefined;
    this.forgetTexts();
    return this;
  }
}
