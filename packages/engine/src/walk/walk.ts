import {
  applyRedactor,
  Budget,
  type DataClass,
  isContainer,
  isDigested,
  isObject,
  loggedClassOf,
  open,
  placeholderOf,
  planOf,
  type RecordPlan,
  redactedView,
  REDACTION_FAILED,
  SEALED,
  SECRET,
  trackedValuesOf,
  TRUNCATED,
} from '@blackbar/classify';
import { Rank, type Screened } from '@blackbar/search';
import { Ledger } from '../ledger/ledger.js';
import type { Place } from '../places/place.js';
import { type Rules, UNCLASSIFIED } from '../rules.js';
import { AS_DATA } from '../sinks/as-data.js';
import { shapeMarked } from '../sinks/marked.js';
import type { Fields, Outcome, Sink, ToJsonKey, Visitor } from '../sinks/sink.js';
import { enclosedText } from './enclosed.js';
import { errorNameOf, isErrorLike, noteError, stackFor } from './errors.js';
import { asOneValue, wholeShown } from './instances.js';
import type { WalkOptions } from './options.js';
import { SAFE } from './safe.js';
import { Texts } from './texts.js';
import { Trail } from './trail.js';
import { isWhole } from './whole.js';

/** An object that is shown as text, inside another such, has its quotes escaped again: they double. */
const MAX_NESTED_TEXTS = 4;

const NO_OPTIONS: WalkOptions = {};
/** Stands for a record among the ancestors. A field that leads back to the record itself is no cycle yet. */
const RECORD = {};

/** A classified object whose redactor may show its text, while its contents are being walked. */
interface Enclosure {
  readonly walk: Walk;
  readonly dataClass: DataClass;
  readonly count: number;
}

/**
 * One call's pass over its data, and the one place that decides what a value becomes: containers,
 * marks, paths, strict mode, limits and failures. Its sink shapes whatever is left standing.
 * It is closed: a caller gives it a sink and options, and neither extends it nor writes to it.
 */
export class Walk implements Visitor {
  readonly ledger: Ledger;
  readonly budget: Budget;
  readonly trail: Trail;
  /** The last result of one of our own hashes. It has nothing that JSON would escape. */
  lastHash = '';
  /** Whether any value was replaced, other than for being a cycle. */
  private hasReplaced = false;
  private hasTokens = false;
  private isSettling = false;
  private ownTexts: Texts | undefined;

  constructor(
    readonly rules: Rules,
    readonly sink: Sink,
    readonly options: WalkOptions = NO_OPTIONS,
    private readonly enclosure?: Enclosure,
  ) {
    this.ledger = options.ledger ?? new Ledger(rules);
    this.budget = enclosure?.walk.budget ?? new Budget(rules.limits.values, rules.limits.depth);
    this.trail = enclosure?.walk.trail.branch() ?? new Trail(this.budget);
    if (options.isUnlimited) this.budget.values = this.budget.finds = Infinity;
  }

  private get texts(): Texts {
    return (this.ownTexts ??= new Texts(
      this.ledger,
      this.budget,
      (value, dataClass) =>
        this.isToken(value, dataClass) ? value : this.redacted(value, dataClass, this.rules.free),
      this.options.observer,
    ));
  }

  /**
   * Runs `job`, which visits all the parts of one record. A copy may be let through before its value
   * is known. The job then puts the record together again, from what the ledger has kept of it.
   */
  settle<T>(job: () => T): T {
    if (this.isSettling) return job();
    const { budget, ledger } = this;
    const { values, characters, finds } = budget;
    this.isSettling = true;
    ledger.startReading();
    try {
      const result = job();
      if (!ledger.takeNeedsPatch()) return result;
      Object.assign(budget, { values, characters, finds });
      this.ownTexts = undefined;
      this.trail.forgetTangled();
      return ledger.reads === undefined ? job() : ledger.reads.repeat(job);
    } finally {
      this.isSettling = false;
      ledger.stopReading();
    }
  }

  /** Runs `job` with all of the budget, for a value that has limits of its own. */
  afresh<T>(job: () => T): T {
    const { values, depth } = this.rules.limits;
    Object.assign(this.budget, new Budget(values, depth));
    this.trail.forgetTangled();
    return job();
  }

  /** As `visit`, but a value with nothing to redact is returned itself, with any cycles that it has. */
  scrub(value: unknown, place: Place = this.rules.root): unknown {
    if (this.options.handedOn?.includes(value)) return value;
    const { result, outcome } = this.settle(() => this.track(() => this.visit(value, place)));
    return outcome === 'replaced' ? result : value;
  }

  /** Runs a part of the walk, and says what that part did. */
  track<T>(job: () => T): { result: T; outcome: Outcome; hasCycle: boolean } {
    const { trail } = this;
    const hadReplaced = this.hasReplaced;
    const hadCycle = trail.hasCycle;
    this.hasReplaced = trail.hasCycle = false;
    try {
      const result = job();
      const { hasCycle } = trail;
      const outcome = this.hasReplaced ? 'replaced' : hasCycle ? 'cycle' : 'same';
      return { result, outcome, hasCycle };
    } finally {
      this.hasReplaced ||= hadReplaced;
      trail.hasCycle ||= hadCycle;
    }
  }

  /** Notes that the result differs from the input, and returns `replacement`. */
  replace<T>(replacement: T): T {
    this.hasReplaced = true;
    if (replacement === TRUNCATED || replacement === REDACTION_FAILED) this.options.observer?.cut();
    return replacement;
  }

  /** Counts the record itself, for a caller that visits its fields one by one. */
  enterRecord(): this {
    this.trail.enter(RECORD);
    this.budget.values--;
    return this;
  }

  /** `holder[key]`. Its getter runs once for a record. */
  read(holder: Fields, key: string | number): unknown {
    const { reads } = this.ledger;
    return reads === undefined ? holder[key] : reads.field(holder, key);
  }

  /** As `read`, for any other code of the program's, which `holder` and `key` name together. */
  once<T>(holder: unknown, key: unknown, read: () => T): T {
    return this.ledger.reads === undefined ? read() : this.ledger.reads.once(holder, key, read);
  }

  /** Never throws: a failure gives a marker in this one place. */
  visit(value: unknown, place: Place, key: ToJsonKey = '', dataClass = place.dataClass): unknown {
    const { trail, budget } = this;
    const { values, characters, finds } = budget;
    if (--budget.values < 0) return this.cut();
    // Most values are a text or a number that no rule takes whole.
    if (dataClass === undefined && !place.strict && place.keyRule === undefined) {
      if (typeof value === 'number' || typeof value === 'boolean') return value;
      if (typeof value === 'string' && this.options.earlier === undefined)
        return budget.spendText(value.length) ? this.text(value, place) : this.replace(TRUNCATED);
    }
    const { ancestors } = trail;
    const depth = ancestors.length;
    try {
      place = this.options.earlier?.placeOf(ancestors.at(-1), key, value, place) ?? place;
      const called =
        typeof value === 'function'
          ? this.sink.callable?.(this, value as () => unknown, place, key, dataClass)
          : undefined;
      return called ?? this.resolve(value, place, key, dataClass);
    } catch {
      trail.backTo(depth);
      return this.replace(REDACTION_FAILED);
    } finally {
      if (isObject(value)) trail.refill(values, characters, finds);
    }
  }

  /** Visits `holder[key]`, where `place` and `plan` are the holder's. */
  field(holder: Fields, key: string, place: Place, plan?: RecordPlan): unknown {
    try {
      return this.member(holder, key, this.read(holder, key), place, plan);
    } catch {
      return this.failure();
    }
  }

  /** Stands for a field whose getter threw. */
  failure(): string {
    this.budget.values--;
    return this.replace(REDACTION_FAILED);
  }

  /** As `field`, for a value that has been read already. */
  member(holder: Fields, key: string, value: unknown, place: Place, plan?: RecordPlan): unknown {
    if (plan === undefined && place.isFree) return this.visit(value, place, key);
    const mark = plan?.marks.get(key);
    try {
      const stepped = place.step(key, value, holder);
      const inner = mark === 'shown' ? stepped.declaredSafe : stepped;
      const dataClass = typeof mark === 'object' ? mark : inner.dataClass;
      if (typeof value !== 'string' || (key !== 'stack' && key !== 'name'))
        return this.visit(value, inner, key, dataClass);
      // An error's type and its frames come from code, so strict mode leaves them.
      const showsStack = key === 'stack' && this.showsStack(holder, value, inner, dataClass);
      const stack = showsStack ? stackFor(this, holder, value, place, plan) : undefined;
      const isFromCode = stack !== undefined || (key === 'name' && value === errorNameOf(holder));
      return this.visit(stack ?? value, isFromCode ? inner.trusted : inner, key, dataClass);
    } catch {
      return this.failure();
    }
  }

  /** Whether the raw message in a stack could be read in what that stack becomes. */
  private showsStack(holder: Fields, stack: string, place: Place, dataClass?: DataClass): boolean {
    const { rules, options } = this;
    // An earlier pass has rebuilt it, while its holder was still an error with a type.
    if (options.earlier && options.earlier.placeOf(holder, 'stack', stack, place) !== place)
      return false;
    if (dataClass === undefined) return true;
    return rules.textUseOf(dataClass) === 'unknown' && this.needsRule(dataClass)
      ? !isDigested(stack, rules.redactorFor(dataClass), dataClass)
      : rules.showsText(dataClass);
  }

  /** Whether the value under the next key is past a limit. It gets a marker, and later ones nothing. */
  isSpent(key = ''): boolean {
    if (!this.budget.spendText(key.length)) this.budget.values = 0;
    return this.budget.values <= 0;
  }

  /** An object's key as it is shown, where `place` is the object's. */
  key(key: string, place: Place): string {
    if (
      !place.searchesKeys ||
      place.stepOf(key).isKeyCommon ||
      this.ledger.isRelayed(key, place.unruled)
    )
      return key;
    try {
      const shown = this.texts.ofKey(this.ledger.errorMessages?.replaceIn(key) ?? key, place);
      return shown === key ? key : this.replace(shown);
    } catch {
      return this.replace(REDACTION_FAILED);
    }
  }

  /** Text that a program wrote itself, such as a message. It is searched, and never taken whole. */
  text(text: string, place: Place = this.rules.root, screened?: Screened): string {
    const { errorMessages } = this.ledger;
    if (!place.searches && errorMessages === undefined) return text;
    if (this.ledger.isRelayed(text, place)) return text;
    try {
      let shown = errorMessages?.replaceIn(text) ?? text;
      if (place.searches) shown = this.texts.of(shown, place, screened);
      if (shown === text) return text;
      this.hasTokens = true;
      return this.replace(shown);
    } catch {
      return this.replace(REDACTION_FAILED);
    }
  }

  /** As `text`, for what a library printed of data that the walk cannot reach. Paths apply in it for any engine. */
  printed(text: string, place: Place): string {
    return this.rules.finders ? this.text(text, place) : this.texts.ofStructure(text, place);
  }

  /**
   * As `text`, for a text in pieces that must stay apart. A template has its own text and its redacted
   * values in turn, and a key may stand in one piece and its value in the next.
   */
  pieces(pieces: readonly string[], isTemplate = false): readonly string[] {
    if (this.rules.finders === undefined) return pieces;
    try {
      this.ledger.keepResults();
      return this.texts.ofPieces(pieces, this.rules.root, isTemplate);
    } catch {
      return pieces.map(() => this.replace(REDACTION_FAILED));
    }
  }

  /** The string that stands for a classified value. Never throws. */
  token(
    value: unknown,
    dataClass: DataClass,
    place: Place = this.rules.free,
    isTyped = (place.dataClass ?? place.keyRule) === undefined,
  ): string {
    this.hasReplaced = this.hasTokens = true;
    const { rules } = this;
    if (rules.reveals && place.keyRule) dataClass = rules.revealedAs(dataClass, place.keyRule);
    const shown = this.redacted(value, dataClass, place);
    // Strict mode takes every value, so its copies would be most words of a message.
    if (rules.finders && shown !== value && dataClass !== UNCLASSIFIED && !rules.passes(dataClass))
      this.ledger.addValue(
        value,
        dataClass,
        Rank.Ruled,
        isTyped ? rules.originOf(dataClass) : 'found',
      );
    this.options.observer?.redacted(value, shown, dataClass, place);
    return shown;
  }

  /** Whether a value that a rule has found is a token already. A container's value never is. */
  isToken(value: unknown, dataClass: DataClass): value is string {
    return (
      typeof value === 'string' &&
      this.ledger.isToken(value, dataClass, this.options.hasMovedResults)
    );
  }

  /** What is past a limit has not been looked at, so it may be of any class. */
  private cut(): string {
    this.hasTokens = true;
    return this.replace(TRUNCATED);
  }

  /** What the redactor of `dataClass` makes of a value. */
  private redacted(value: unknown, dataClass: DataClass, place: Place): string {
    const { rules, budget } = this;
    const { redactor, use, isHash } = rules.ruleOf(dataClass);
    const shown = isObject(value)
      ? this.redactedObject(value, dataClass, place)
      : applyRedactor(redactor, value, dataClass, budget);
    if (isHash) this.lastHash = shown;
    if (shown !== value) {
      rules.recent?.add(shown, dataClass, use);
      if (typeof value === 'string' || !rules.passes(dataClass)) this.ledger.addResult(shown);
    }
    return shown;
  }

  private redactedObject(value: object, dataClass: DataClass, place: Place): string {
    const { rules, budget } = this;
    if (rules.showsText(dataClass)) return this.enclosed(value, dataClass, place);
    return this.once(value, dataClass, () =>
      applyRedactor(rules.redactorFor(dataClass), value, dataClass, budget),
    );
  }

  private enclosed(value: object, dataClass: DataClass, place: Place): string {
    const { rules, budget, ledger } = this;
    const count = (this.enclosure?.count ?? 0) + 1;
    if (count > MAX_NESTED_TEXTS) return TRUNCATED;
    return enclosedText(rules, budget, value, dataClass, place, (inner) => {
      const walk = new Walk(rules, AS_DATA, { ledger }, { walk: this, dataClass, count });
      const shown = ledger.withoutErrorMessages(() => walk.visit(value, inner, '', dataClass));
      const { trail, hasTokens, hasReplaced } = walk;
      return { shown, hasCycle: trail.hasCycle, hasTokens, hasReplaced };
    });
  }

  /** Whether a value of this class needs its rule here. Its enclosure may be about to apply it. */
  private needsRule(dataClass: DataClass | undefined): dataClass is DataClass {
    return dataClass !== undefined && dataClass.id !== this.enclosure?.dataClass.id;
  }

  private resolve(
    value: unknown,
    place: Place,
    key: ToJsonKey,
    dataClass: DataClass | undefined,
  ): unknown {
    const rule = place.keyRule;
    if (
      rule?.field !== undefined &&
      dataClass === undefined &&
      value !== undefined &&
      !Object(value)[SAFE]
    ) {
      if (rule.field === 'hidden') return this.replace(undefined);
      dataClass = rule.dataClass;
    }
    // JSON asks a function for its `toJSON` too.
    const hasJson = typeof value === 'function' && 'toJSON' in value && this.sink.route !== 'data';
    return isObject(value) || (hasJson && !place.strict)
      ? this.object(value as Fields, place, key, dataClass)
      : this.leaf(value, place, dataClass);
  }

  private leaf(value: unknown, place: Place, dataClass: DataClass | undefined): unknown {
    if (value === undefined) return value;
    if (
      typeof value === 'string' &&
      !place.isFree &&
      this.ledger.isRelayed(value, place, dataClass)
    )
      return value;
    if (this.needsRule(dataClass))
      return this.isToken(value, dataClass) ? value : this.token(value, dataClass, place);
    if (value === null || typeof value === 'boolean') return value;
    if (place.keyRule !== undefined && typeof value !== 'function' && typeof value !== 'symbol') {
      const text = String(value);
      const shown = this.text(text, place);
      if (shown !== text || !place.strict) return shown === text ? value : shown;
    }
    if (place.strict && typeof value !== 'symbol') {
      if (
        this.isToken(value, UNCLASSIFIED) ||
        (place.keyRule?.dataClass && this.isToken(value, place.keyRule.dataClass))
      )
        return value;
      // What is in it may have copies in a text that strict mode shows.
      if (typeof value === 'string' && place.keyRule === undefined) this.text(value, place);
      if (typeof value !== 'function') return this.token(value, UNCLASSIFIED);
      // The console prints a function's own properties.
      return this.replace(this.sink.oddLeaf(emptyFunctionLike(value)));
    }
    if (typeof value === 'string')
      return this.budget.spendText(value.length)
        ? this.text(value, place)
        : this.replace(TRUNCATED);
    // Hex digits are counted, as making the decimal ones is the slow work.
    if (typeof value === 'bigint' && !this.budget.spendText(value.toString(16).length))
      return this.replace(TRUNCATED);
    return typeof value === 'number' ? value : this.sink.oddLeaf(value);
  }

  private object(
    value: Fields,
    place: Place,
    key: ToJsonKey,
    dataClass: DataClass | undefined,
  ): unknown {
    // Containers, `safe` values and marked records are instances, so plain data needs fewer checks.
    const type = value.constructor;
    const isInstance = type !== Object && type !== Array;
    if (isInstance && isContainer(value)) {
      const own = loggedClassOf(value);
      if (this.needsRule(own)) return this.token(open(value), own, place, true);
      return this.replace(this.resolve(open(value), place, key ?? '', own));
    }
    if (isInstance && value[SAFE] === true)
      return this.replace(this.resolve(value.value, place.declaredSafe, key ?? '', dataClass));
    if (isInstance && this.sink !== AS_DATA) noteError(this, value, place, dataClass);
    else if (isInstance) this.ledger.addScope(trackedValuesOf(value));
    if (this.needsRule(dataClass)) return this.token(value, dataClass, place);
    if (isInstance && value[SEALED]) return this.replace(placeholderOf(SECRET));
    if (isInstance && !place.isFree) {
      const shown = this.instance(value, place, key);
      if (shown !== value) return shown;
    }
    return this.enter(value, place, key, isInstance ? planOf(value) : undefined);
  }

  /** The rules for built-in types and other libraries' objects. With none, it gives `value`. */
  private instance(value: Fields, place: Place, key: ToJsonKey): unknown {
    if (isWhole(value)) return wholeShown(this, value, place);
    if (!place.searches || planOf(value) !== undefined) return value;
    const summary = this.rules.summarize?.(value, () => this.trail.ancestors.some(isErrorLike));
    if (summary !== undefined) {
      // What is summarised has cycles, and a printer shows less of data that has one.
      if (this.trail.isTrying) return this.trail.cycleTo(value, this.sink.keepsCycles);
      return this.replace(this.visit(summary, place));
    }
    const json = place.keyRule ? asOneValue(this, value, key) : value;
    return isObject(json) ? value : this.replace(this.leaf(json, place, undefined));
  }

  private enter(
    value: Fields,
    place: Place,
    key: ToJsonKey,
    plan: RecordPlan | undefined,
  ): unknown {
    const { trail, sink } = this;
    if (trail.has(value)) return trail.cycleTo(value, sink.keepsCycles);
    if (trail.isTooDeep) return this.cut();
    trail.enter(value);
    const view = value[redactedView];
    const viewed: unknown =
      typeof view === 'function' ? this.once(value, redactedView, () => view.call(value)) : value;
    const shown =
      viewed !== value
        ? this.visit(viewed, place, key ?? '')
        : plan === undefined
          ? sink.object(this, value, place, plan, key)
          : shapeMarked(sink, this, value, place, plan, key);
    trail.leave();
    // A marked record is never shown as it is: it may have hidden fields.
    if (plan !== undefined || viewed !== value) this.hasReplaced = true;
    return shown;
  }
}

function emptyFunctionLike({ name }: { name: string }): unknown {
  return { [name]: () => {} }[name];
}
