// What a walk makes of a text that no rule takes whole: it is searched, and each find is replaced.
import { type Budget, type DataClass, TRUNCATED } from '@blackbar/classify';
import {
  replaceSpans,
  type Screened,
  type Span,
  spansOfTemplate,
  TextSearch,
  wholeUnder,
} from '@blackbar/search';
import type { Ledger } from '../ledger/ledger.js';
import type { Place } from '../places/place.js';
import type { Observer } from './options.js';
import { withoutOwnWords, withoutRivalCopies } from './rivals.js';

/** With no structure, a key has no escapes in which a copy could hide. */
const PLAIN_KEY = /^[\w$.-]*$/;

/** A result that is longer than its copy counts as one find for each so many units. */
const UNITS_PER_FIND = 64;

export class Texts {
  /** By value: the results of those that have had a copy. */
  private copied: Map<unknown, { dataClass: DataClass; result: string }> | undefined;
  /** By a key's result: the keys that have it, each with what it is shown as. */
  private sharing: Map<string, Map<string, string>> | undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly budget: Budget,
    private readonly redact: (value: unknown, dataClass: DataClass) => string,
    private readonly observer: Observer | undefined,
  ) {}

  /** `text`, with all that is found in it redacted. A path that ends at `place` is the caller's. */
  of(text: string, place: Place, screened?: Screened, isKey = false): string {
    const { ledger } = this;
    const { screen } = ledger.rules;
    const rule = place.keyRule;
    if (rule && !rule.parts && !rule.isFallback) {
      return ledger.isResult(text) ? text : this.resultOf(wholeUnder(rule, text, place));
    }
    screened ??= rule ? undefined : screen?.read(text, place);
    if (screened?.isClean && !ledger.mayHaveCopies(text)) {
      ledger.letThrough(text);
      return text;
    }
    let spans = this.spansOf(text, place, screened);
    const role = isKey ? 'key' : place.role;
    if (role !== undefined) spans = withoutOwnWords(spans, text, role, ledger.rules);
    const span = spans[0];
    if (spans.length === 1 && span!.end - span!.start === text.length && !span!.escape) {
      const shown = this.resultOf(span!);
      if (shown === text) ledger.letThrough(text);
      return shown;
    }
    ledger.letThrough(text, spans);
    if (span === undefined) return text;
    if (spans.length > 1) return this.replaced([text], spans)[0]!;
    const result = this.resultOf(span);
    return text.slice(0, span.start) + (span.escape?.(result) ?? result) + text.slice(span.end);
  }

  /** As `of`, for a text in pieces that must stay apart. In a template, each second piece is a value. */
  ofPieces(pieces: readonly string[], place: Place, isTemplate: boolean): string[] {
    const spansOf = (text: string): readonly Span[] => this.spansOf(text, place);
    const whole = pieces.join('');
    const spans = isTemplate ? spansOfTemplate(pieces, spansOf) : spansOf(whole);
    this.ledger.letThrough(whole, spans);
    return this.replaced(pieces, spans);
  }

  /** As `of`, where the engine does not search text. Paths and key rules apply to its structure. */
  ofStructure(text: string, place: Place): string {
    const search = new TextSearch([], this.ledger.rules.signs, this.ledger);
    return this.replaced([text], search.spansOf(text, place, this.budget.finds))[0]!;
  }

  /** An object's key as it is shown, since a program may use data as keys. `holder` is the object's place. */
  ofKey(key: string, holder: Place): string {
    const { ledger } = this;
    const step = holder.stepOf(key);
    if (step.isKeyClean && !ledger.hasCopies(key)) {
      ledger.letThrough(key);
      return key;
    }
    // A key that a rule names is no data.
    const isRuled = /^[a-z]+$/i.test(key) && ledger.rules.free.step(key).keyRule !== undefined;
    const shown = isRuled ? key : this.of(key, holder.unruled, undefined, true);
    if (shown !== key) return this.distinct(shown, key);
    if (PLAIN_KEY.test(key)) step.markKeyClean();
    return key;
  }

  /** Two keys with one result would be one key, so the second becomes `[email] (2)`. */
  private distinct(shown: string, key: string): string {
    this.sharing ??= new Map();
    if (!this.sharing.has(shown)) this.sharing.set(shown, new Map());
    const keys = this.sharing.get(shown)!;
    if (!keys.has(key)) keys.set(key, keys.size === 0 ? shown : `${shown} (${keys.size + 1})`);
    return keys.get(key)!;
  }

  private spansOf(text: string, place: Place, screened?: Screened): readonly Span[] {
    const { budget, ledger } = this;
    const spans = ledger.search.spansOf(text, place, budget.finds, screened);
    // A value that is taken whole counts among the record's values.
    if (spans.length === 0 || (spans.length === 1 && spans[0]!.start === 0)) return spans;
    const { values, characters, finds } = budget;
    budget.finds = Math.max(finds - spans.length, 0);
    budget.refill(values, characters, finds);
    return withoutRivalCopies(spans, text, ledger.rules);
  }

  private replaced(pieces: readonly string[], spans: readonly Span[]): string[] {
    let last: Span | undefined;
    let result = '';
    return replaceSpans(pieces, [...spans], (span) => {
      const { value, dataClass, rank, copyOf } = span;
      const isRepeat = last?.rank === rank && last.dataClass === dataClass && last.value === value;
      last = span;
      if (!isRepeat || copyOf) return (result = this.resultOf(span));
      this.observer?.found(span, result);
      return result;
    });
  }

  private resultOf(span: Span): string {
    const { value, dataClass, copyOf } = span;
    let result = value as string;
    if (dataClass !== undefined)
      result = copyOf ? this.resultOfCopy(span, dataClass) : this.newResult(span, dataClass);
    this.observer?.found(span, result);
    return result;
  }

  private newResult({ value, rank, copyOf = 'found' }: Span, dataClass: DataClass): string {
    const result = this.redact(value, dataClass);
    if (result !== value) this.ledger.addValue(value, dataClass, rank, copyOf);
    return result;
  }

  /** A short copy may stand for a large value, so that value is redacted once. */
  private resultOfCopy(span: Span, dataClass: DataClass): string {
    const { budget } = this;
    const known = (this.copied ??= new Map()).get(span.value);
    if (known?.dataClass !== dataClass) {
      const result = this.newResult(span, dataClass);
      this.copied.set(span.value, { dataClass, result });
      return result;
    }
    // A mask is as long as its value.
    const cost = Math.floor((known.result.length - (span.end - span.start)) / UNITS_PER_FIND);
    if (cost <= 0) return known.result;
    if (cost > budget.finds || !budget.spendText(known.result.length)) return TRUNCATED;
    budget.finds -= cost;
    return known.result;
  }
}
