import { type DataClass, REDACTION_FAILED, TRUNCATED } from '@blackbar/classify';
import { AS_DATA, Ledger, type Observer, type Place, type Rules, Walk } from '@blackbar/engine';
import { type KeyRule, Rank, type Span } from '@blackbar/search';
import { type Account, CUT, type Match, type Problem } from './account.js';
import { placeOf } from './places.js';
import type { WrappedLine } from './wrappers.js';

/** Each is made once, as the account looks its counts up by them. */
const names = new WeakMap<KeyRule, string>();

function nameOf(rule: KeyRule): string {
  if (!names.has(rule)) names.set(rule, `key ${rule.words}`);
  return names.get(rule)!;
}

function ruleOf({ cause, rank }: Span): string {
  if (typeof cause === 'string') return `path ${cause}`;
  if (cause !== undefined) return cause.words === '' ? 'path' : nameOf(cause);
  return rank === Rank.Copy ? 'copy' : rank === Rank.Fallback ? 'known place' : 'text';
}

/** A walk over one record of a log, which notes what it redacts and where. */
export class MatchWalk extends Walk {
  /** The keys that lead to the value at hand. An index is a number. */
  readonly path: (string | number)[] = [];
  /** The text of the record, and where in it the value at hand starts, for the numbers of lines. */
  source = '';
  offset = 0;
  /** Whether `source` is itself being searched, so that a span's start is a position in it. */
  isInSource = false;
  /** Is set if the record has bytes that are not valid. */
  damage: Problem | undefined;
  /** The record's strings that are lines of a private key. */
  keyLines: ReadonlySet<string> | undefined;
  private matches: Match[] = [];
  private isCut = false;
  private damageAt = 0;
  private counted = { offset: 0, lines: 0 };

  constructor(
    rules: Rules,
    private readonly account: Account,
    { isUnlimited = false, parent }: { isUnlimited?: boolean; parent?: Ledger | undefined } = {},
  ) {
    const observer: Observer = {
      redacted: (value, shown, dataClass, place) =>
        this.note(value, shown, dataClass, ruleOfPlace(place), this.offset),
      found: (span, result) => this.found(span, result),
      cut: () => (this.isCut = true),
    };
    super(rules, AS_DATA, { ledger: new Ledger(rules, parent), isUnlimited, observer });
  }

  /** Runs `job` until the record's copies are found. `report` then gives the matches of the last run. */
  run<T>(job: () => T): T {
    return this.settle(() => {
      this.matches = [];
      return job();
    });
  }

  /** `line` is the number of the record's first. `numbers` are those of all, where they have gaps. */
  report(line: number, numbers?: readonly number[]): void {
    const { account, damage } = this;
    for (const match of this.matches)
      account.match(match, numbers?.[match.line] ?? line + match.line);
    if (this.isCut) account.problem(CUT, line);
    if (damage === undefined) return;
    const advice = `The output has ${TRUNCATED} for each such string. ${damage.advice}`;
    account.problem({ ...damage, effect: 'cut', advice }, line + this.lineAt(this.damageAt));
  }

  /** A line with `shown` for its text, and with what stands around that searched. */
  rewrapped({ prefix, suffix, encode = String }: WrappedLine, shown: string): string {
    return this.text(prefix) + encode(shown) + this.text(suffix);
  }

  /** What stands for a string with bytes that are not valid, in which a search could miss a value. */
  cutDamaged(): string {
    this.damageAt = this.offset;
    return TRUNCATED;
  }

  private found(span: Span, result: string): void {
    if (span.dataClass === undefined) this.isCut ||= result === TRUNCATED;
    else
      this.note(
        span.value,
        result,
        span.dataClass,
        ruleOf(span),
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
    const place = wantsPlaces ? placeOf(this.path, this.ancestors, this.rules, rule) : '';
    this.matches.push({ dataClass, rule, value, place, line: wantsPlaces ? this.lineAt(at) : 0 });
  }

  private lineAt(offset: number): number {
    if (offset < this.counted.offset) this.counted = { offset: 0, lines: 0 };
    const { counted, source } = this;
    for (; counted.offset < offset; counted.offset++)
      if (source.charCodeAt(counted.offset) === 10) counted.lines++;
    return counted.lines;
  }
}

export function ruleOfPlace({ pathName, keyRule }: Place): string {
  return pathName ? `path ${pathName}` : keyRule ? nameOf(keyRule) : 'strict mode';
}
