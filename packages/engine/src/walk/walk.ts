import {
  applyRedactor,
  Budget,
  builtinOf,
  canonicalText,
  type DataClass,
  digestOr,
  hasToJson,
  isContainer,
  isObject,
  isUint8Array,
  open,
  placeholderOf,
  planOf,
  type RecordPlan,
  redactedView,
  REDACTION_FAILED,
  SEALED,
  SECRET,
  shownKeysOf,
  TRUNCATED,
} from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { type Rules, UNCLASSIFIED } from '../rules.js';
import { AS_DATA } from '../sinks/as-data.js';
import { shapeMarked } from '../sinks/marked.js';
import {
  type Fields,
  type Sink,
  type Outcome,
  type ToJsonKey,
  type Visitor,
} from '../sinks/sink.js';
import { errorNameOf, isErrorLike, rebuildStack } from './errors.js';
import { SAFE } from './safe.js';
import { TextWalk } from './text-walk.js';
import { isWhole } from './whole.js';

const CIRCULAR = '[Circular]';

/** An object that is shown as text, inside another such, has its quotes escaped again: they double. */
const MAX_NESTED_TEXTS = 4;

/** A classified object whose redactor may show its text, while its contents are being walked. */
interface Enclosure {
  readonly walk: Walk;
  readonly dataClass: DataClass;
  readonly count: number;
}

/**
 * One call's pass over its data, and the one place that decides what a value becomes: containers,
 * marks, paths, strict mode, limits and failures. The sink shapes whatever is left standing.
 */
export class Walk extends TextWalk implements Visitor {
  /** The objects that lead to the value at hand. */
  readonly ancestors: object[];
  hasCycle = false;
  /** Makes the first cycle end the walk, for a caller that will then start again. */
  stopsAtCycle = false;
  /** Where it is set, each token is added to it. */
  given: string[] | undefined;

  constructor(
    rules: Rules,
    private readonly sink: Sink,
    search = rules.newSearch(),
    private readonly enclosure?: Enclosure,
  ) {
    const { values, depth } = rules.limits;
    super(rules, enclosure?.walk.budget ?? new Budget(values, depth), search);
    this.ancestors = enclosure?.walk.ancestors ?? [];
  }

  /** As `visit`, but a value with nothing to redact is returned itself, with any cycles that it has. */
  scrub(value: unknown, place: Place = this.rules.root): unknown {
    const { result, outcome } = this.settle(() => this.track(() => this.visit(value, place)));
    return outcome === 'replaced' ? result : value;
  }

  /** Runs a part of the walk, and says what that part did. */
  track<T>(job: () => T): { result: T; outcome: Outcome } {
    const { hasReplaced, hasCycle } = this;
    this.hasReplaced = this.hasCycle = false;
    try {
      const result = job();
      return { result, outcome: this.hasReplaced ? 'replaced' : this.hasCycle ? 'cycle' : 'same' };
    } finally {
      this.hasReplaced ||= hasReplaced;
      this.hasCycle ||= hasCycle;
    }
  }

  /** Never throws: a failure gives a marker in this one place. */
  visit(value: unknown, place: Place, key: ToJsonKey = '', dataClass = place.dataClass): unknown {
    if (--this.budget.values < 0) return this.cut();
    const depth = this.ancestors.length;
    try {
      return this.resolve(value, place, key, dataClass);
    } catch {
      this.ancestors.length = depth;
      return this.replace(REDACTION_FAILED);
    }
  }

  /**
   * Whether `member` and `key` would leave a field as it is, where `place` is its holder's. If so it
   * is counted. It may say no where they would.
   */
  keepsField(key: string, value: string | number, place: Place): boolean {
    const { budget } = this;
    const length = typeof value === 'string' ? value.length : 0;
    if (budget.values <= 0 || length > budget.characters || this.errorCopies !== undefined)
      return false;
    if (!place.isFree) {
      const inner = place.quietStep(key);
      if (inner === undefined || !this.isCleanKey(key, place)) return false;
      if (typeof value === 'string' && inner.searches && !this.search!.isClean(value, inner))
        return false;
    }
    budget.values--;
    budget.characters -= length;
    return true;
  }

  /**
   * Whether no rule concerns `value` itself, so that `visit` would only visit its fields or items.
   * If so it is counted and made an ancestor, for a caller that does those visits.
   */
  entersPlain(value: Fields, place: Place): boolean {
    const { ancestors, budget } = this;
    const isPlain =
      (Array.isArray(value) ? value.constructor === Array : value.constructor === Object) &&
      value.toJSON === undefined &&
      value[redactedView] === undefined;
    if (!isPlain || place.dataClass !== undefined || place.keyRule?.field) return false;
    if (budget.values <= 0 || ancestors.length >= budget.depth || this.isAncestor(value))
      return false;
    budget.values--;
    ancestors.push(value);
    return true;
  }

  /** Visits `holder[key]`, where `place` and `plan` are the holder's. */
  field(holder: Fields, key: string, place: Place, plan?: RecordPlan): unknown {
    try {
      return this.member(holder, key, holder[key], place, plan);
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
      const showsStack = key === 'stack' && (!dataClass || this.rules.showsText(dataClass));
      const stack = showsStack ? this.stack(holder, value, place, plan) : undefined;
      const isFromCode = stack !== undefined || (key === 'name' && value === errorNameOf(holder));
      return this.visit(stack ?? value, isFromCode ? inner.trusted : inner, key, dataClass);
    } catch {
      return this.failure();
    }
  }

  /** Whether the value under the next key is past a limit. It gets a marker, and later ones nothing. */
  isSpent(key = ''): boolean {
    if (!this.budget.spendText(key.length)) this.budget.values = 0;
    return this.budget.values <= 0;
  }

  /** What is past a limit has not been looked at, so it may be of any class. */
  private cut(): string {
    this.hasTokens = true;
    return this.replace(TRUNCATED);
  }

  protected redacted(value: unknown, dataClass: DataClass, place: Place): string {
    const { rules, budget } = this;
    const shown =
      isObject(value) && rules.showsText(dataClass)
        ? this.enclosed(value, dataClass, place)
        : applyRedactor(rules.redactorFor(dataClass), value, dataClass, budget);
    if (shown !== value) {
      rules.tokens?.add(shown, dataClass);
      this.given?.push(shown);
      rules.callResults?.push(shown);
    }
    return shown;
  }

  /** Canonical text opens every container and mark inside, so their own rules must come first. */
  private enclosed(value: object, dataClass: DataClass, place: Place): string {
    const { rules, budget } = this;
    const count = (this.enclosure?.count ?? 0) + 1;
    if (count > MAX_NESTED_TEXTS) return TRUNCATED;
    const contents = new Walk(rules, AS_DATA, this.search, { walk: this, dataClass, count });
    const { values } = budget;
    // A user's redactor may be a hash, so its text changes only where another class requires it.
    const isOwn = rules.textUseOf(dataClass) === 'unknown';
    const shown = contents.visit(
      value,
      isOwn ? place.declaredSafe : place.trusted.unruled,
      '',
      dataClass,
    );
    if (contents.hasCycle) return REDACTION_FAILED;
    // The text is made of the values that have just been counted.
    const left = budget.values;
    budget.values = values;
    const safeValue = (isOwn ? contents.hasTokens : contents.hasReplaced) ? shown : value;
    const redactor = rules.redactorFor(dataClass);
    let text = applyRedactor(redactor, safeValue, dataClass, budget);
    if (isOwn && safeValue !== value) {
      budget.values = values;
      text = digestOr(text, redactor, dataClass, () => canonicalText(value, budget));
    }
    budget.values = Math.min(left, budget.values);
    return text;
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
    const hasJson = typeof value === 'function' && 'toJSON' in value && this.sink !== AS_DATA;
    return isObject(value) || (hasJson && !place.strict)
      ? this.object(value as Fields, place, key, dataClass)
      : this.leaf(value, place, dataClass);
  }

  private leaf(value: unknown, place: Place, dataClass: DataClass | undefined): unknown {
    if (value === undefined) return value;
    if (typeof value === 'string' && !place.isFree && this.isRelayed(value, place, dataClass))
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
      const own = value.dataClass;
      if (this.needsRule(own)) return this.token(open(value), own, place);
      return this.replace(this.resolve(open(value), place, key ?? '', own));
    }
    if (isInstance && value[SAFE] === true)
      return this.replace(this.resolve(value.value, place.declaredSafe, key ?? '', dataClass));
    if (isInstance && this.sink !== AS_DATA) this.noteError(value, place, dataClass);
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
    const { keyRule, strict, searches } = place;
    if (isWhole(value)) {
      if (keyRule || strict) return this.token(value, keyRule?.dataClass ?? UNCLASSIFIED, place);
      if (isUint8Array(value)) return this.sink === AS_DATA ? value : this.bytes(value, place);
      const text = builtinOf(value) === 'url' ? value.href : value.valueOf();
      const shown = typeof text === 'string' ? this.text(text, place) : text;
      return shown === text ? value : shown;
    }
    if (!searches || planOf(value) !== undefined) return value;
    const summary = this.rules.summarize?.(value, () => this.ancestors.some(isErrorLike));
    if (summary !== undefined) {
      // What is summarised has cycles, and a printer shows less of data that has one.
      if (this.stopsAtCycle) return this.cycle(value);
      return this.replace(this.visit(summary, place));
    }
    // An object id or a decimal is one value, whatever fields it keeps that in.
    const json = keyRule && key !== null && hasToJson(value) ? value.toJSON(String(key)) : value;
    return isObject(json) ? value : this.replace(this.leaf(json, place, undefined));
  }

  /** What stands for `ancestor` inside itself. */
  protected cycle(ancestor: object): unknown;
  protected cycle(): unknown {
    this.hasCycle = true;
    if (this.stopsAtCycle) this.budget.values = 0;
    return CIRCULAR;
  }

  private isAncestor(value: object): boolean {
    const { ancestors } = this;
    for (let i = 0; i < ancestors.length; i++) if (ancestors[i] === value) return true;
    return false;
  }

  private enter(
    value: Fields,
    place: Place,
    key: ToJsonKey,
    plan: RecordPlan | undefined,
  ): unknown {
    const { ancestors, sink } = this;
    if (this.isAncestor(value)) return this.cycle(value);
    if (ancestors.length >= this.budget.depth) return this.cut();
    ancestors.push(value);
    const view = value[redactedView];
    const viewed: unknown = typeof view === 'function' ? view.call(value) : value;
    const shown =
      viewed !== value
        ? this.visit(viewed, place, key ?? '')
        : plan === undefined
          ? sink.object(this, value, place, plan, key)
          : shapeMarked(sink, this, value, place, plan, key);
    ancestors.pop();
    // A marked record is never shown as it is: it may have hidden fields.
    if (plan !== undefined || viewed !== value) this.hasReplaced = true;
    return shown;
  }

  /**
   * A stack repeats its error's message, so where that is not shown as it is, the stack is made
   * again. It goes by the keys, to cover serialised errors too.
   */
  private stack(
    holder: Fields,
    stack: string,
    place: Place,
    plan: RecordPlan | undefined,
  ): string | undefined {
    const { message } = holder;
    if (typeof message !== 'string') return undefined;
    const isHidden = plan !== undefined && shownKeysOf(holder, plan, ['message']).length === 0;
    // A message that is only searched needs no care: the same search finds the same in the stack.
    const inner = place.step('message');
    const isRuled = plan?.marks.has('message') || inner.dataClass !== undefined || inner.strict;
    const shown = isHidden
      ? ''
      : isRuled
        ? this.member(holder, 'message', message, place, plan)
        : message;
    if (shown === message && !place.strict) return undefined;
    if (!this.budget.spendText(stack.length)) return this.replace(TRUNCATED);
    this.search?.keepResults();
    return this.replace(rebuildStack(holder, stack, message, shown));
  }
}

function emptyFunctionLike({ name }: { name: string }): unknown {
  return { [name]: () => {} }[name];
}
