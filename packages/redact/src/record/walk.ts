import {
  builtinOf,
  DataClass,
  dataKeysOf,
  factsOf,
  formatStack,
  isContainer,
  isObject,
  open,
  placeholderOf,
  planOf,
  type RecordPlan,
  RedactedError,
  redactedView,
  REDACTION_FAILED,
  SEALED,
  SECRET,
  shownKeysOf,
  stackFrames,
} from '@blackbar/classify';
import type { Rules } from '../rules.js';
import { CIRCULAR, Trail, TRUNCATED } from './limits.js';
import type { Place } from './paths.js';
import { SAFE } from './safe.js';

export type Fields = Record<PropertyKey, unknown>;

export const UNCLASSIFIED: DataClass = /* @__PURE__ */ DataClass.parse('blackbar/unclassified');

/** The name of an error's type. Unlike its `name`, it comes from code and so is no data. */
function errorNameOf(value: object): string | undefined {
  if (value instanceof RedactedError) return 'RedactedError';
  return builtinOf(value) === 'error' ? factsOf(value).errorName : undefined;
}

/**
 * The one set of rules for what a value becomes: containers, marks, paths, strict mode, limits and
 * failures. A subclass only decides the form of the objects that those rules leave standing.
 */
export abstract class Walk {
  /** How many values were replaced for a reason other than a cycle. */
  changes = 0;
  cycles = 0;

  constructor(
    readonly rules: Rules,
    readonly trail: Trail = new Trail(rules.limits),
    /** The class under which the whole result will be redacted afterwards, if any. */
    private readonly ambient?: DataClass,
  ) {}

  /** Gives `value` its form. It is in `trail.ancestors`, and `plan` holds its marks. */
  protected abstract object(
    value: Fields,
    place: Place,
    key: string,
    plan: RecordPlan | undefined,
    followToJson: boolean,
  ): unknown;

  /** Gives its form to a primitive or function that no rule replaces. */
  protected abstract primitive(value: unknown): unknown;

  /** Never throws: a failure gives a marker in this one place. */
  visit(
    value: unknown,
    place: Place,
    key = '',
    dataClass = place.dataClass,
    followToJson = true,
  ): unknown {
    if (--this.trail.remaining < 0) return this.replace(TRUNCATED);
    const { ancestors } = this.trail;
    const depth = ancestors.length;
    try {
      return this.resolve(value, place, key, dataClass, followToJson);
    } catch {
      ancestors.length = depth;
      return this.replace(REDACTION_FAILED);
    }
  }

  /** Visits `holder[key]`, where `place` and `plan` are the holder's. */
  field(holder: Fields, key: string, place: Place, plan?: RecordPlan): unknown {
    let value: unknown;
    try {
      value = holder[key];
    } catch {
      this.trail.remaining--;
      return this.replace(REDACTION_FAILED);
    }
    return this.member(holder, key, value, place, plan);
  }

  /** As `field`, for a value that has been read already. */
  member(holder: Fields, key: string, value: unknown, place: Place, plan?: RecordPlan): unknown {
    const mark = plan?.marks.get(key);
    const inner = mark === 'shown' ? place.step(key).trusted : place.step(key);
    const dataClass = typeof mark === 'object' ? mark : inner.dataClass;
    if (typeof value === 'string' && (plan !== undefined || !place.isFree)) {
      try {
        const showsStack = key === 'stack' && (!dataClass || this.rules.showsText(dataClass));
        const stack = showsStack ? this.stack(holder, value, place, plan) : undefined;
        if (stack !== undefined) return this.visit(stack, inner.trusted, key, dataClass);
        const isTypeName = key === 'name' && value === errorNameOf(holder);
        if (isTypeName) return this.visit(value, inner.trusted, key, dataClass);
      } catch {
        return this.replace(REDACTION_FAILED);
      }
    }
    return this.visit(value, inner, key, dataClass);
  }

  /** Whether the next value is past the limit. It then gets a marker, and those after it nothing. */
  protected get isSpent(): boolean {
    return this.trail.remaining <= 0;
  }

  protected replace<T>(replacement: T): T {
    this.changes++;
    return replacement;
  }

  /** The keys that an object shows. An error's chief parts are not enumerable. */
  protected keysOf(value: Fields, plan: RecordPlan | undefined, isError: boolean): string[] {
    let keys = dataKeysOf(value, plan);
    if (isError) {
      const links = ['cause', 'errors'].filter((key) => Object.hasOwn(value, key));
      keys = [...new Set(['name', 'message', 'stack', ...keys, ...links])];
    }
    return plan === undefined ? keys : shownKeysOf(value, plan, keys);
  }

  protected items(items: Iterable<unknown>, place: Place): unknown[] {
    const result: unknown[] = [];
    for (const item of items) {
      const isLast = this.isSpent;
      result.push(this.visit(item, place.step(result.length), String(result.length)));
      if (isLast) break;
    }
    return result;
  }

  protected pairs(
    pairs: Iterable<readonly [unknown, unknown]>,
    place: Place,
  ): [unknown, unknown][] {
    const result: [unknown, unknown][] = [];
    for (const [key, value] of pairs) {
      const isLast = this.isSpent;
      // A key that is no text is one that only a wildcard matches.
      const step = typeof key === 'string' || typeof key === 'number' ? String(key) : '';
      result.push([this.visit(key, place), this.visit(value, place.step(step))]);
      if (isLast) break;
    }
    return result;
  }

  private resolve(
    value: unknown,
    place: Place,
    key: string,
    dataClass: DataClass | undefined,
    followToJson: boolean,
  ): unknown {
    if (isContainer(value)) {
      if (value.dataClass.id !== this.ambient?.id)
        return this.token(open(value), value.dataClass, place);
      return this.replace(this.resolve(open(value), place, key, this.ambient, true));
    }
    if (isObject(value) && value[SAFE] === true) {
      return this.replace(this.resolve(value.value, place.trusted, key, dataClass, true));
    }
    if (dataClass !== undefined && dataClass.id !== this.ambient?.id && value !== undefined) {
      return this.token(value, dataClass, place);
    }
    if (typeof value === 'function' && place.strict) {
      // The console prints a function's own properties.
      return this.replace(this.primitive({ [value.name]: () => {} }[value.name]));
    }
    if (!isObject(value)) {
      const isData =
        typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
      return place.strict && isData
        ? this.token(value, UNCLASSIFIED, place)
        : this.primitive(value);
    }
    if (value[SEALED]) return this.replace(placeholderOf(SECRET));
    if (place.strict && /^(?:date|bytes|url|boxed)$/.test(builtinOf(value) ?? '')) {
      return this.token(value, UNCLASSIFIED, place);
    }

    const refusal = this.trail.refusal(value);
    if (refusal === CIRCULAR) {
      this.cycles++;
      return refusal;
    }
    if (refusal !== undefined) return this.replace(refusal);

    this.trail.ancestors.push(value);
    const view = value[redactedView];
    const shown: unknown = typeof view === 'function' ? view.call(value) : value;
    const plan = planOf(value);
    // A marked record is never shown as it is: it may have hidden fields.
    if (plan !== undefined) this.changes++;
    const result =
      shown === value
        ? this.object(value, place, key, plan, followToJson)
        : this.replace(this.visit(shown, place, key));
    this.trail.ancestors.pop();
    return result;
  }

  private token(value: unknown, dataClass: DataClass, place: Place): string {
    return this.replace(this.rules.redactValue(value, dataClass, place, this.trail));
  }

  /**
   * A stack repeats its error's message, so where that is not shown as it is, the stack is made
   * again from what is shown and the frames. It goes by the keys, to cover serialised errors too.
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
    const shown = isHidden ? '' : this.member(holder, 'message', message, place, plan);
    if (shown === message && !place.strict) return undefined;
    const frames = stackFrames(stack, message);
    return this.replace(formatStack(`${errorNameOf(holder) ?? 'Error'}: ${shown}`, frames));
  }
}
