// The walk's fast path. Writes plain objects and lists as JSON text while it reads them, with no copy.
// It writes a value itself only where no rule concerns it, and hands any other to the walk. A property
// test holds its text equal to that of the walk's copy.
import {
  type Budget,
  type DataClass,
  isContainer,
  isObject,
  loggedClassOf,
  open,
  redactedView,
} from '@blackbar/classify';
import type { Ledger } from '../ledger/ledger.js';
import { BEFORE_KEY, type KeyStep, leadsOf } from '../places/key-steps.js';
import type { Place } from '../places/place.js';
import { numberJson } from '../sinks/json-number.js';
import { escaped } from '../sinks/json-quote.js';
import type { Fields } from '../sinks/sink.js';
import type { Trail } from './trail.js';
import type { Walk } from './walk.js';

const { hasOwnProperty } = Object.prototype;

// What the text still owes, as an index in `BEFORE_KEY`.
const FIRST_KEY = 0;
const NOTHING = 1;
const QUOTE = 2;
/** Added to `NOTHING` or `QUOTE`, it owes a closing brace too. */
const AND_BRACE = 2;
/** Added to any of those, it gives the lead that ends in a string's opening quote. */
const OF_STRING = BEFORE_KEY.length;

/** What is owed, where no key follows. */
const OWED = ['{', '', '"', '}', '"}'];
const OWED_AND_BRACE = ['{}', '}', '"}', '}}', '"}}'];
const OWED_AND_BRACKET = ['[]', ']', '"]', '}]', '"}]'];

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
  private owed = NOTHING;
  private readonly budget: Budget;
  private readonly ledger: Ledger;
  private readonly trail: Trail;

  /** `json` is the text to go on from, inside an object that has a member already. */
  constructor(
    private readonly walk: Walk,
    private json: string,
  ) {
    this.budget = walk.budget;
    this.ledger = walk.ledger;
    this.trail = walk.trail;
  }

  /** All that has been written. */
  get text(): string {
    return this.owed === NOTHING ? this.json : this.json + OWED[this.owed]!;
  }

  /**
   * Adds `,"key":value` of a holder with no marks. It adds nothing and returns false where each logger
   * has its own way: for a value with a `toJSON`, and at a cycle, a bigint or a failure.
   */
  tryMember(holder: Fields, step: KeyStep<Place>, value: unknown): boolean {
    const { trail, json, owed, budget } = this;
    if (typeof value !== 'object' && this.tryLeaf(holder, step, value)) return true;
    const { values, finds } = budget;
    const depth = trail.ancestors.length;
    trail.startTry();
    try {
      if (!isObject(value) || !this.tryObject(holder, step, value)) {
        if (isObject(value) && (value.toJSON ?? value[redactedView]) !== undefined) {
          if (!isContainer(value)) return false;
        }
        this.byWalk(holder, step, value);
      }
      if (!trail.hasCycle) return true;
    } catch {
      trail.backTo(depth);
    } finally {
      trail.endTry();
    }
    budget.values = values;
    budget.finds = finds;
    this.json = json;
    this.owed = owed;
    return false;
  }

  /** Adds a member whose value is JSON already, unless there is none. */
  writtenMember(step: KeyStep<Place>, json: string | undefined): void {
    if (json === undefined) return;
    this.json = this.json + this.leadsOf(step)[this.owed]! + json;
    this.owed = NOTHING;
  }

  /** `body` is a string's JSON, less its quotes. */
  private addString(step: KeyStep<Place>, body: string): void {
    this.json = this.json + this.leadsOf(step)[this.owed + OF_STRING]! + body;
    this.owed = QUOTE;
  }

  /** Those of the key as it is shown. */
  private leadsOf(step: KeyStep<Place>): readonly string[] {
    return step.fixedLeads ?? this.searchedLeadsOf(step);
  }

  private searchedLeadsOf(step: KeyStep<Place>): readonly string[] {
    const { key, from, leads } = step;
    const { ledger } = this;
    if (step.isKeyCommon || !from.searchesKeys) return (step.fixedLeads = leads);
    if (step.isKeyClean && ledger.errorMessages === undefined && !ledger.mayHaveCopies(key)) {
      ledger.letThrough(key);
      return leads;
    }
    const shown = this.walk.key(key, from);
    return shown === key ? leads : leadsOf(shown);
  }

  /** Adds a text, a number or a boolean that no rule takes whole. False for any other value. */
  private tryLeaf(holder: Fields, step: KeyStep<Place>, value: unknown): boolean {
    const { budget } = this;
    if (!step.isQuiet || budget.values <= 0) return false;
    let body: string;
    let lead = this.owed;
    if (typeof value === 'string') {
      if (this.ledger.errorMessages !== undefined || !budget.spendText(value.length)) return false;
      body = step.place.searches ? this.searched(value, step, holder) : escaped(value);
      lead += OF_STRING;
      this.owed = QUOTE;
    } else {
      if (typeof value === 'number') body = numberJson(value);
      else if (typeof value === 'boolean') body = value ? 'true' : 'false';
      else return false;
      this.owed = NOTHING;
    }
    budget.values--;
    this.json = this.json + this.leadsOf(step)[lead]! + body;
    return true;
  }

  /** The JSON of what `walk.text` gives, less its quotes. */
  private searched(text: string, step: KeyStep<Place>, holder: Fields): string {
    const { walk, ledger } = this;
    const { place } = step;
    const { screen } = walk.rules;
    if (screen === undefined) return escaped(text);
    const screened = screen.read(text, place);
    if (!screened?.isClean || ledger.mayHaveCopies(text)) {
      // The key may make a look-alike plain, as `version` does an address.
      const exact = step.undecided ? step.from.step(step.key, text, holder) : place;
      return this.bodyOf(walk.text(text, exact, exact === place ? screened : undefined));
    }
    ledger.letThrough(text);
    return screened.needsEscape ? escaped(text) : text;
  }

  /** The JSON of a text that the walk has given, less its quotes. */
  private bodyOf(shown: string): string {
    return shown === this.walk.lastHash ? shown : escaped(shown);
  }

  /** Adds plain data, or a container of a text. False for any other object. */
  private tryObject(holder: Fields, step: KeyStep<Place>, value: Fields): boolean {
    const { walk, budget } = this;
    if (budget.values <= 0) return false;
    const place = step.isQuiet ? step.place : step.from.step(step.key, value, holder);
    if (this.isPlain(value, place)) {
      this.json += this.leadsOf(step)[this.owed]!;
      this.enter(value, place, step);
      return true;
    }
    const inner = place.keyRule === undefined && isContainer(value) && open(value);
    if (typeof inner !== 'string') return false;
    budget.values--;
    const dataClass = loggedClassOf<DataClass>(value as never);
    this.addString(step, this.bodyOf(walk.token(inner, dataClass, place, true)));
    return true;
  }

  private byWalk(holder: Fields, step: KeyStep<Place>, value: unknown): void {
    const shown = this.walk.member(holder, step.key, value, step.from);
    if (typeof shown === 'string') this.addString(step, this.bodyOf(shown));
    else if (shown !== undefined) this.writtenMember(step, jsonOf(shown, step.key));
  }

  /** Whether no rule concerns `value` itself, so that the walk would only visit its fields or items. */
  private isPlain(value: Fields, place: Place): boolean {
    return (
      value.constructor === (Array.isArray(value) ? Array : Object) &&
      value.toJSON === undefined &&
      value[redactedView] === undefined &&
      place.dataClass === undefined &&
      place.keyRule?.field === undefined &&
      !this.trail.isBeyondReach(value)
    );
  }

  private enter(value: Fields, place: Place, outer: KeyStep<Place>): void {
    const { trail, budget } = this;
    const { values, characters, finds } = budget;
    budget.values--;
    trail.enter(value);
    this.owed = FIRST_KEY;
    if (Array.isArray(value)) this.items(value, place, outer);
    else this.fields(value, place, outer);
    trail.leave();
    trail.refill(values, characters, finds);
  }

  private items(list: unknown[], place: Place, outer: KeyStep<Place>): void {
    const { walk, budget } = this;
    for (let at = 0, { length } = list; at < length; at++) {
      const isLast = budget.values <= 0;
      this.json += at === 0 ? '[' : BEFORE_KEY[this.owed]!;
      this.owed = NOTHING;
      const item = list[at];
      const inner = place.step(at, item, list);
      if (!isLast && isObject(item) && this.isPlain(item, inner)) this.enter(item, inner, outer);
      else this.json += jsonOf(walk.visit(item, inner, at), at) ?? 'null';
      if (isLast) break;
    }
    this.json += OWED_AND_BRACKET[this.owed]!;
    this.owed = NOTHING;
  }

  private fields(holder: Fields, place: Place, outer: KeyStep<Place>): void {
    const { walk } = this;
    const { reads } = this.ledger;
    const { steps } = place;
    let step: KeyStep<Place> | undefined;
    for (const key in holder) {
      if (!hasOwnProperty.call(holder, key)) continue;
      const isLast = walk.isSpent(key);
      step = steps.after(step, key, outer);
      let value: unknown;
      try {
        // Read here where it can be, as V8 makes this very quick inside the loop.
        value = reads?.isRepeating ? walk.read(holder, key) : holder[key];
      } catch {
        reads?.addFailure(holder, key);
        this.addString(step, walk.failure());
        if (isLast) break;
        continue;
      }
      reads?.add(holder, key, value);
      const isAdded = isObject(value)
        ? this.tryObject(holder, step, value)
        : this.tryLeaf(holder, step, value);
      if (!isAdded) this.byWalk(holder, step, value);
      if (isLast) break;
    }
    const { owed } = this;
    if (owed === NOTHING || owed === QUOTE) this.owed += AND_BRACE;
    else {
      this.json += OWED_AND_BRACE[owed]!;
      this.owed = NOTHING;
    }
  }
}
