import { type DataClass, REDACTION_FAILED, TRUNCATED, unitAt } from '@blackbar/classify';
import { AS_DATA, Ledger, type Observer, type Place, type Rules, Walk } from '@blackbar/engine';
import { type KeyRule, Rank, type Span } from '@blackbar/search';
import { type Account, CUT, type Match, type Problem } from './account.js';
import type { WrappedLine } from './collectors/wrappers.js';
import { placeOf } from './places.js';

/** The account keys its counts by these names, and V8 hashes each string only once. */
const names = new WeakMap<KeyRule | Place, string>();

function nameOf(owner: KeyRule | Place): string {
  let name = names.get(owner);
  if (name === undefined)
    names.set(owner, (name = 'words' in owner ? `key ${owner.words}` : `path ${owner.pathName}`));
  return name;
}

function ruleOfPlace(place: Place): string {
  const owner = place.pathName ? place : place.keyRule;
  return owner ? nameOf(owner) : 'strict mode';
}

function ruleOfSpan({ cause, rank }: Span): string {
  if (typeof cause === 'string') return `path ${cause}`;
  if (cause !== undefined) return cause.words === '' ? 'path' : nameOf(cause);
  return rank === Rank.Copy ? 'copy' : rank === Rank.Fallback ? 'known place' : 'text';
}

/** What the place of one value has been called. A record inside that value is at a greater `depth`. */
export interface PlaceNames {
  readonly depth: number;
  readonly byRule: Map<string, string>;
}

interface Options {
  readonly source?: string;
  readonly isUnlimited?: boolean;
  readonly parent?: Ledger | undefined;
}

/** Holds the walk over one record of a log, and observes what that redacts and where. */
export class MatchWalk implements Observer {
  readonly walk: Walk;
  /** The keys that lead to the value at hand. An index is a number. */
  readonly path: (string | number)[] = [];
  /** The text of the record, and where in it the value at hand starts, for the numbers of lines. */
  readonly source: string;
  offset = 0;
  /** Whether `source` is itself being searched, so that a span's start is a position in it. */
  isInSource = false;
  /** Is set if the record has bytes that are not valid. */
  damage: Problem | undefined;
  /** The record's strings that are lines of a private key. */
  keyLines: ReadonlySet<string> | undefined;
  /** Is set where the value at hand has the same keys and neighbours as in earlier records. */
  placeNames: PlaceNames | undefined;
  private matches: Match[] = [];
  private isCut = false;
  private damageAt = 0;
  /** So many `lines` end in the first `counted` characters of the source. */
  private counted = 0;
  private lines = 0;

  constructor(
    rules: Rules,
    private readonly account: Account,
    { source = '', isUnlimited = false, parent }: Options = {},
  ) {
    const ledger = new Ledger(rules, parent);
    this.source = source;
    this.walk = new Walk(rules, AS_DATA, { ledger, isUnlimited, observer: this });
  }

  /** Runs `job`, and again if the record needs a patch. Only the last run's matches count. */
  run<T>(job: () => T): T {
    return this.walk.settle(() => {
      this.matches = [];
      return job();
    });
  }

  /** Tells the account. The record starts on `line`, and `numbers` lists its lines where they have gaps. */
  report(line: number, numbers?: readonly number[]): void {
    const { account, damage } = this;
    for (const match of this.matches)
      account.match(match, numbers?.[match.line] ?? line + match.line);
    if (this.isCut) account.problem(CUT, line);
    if (damage === undefined) return;
    const advice = `The output has ${TRUNCATED} for each such string. ${damage.advice}`;
    account.problem({ ...damage, effect: 'cut', advice }, line + this.lineAt(this.damageAt));
  }

  /** Puts a collector's prefix and suffix back around `shown`, and searches both. */
  rewrapped({ prefix, suffix, encode = String }: WrappedLine, shown: string): string {
    return this.walk.text(prefix) + encode(shown) + this.walk.text(suffix);
  }

  /** What stands for a string with bytes that are not valid, in which a search could miss a value. */
  cutDamaged(): string {
    this.damageAt = this.offset;
    return TRUNCATED;
  }

  redacted(value: unknown, shown: string, dataClass: DataClass, place: Place): void {
    this.note(value, shown, dataClass, ruleOfPlace(place), this.offset);
  }

  cut(): void {
    this.isCut = true;
  }

  found(span: Span, result: string): void {
    if (span.dataClass === undefined) this.isCut ||= result === TRUNCATED;
    else
      this.note(
        span.value,
        result,
        span.dataClass,
        ruleOfSpan(span),
        this.isInSource ? span.start : this.offset,
      );
  }

  private note(
    value: unknown,
    shown: string,
    dataClass: DataClass,
    rule: string,
    at: number,
  ): void {
    if (shown === value) return;
    this.isCut ||= shown === TRUNCATED || shown === REDACTION_FAILED;
    const { wantsPlaces } = this.account;
    const place = wantsPlaces ? this.placeName(rule) : '';
    this.matches.push({ dataClass, rule, value, place, line: wantsPlaces ? this.lineAt(at) : 0 });
  }

  private placeName(rule: string): string {
    const { path, placeNames, walk } = this;
    const known = placeNames?.depth === path.length ? placeNames.byRule : undefined;
    let name = known?.get(rule);
    if (name === undefined) {
      name = placeOf(path, walk.trail.ancestors, walk.rules, rule, this.account.showsTopKeys);
      known?.set(rule, name);
    }
    return name;
  }

  private lineAt(offset: number): number {
    if (offset < this.counted) this.counted = this.lines = 0;
    for (; this.counted < offset; this.counted++)
      if (unitAt(this.source, this.counted) === 10) this.lines++;
    return this.lines;
  }
}
