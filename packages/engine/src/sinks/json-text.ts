// Fast path. Writes plain objects and lists as JSON text while it reads them, with no copy in between.
// It writes a value itself only where no rule concerns it, and hands any other to the walk. A property
// test holds its text equal to that of the walk's copy.
import { isContainer, isObject, open, redactedView } from '@blackbar/classify';
import { Screened } from '@blackbar/search';
import { Before, type KeyStep, leadsOf } from '../places/key-steps.js';
import type { Place } from '../places/place.js';
import { REFILL_DEPTH, type Walk } from '../walk/walk.js';
import { escaped } from './json-quote.js';
import type { Fields } from './sink.js';

const { hasOwnProperty } = Object.prototype;

/** Added to a `Before`, it gives the lead that ends in a string's opening quote. */
const OF_STRING = 3;

function numberJson(value: number): string {
  return Number.isFinite(value) ? '' + value : 'null';
}

/** The JSON of a result of the walk. Throws for a bigint, where the sink keeps one. */
function jsonOf(shown: unknown, key: string | number): string | undefined {
  if (typeof shown === 'string') return `"${escaped(shown)}"`;
  if (typeof shown === 'number') return numberJson(shown);
  if (typeof (shown as Fields | null | undefined)?.toJSON !== 'function')
    return JSON.stringify(shown);
  // In a holder, so that `toJSON` is told its key.
  const lead = `{${JSON.stringify(String(key))}:`;
  return JSON.stringify({ [key]: shown }).slice(lead.length, -1) || undefined;
}

export class JsonText {
  private before: Before = Before.Comma;

  /** `json` is the text to go on from, inside an object that has a member already. */
  constructor(
    private readonly walk: Walk,
    private json: string,
  ) {}

  /** All that has been written. */
  get text(): string {
    return this.before === Before.QuoteAndComma ? this.json + '"' : this.json;
  }

  /**
   * Adds `,"key":value` of a holder with no marks. At a cycle, a bigint or a failure it adds
   * nothing and returns false, as each logger has its own way with those.
   */
  tryMember(holder: Fields, key: string, value: unknown, place: Place): boolean {
    const { walk, json, before } = this;
    const { values, finds } = walk.budget;
    const depth = walk.ancestors.length;
    walk.hasCycle = false;
    walk.stopsAtCycle = true;
    try {
      this.member(holder, place.stepOf(key), value);
      if (!walk.hasCycle) return true;
    } catch {
      walk.ancestors.length = depth;
    } finally {
      walk.stopsAtCycle = false;
    }
    walk.budget.values = values;
    walk.budget.finds = finds;
    this.json = json;
    this.before = before;
    return false;
  }

  /** Adds a member whose value is JSON already, unless there is none. */
  writtenMember(key: string, place: Place, json: string | undefined): void {
    if (json !== undefined) this.add(this.leadsOf(place.stepOf(key)), json);
  }

  private add(leads: readonly string[], json: string): void {
    this.json = this.json + leads[this.before]! + json;
    this.before = Before.Comma;
  }

  /** `body` is a string's JSON, less its quotes. */
  private addString(leads: readonly string[], body: string): void {
    this.json = this.json + leads[this.before + OF_STRING]! + body;
    this.before = Before.QuoteAndComma;
  }

  /** Those of the key as it is shown. */
  private leadsOf(step: KeyStep<Place>): readonly string[] {
    if (step.isKeyCommon || !step.from.searchesKeys) return step.leads;
    const shown = this.walk.key(step.key, step.from);
    return shown === step.key ? step.leads : leadsOf(shown);
  }

  private member(holder: Fields, step: KeyStep<Place>, value: unknown): void {
    const { budget, ledger } = this.walk;
    if (step.isQuiet && budget.values > 0) {
      if (typeof value === 'string') {
        if (ledger.errorMessages === undefined && budget.spendText(value.length)) {
          budget.values--;
          const body = this.searched(value, step, holder);
          return this.addString(this.leadsOf(step), body);
        }
      } else if (typeof value === 'number' || typeof value === 'boolean') {
        budget.values--;
        const json = typeof value === 'number' ? numberJson(value) : value ? 'true' : 'false';
        return this.add(this.leadsOf(step), json);
      }
    }
    this.otherMember(holder, step, value);
  }

  /** The JSON of what `walk.text` gives, less its quotes. */
  private searched(text: string, step: KeyStep<Place>, holder: Fields): string {
    const { walk } = this;
    const { place } = step;
    const { screen } = walk.rules;
    if (screen === undefined || !place.searches) return escaped(text);
    const screened = screen.read(text, place);
    if (screened & Screened.Unclean || walk.ledger.mayHaveCopies(text)) {
      // The key may make a look-alike plain, as `version` does an address.
      const exact = step.undecided ? step.from.step(step.key, text, holder) : place;
      return escaped(walk.text(text, exact, exact === place ? screened : undefined));
    }
    walk.ledger.letThrough(text);
    return screened & Screened.NeedsEscape ? escaped(text) : text;
  }

  private otherMember(holder: Fields, step: KeyStep<Place>, value: unknown): void {
    const { walk } = this;
    if (isObject(value) && walk.budget.values > 0) {
      const place = step.isQuiet ? step.place : step.from.step(step.key, value, holder);
      if (this.isPlain(value, place)) {
        this.json += this.leadsOf(step)[this.before]!;
        return this.enter(value, place);
      }
      const inner = place.keyRule === undefined && isContainer(value) && open(value);
      if (typeof inner === 'string') {
        walk.budget.values--;
        const token = walk.token(inner, (value as never)['dataClass'], place, true);
        return this.addString(this.leadsOf(step), escaped(token));
      }
    }
    const shown = walk.member(holder, step.key, value, step.from);
    if (typeof shown === 'string') return this.addString(this.leadsOf(step), escaped(shown));
    const json = shown === undefined ? undefined : jsonOf(shown, step.key);
    if (json !== undefined) this.add(this.leadsOf(step), json);
  }

  /** Whether no rule concerns `value` itself, so that the walk would only visit its fields or items. */
  private isPlain(value: Fields, place: Place): boolean {
    return (
      (Array.isArray(value) ? value.constructor === Array : value.constructor === Object) &&
      value.toJSON === undefined &&
      value[redactedView] === undefined &&
      place.dataClass === undefined &&
      place.keyRule?.field === undefined &&
      !this.walk.isBeyondReach(value)
    );
  }

  private enter(value: Fields, place: Place): void {
    const { walk } = this;
    const { ancestors, budget } = walk;
    const { values, characters, finds } = budget;
    budget.values--;
    ancestors.push(value);
    if (Array.isArray(value)) this.items(value, place);
    else this.fields(value, place);
    ancestors.pop();
    if (ancestors.length <= REFILL_DEPTH && !walk.hasCycle)
      budget.refill(values, characters, finds);
    this.before = Before.Comma;
  }

  private items(list: unknown[], place: Place): void {
    const { walk } = this;
    const { length } = list;
    for (let at = 0; at < length; at++) {
      const isLast = walk.budget.values <= 0;
      this.json += at === 0 ? '[' : ',';
      const item = list[at];
      const inner = place.step(at, item, list);
      if (!isLast && isObject(item) && this.isPlain(item, inner)) this.enter(item, inner);
      else this.json += jsonOf(walk.visit(item, inner, at), at) ?? 'null';
      if (isLast) break;
    }
    this.json += length === 0 ? '[]' : ']';
  }

  private fields(holder: Fields, place: Place): void {
    const { walk } = this;
    const { reads } = walk.ledger;
    this.before = Before.Brace;
    for (const key in holder) {
      if (!hasOwnProperty.call(holder, key)) continue;
      const isLast = walk.isSpent(key);
      let value: unknown;
      try {
        // Read here where it can be, as V8 makes this very quick inside the loop.
        value = reads?.isRepeating ? walk.read(holder, key) : holder[key];
      } catch {
        reads?.addFailure(holder, key);
        this.addString(this.leadsOf(place.stepOf(key)), walk.failure());
        if (isLast) break;
        continue;
      }
      reads?.add(holder, key, value);
      this.member(holder, place.stepOf(key), value);
      if (isLast) break;
    }
    const before = this.before as Before;
    this.json += before === Before.Comma ? '}' : before === Before.Brace ? '{}' : '"}';
  }
}
