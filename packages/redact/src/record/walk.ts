import {
  applyRedactor,
  Budget,
  type DataClass,
  isContainer,
  isObject,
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
import { AS_DATA } from '../forms/as-data.js';
import {
  type Fields,
  type Form,
  isWhole,
  type Outcome,
  type ToJsonKey,
  type Visitor,
} from '../forms/form.js';
import { type Rules, UNCLASSIFIED } from '../rules.js';
import { errorNameOf, rebuildStack } from './errors.js';
import type { PathState } from './path-state.js';
import { SAFE } from './safe.js';

const CIRCULAR = '[Circular]';

/** An object that is shown as text, inside another such, has its quotes escaped again: they double. */
const MAX_NESTED_TEXTS = 4;

/** A classified object whose redactor may show its text, while its contents are being walked. */
interface Enclosure {
  readonly walk: Walk;
  readonly dataClass: DataClass;
  readonly count: number;
}

interface Result {
  readonly state: PathState;
  readonly shown: unknown;
  readonly hasReplaced: boolean;
}

/**
 * One call's pass over its data, and the one place that decides what a value becomes: containers,
 * marks, paths, strict mode, limits and failures. The form shapes whatever is left standing.
 */
export class Walk implements Visitor {
  readonly budget: Budget;
  /** The objects that lead to the value at hand. */
  readonly ancestors: object[];
  /** Whether any value was replaced, other than for being a cycle. */
  private hasReplaced = false;
  private hasTokens = false;
  hasCycle = false;
  /** A tangled graph, such as a socket, has very many ways to each object. */
  private results: Map<object, Result> | undefined;

  constructor(
    readonly rules: Rules,
    private readonly form: Form,
    private readonly enclosure?: Enclosure,
  ) {
    this.budget = enclosure?.walk.budget ?? new Budget(rules.limits.values, rules.limits.depth);
    this.ancestors = enclosure?.walk.ancestors ?? [];
  }

  /** As `visit`, but a value with nothing to redact is returned itself, with any cycles that it has. */
  scrub(value: unknown, state: PathState = this.rules.root): unknown {
    const { result, outcome } = this.track(() => this.visit(value, state));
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
  visit(
    value: unknown,
    state: PathState,
    key: ToJsonKey = '',
    dataClass = state.dataClass,
  ): unknown {
    if (--this.budget.values < 0) return this.replace(TRUNCATED);
    const depth = this.ancestors.length;
    try {
      return this.resolve(value, state, key, dataClass);
    } catch {
      this.ancestors.length = depth;
      return this.replace(REDACTION_FAILED);
    }
  }

  /** Whether `visit` would leave a leaf with `length` characters as it is. If so it is counted. */
  keepsLeaf(state: PathState, length: number): boolean {
    const { budget } = this;
    if (!state.isFree || budget.values <= 0 || length > budget.characters) return false;
    budget.values--;
    budget.characters -= length;
    return true;
  }

  /**
   * Whether no rule concerns `value` itself, so that `visit` would only visit its fields or items.
   * If so it is counted and made an ancestor, for a caller that does those visits.
   */
  entersPlain(value: Fields, state: PathState): boolean {
    const { ancestors, budget } = this;
    const isPlain =
      (Array.isArray(value) ? value.constructor === Array : value.constructor === Object) &&
      value.toJSON === undefined &&
      value[redactedView] === undefined;
    if (!isPlain || state.dataClass !== undefined || this.results !== undefined) return false;
    if (budget.values <= 0 || ancestors.length >= budget.depth || this.isAncestor(value))
      return false;
    budget.values--;
    ancestors.push(value);
    return true;
  }

  /** Visits `holder[key]`, where `state` and `plan` are the holder's. */
  field(holder: Fields, key: string, state: PathState, plan?: RecordPlan): unknown {
    try {
      return this.member(holder, key, holder[key], state, plan);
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
  member(
    holder: Fields,
    key: string,
    value: unknown,
    state: PathState,
    plan?: RecordPlan,
  ): unknown {
    if (plan === undefined && state.isFree) return this.visit(value, state, key);
    const mark = plan?.marks.get(key);
    const inner = mark === 'shown' ? state.step(key).trusted : state.step(key);
    const dataClass = typeof mark === 'object' ? mark : inner.dataClass;
    if (typeof value !== 'string' || (key !== 'stack' && key !== 'name'))
      return this.visit(value, inner, key, dataClass);
    try {
      // An error's type and its frames come from code, so strict mode leaves them.
      const showsStack = key === 'stack' && (!dataClass || this.rules.showsText(dataClass));
      const stack = showsStack ? this.stack(holder, value, state, plan) : undefined;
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

  replace<T>(replacement: T): T {
    this.hasReplaced = true;
    return replacement;
  }

  /** The string that stands for a classified value. Never throws. */
  token(value: unknown, dataClass: DataClass, state: PathState = this.rules.free): string {
    this.hasReplaced = this.hasTokens = true;
    const { rules, budget } = this;
    return isObject(value) && rules.showsText(dataClass)
      ? this.enclosed(value, dataClass, state)
      : applyRedactor(rules.redactorFor(dataClass), value, dataClass, budget);
  }

  /** Canonical text opens every container and mark inside, so their own rules must come first. */
  private enclosed(value: object, dataClass: DataClass, state: PathState): string {
    const { rules, budget } = this;
    const count = (this.enclosure?.count ?? 0) + 1;
    if (count > MAX_NESTED_TEXTS) return TRUNCATED;
    const contents = new Walk(rules, AS_DATA, { walk: this, dataClass, count });
    const { values } = budget;
    const shown = contents.visit(value, state.trusted, '', dataClass);
    if (contents.hasCycle) return REDACTION_FAILED;
    // The text is made of the values that have just been counted.
    const left = budget.values;
    budget.values = values;
    // A user's redactor may be a hash, so its text changes only where another class requires it.
    const isOwn = rules.textUseOf(dataClass) === 'unknown';
    const safeValue = (isOwn ? contents.hasTokens : contents.hasReplaced) ? shown : value;
    const text = applyRedactor(rules.redactorFor(dataClass), safeValue, dataClass, budget);
    budget.values = Math.min(left, budget.values);
    return text;
  }

  /** Whether a value of this class needs its rule here. Its enclosure may be about to apply it. */
  private needsRule(dataClass: DataClass | undefined): dataClass is DataClass {
    return dataClass !== undefined && dataClass.id !== this.enclosure?.dataClass.id;
  }

  private resolve(
    value: unknown,
    state: PathState,
    key: ToJsonKey,
    dataClass: DataClass | undefined,
  ): unknown {
    return isObject(value)
      ? this.object(value, state, key, dataClass)
      : this.leaf(value, state, dataClass);
  }

  private leaf(value: unknown, state: PathState, dataClass: DataClass | undefined): unknown {
    if (value === undefined) return value;
    if (this.needsRule(dataClass)) return this.token(value, dataClass);
    if (value === null || typeof value === 'boolean') return value;
    if (state.strict && typeof value !== 'symbol') {
      if (typeof value !== 'function') return this.token(value, UNCLASSIFIED);
      // The console prints a function's own properties.
      return this.replace(this.form.oddLeaf(emptyFunctionLike(value)));
    }
    if (typeof value === 'string')
      return this.budget.spendText(value.length) ? value : this.replace(TRUNCATED);
    return typeof value === 'number' ? value : this.form.oddLeaf(value);
  }

  private object(
    value: Fields,
    state: PathState,
    key: ToJsonKey,
    dataClass: DataClass | undefined,
  ): unknown {
    // Containers, `safe` values and marked records are instances, so plain data needs fewer checks.
    const type = value.constructor;
    const isInstance = type !== Object && type !== Array;
    if (isInstance && isContainer(value)) {
      const own = value.dataClass;
      if (this.needsRule(own)) return this.token(open(value), own, state);
      return this.resolve(open(value), state, key ?? '', own);
    }
    if (isInstance && value[SAFE] === true)
      return this.replace(this.resolve(value.value, state.trusted, key ?? '', dataClass));
    if (this.needsRule(dataClass)) return this.token(value, dataClass, state);
    if (isInstance && value[SEALED]) return this.replace(placeholderOf(SECRET));
    if (state.strict && isWhole(value)) return this.token(value, UNCLASSIFIED, state);
    return this.enter(value, state, key, isInstance ? planOf(value) : undefined);
  }

  private isAncestor(value: object): boolean {
    const { ancestors } = this;
    for (let i = 0; i < ancestors.length; i++) if (ancestors[i] === value) return true;
    return false;
  }

  private enter(
    value: Fields,
    state: PathState,
    key: ToJsonKey,
    plan: RecordPlan | undefined,
  ): unknown {
    const { ancestors, form } = this;
    if (this.isAncestor(value)) {
      this.hasCycle = true;
      if (form.sharesResults) this.results ??= new Map();
      return CIRCULAR;
    }
    if (ancestors.length >= this.budget.depth) return this.replace(TRUNCATED);
    const earlier = key === null ? undefined : this.results?.get(value);
    if (earlier?.state === state) {
      this.hasReplaced ||= earlier.hasReplaced;
      this.hasCycle ||= earlier.shown !== value;
      return earlier.shown;
    }

    const { hasReplaced } = this;
    this.hasReplaced = false;
    ancestors.push(value);
    const view = value[redactedView];
    const viewed: unknown = typeof view === 'function' ? view.call(value) : value;
    const shown =
      viewed === value
        ? form.object(this, value, state, plan, key)
        : this.visit(viewed, state, key ?? '');
    ancestors.pop();
    // A marked record is never shown as it is: it may have hidden fields.
    if (plan !== undefined || viewed !== value) this.hasReplaced = true;
    if (key !== null) this.results?.set(value, { state, shown, hasReplaced: this.hasReplaced });
    this.hasReplaced ||= hasReplaced;
    return shown;
  }

  /**
   * A stack repeats its error's message, so where that is not shown as it is, the stack is made
   * again. It goes by the keys, to cover serialised errors too.
   */
  private stack(
    holder: Fields,
    stack: string,
    state: PathState,
    plan: RecordPlan | undefined,
  ): string | undefined {
    const { message } = holder;
    if (typeof message !== 'string') return undefined;
    const isHidden = plan !== undefined && shownKeysOf(holder, plan, ['message']).length === 0;
    const shown = isHidden ? '' : this.member(holder, 'message', message, state, plan);
    if (shown === message && !state.strict) return undefined;
    return this.replace(rebuildStack(holder, stack, message, shown));
  }
}

function emptyFunctionLike({ name }: { name: string }): unknown {
  return { [name]: () => {} }[name];
}
