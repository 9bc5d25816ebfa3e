import { type DataClass, isContainer, isObject, open, type RecordPlan } from '@blackbar/classify';
import {
  AS_ITSELF,
  type Fields,
  type PathState,
  type Rules,
  type ToJsonKey,
  Walk,
} from '@blackbar/redact';

/** The leaves that earlier walks gave. */
interface Results {
  readonly tokens: Set<unknown>;
  /** Those that no rule replaced. */
  readonly shown: Set<unknown>;
}

class EntryWalk extends Walk {
  readonly tokens: unknown[] = [];
  readonly shown: unknown[] = [];

  constructor(
    rules: Rules,
    search: Walk['search'],
    private readonly earlier: Results,
  ) {
    super(rules, AS_ITSELF, search);
  }

  override visit(
    value: unknown,
    place: PathState,
    key?: ToJsonKey,
    dataClass: DataClass | undefined = place.dataClass,
  ): unknown {
    const { earlier } = this;
    const isShown = dataClass === undefined && !place.keyRule && earlier.shown.has(value);
    // Text is searched again, as a later pass may know of more values.
    if (earlier.tokens.has(value) || isShown)
      return typeof value === 'string' ? this.text(value, place.unruled) : value;
    const result = super.visit(value, place, key, dataClass);
    if (isObject(result)) return result;
    // A class that passes its text unchanged gives no token: a path elsewhere must still apply.
    const isToken = isObject(value) ? !isOwnText(value, result) : result !== value;
    (isToken ? this.tokens : this.shown).push(result);
    return result;
  }

  override member(
    holder: Fields,
    key: string,
    value: unknown,
    place: PathState,
    plan?: RecordPlan,
  ): unknown {
    // A stack is made again where its message changed, which has been done if both are known.
    const { earlier } = this;
    if (key === 'stack' && earlier.shown.has(value) && earlier.tokens.has(holder.message))
      return value;
    return super.member(holder, key, value, place, plan);
  }
}

/** Whether `result` is just what a container or a `safe` value holds. */
function isOwnText(wrapper: Fields, result: unknown): boolean {
  try {
    return (isContainer(wrapper) ? open(wrapper) : wrapper.value) === result;
  } catch {
    return false;
  }
}

/**
 * One log entry or event that is redacted more than once, because a library or a hook adds to it
 * on the way. What one pass gave, a later one leaves alone, wherever it has been moved.
 */
export class Entry {
  private readonly results: Results = { tokens: new Set(), shown: new Set() };

  private readonly search: Walk['search'];

  constructor(readonly rules: Rules) {
    this.search = rules.newSearch();
  }

  scrub(value: unknown, place: PathState = this.rules.root): unknown {
    return this.pass((walk) => walk.scrub(value, place));
  }

  /** Lends `job` a walk, for a pass in several steps. It may run twice, to find copies. */
  pass<T>(job: (walk: Walk) => T): T {
    // With no rules but containers and marks, a token is a string like any other.
    if (this.rules.root.isFree) return job(new Walk(this.rules, AS_ITSELF));
    this.search?.keepResults();
    const walk = new EntryWalk(this.rules, this.search, this.results);
    const result = walk.settle(() => {
      walk.tokens.length = walk.shown.length = 0;
      return job(walk);
    });
    for (const token of walk.tokens) this.results.tokens.add(token);
    for (const leaf of walk.shown) this.results.shown.add(leaf);
    return result;
  }
}
