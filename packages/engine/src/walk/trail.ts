import { type Budget, type Fields, planOf, redactedView } from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { lookAlikeOf } from '../sinks/look-alike.js';

const CIRCULAR = '[Circular]';

/** Down to this level, a field that spends the budget leaves some for the fields after it. */
const REFILL_DEPTH = 3;

/** The way from a record to the value at hand, and the cycles that a walk has met on it. */
export class Trail {
  /** Whether the part of the walk that is being tracked or tried has met a cycle. */
  hasCycle = false;
  /** The copies that cycles lead back to, and that are still to be filled. */
  unfilled: Map<object, Fields> | undefined;
  /** Whether the first cycle ends the walk. */
  isTrying = false;
  private tangled: Map<object, { place: Place; copy: unknown }> | undefined;

  constructor(
    private readonly budget: Budget,
    private readonly objects: object[] = [],
  ) {}

  /** The objects that lead to the value at hand. */
  get ancestors(): readonly object[] {
    return this.objects;
  }

  /** For a walk inside this one. It shares the ancestors, and notes its cycles apart. */
  branch(): Trail {
    return new Trail(this.budget, this.objects);
  }

  enter(holder: object): void {
    this.objects.push(holder);
  }

  leave(): void {
    this.objects.pop();
  }

  /** Leaves all but the first `depth` objects, as after a failure. */
  backTo(depth: number): void {
    while (this.objects.length > depth) this.objects.pop();
  }

  /** Runs `job`, which visits the fields of `holder` itself. */
  inside<T>(holder: object, job: () => T): T {
    const depth = this.objects.push(holder) - 1;
    try {
      return job();
    } finally {
      this.backTo(depth);
    }
  }

  has(value: object): boolean {
    const { objects } = this;
    for (let at = 0; at < objects.length; at++) if (objects[at] === value) return true;
    return false;
  }

  get isTooDeep(): boolean {
    return this.objects.length >= this.budget.depth;
  }

  /** Whether a walk would not go into `value`, as it is a cycle or too deep. */
  isBeyondReach(value: object): boolean {
    return this.isTooDeep || this.has(value);
  }

  /** Once an object is done, gives later fields back a share of these amounts, which were left before it. */
  refill(values: number, characters: number, finds: number): void {
    if (this.objects.length <= REFILL_DEPTH && !(this.hasCycle && this.isTrying))
      this.budget.refill(values, characters, finds);
  }

  /** What stands for `ancestor` inside itself. */
  cycleTo(ancestor: Fields, keepsCycles = false): unknown {
    this.hasCycle = true;
    if (this.isTrying) this.budget.values = 0;
    // The copy of a marked record is made from its stand-in, which no cycle leads to.
    if (!keepsCycles || planOf(ancestor) || redactedView in ancestor) return CIRCULAR;
    const unfilled = (this.unfilled ??= new Map());
    if (!unfilled.has(ancestor)) unfilled.set(ancestor, lookAlikeOf(ancestor, false));
    return unfilled.get(ancestor);
  }

  /** Until `endTry`, the first cycle ends the walk. It is for a caller that will then start again. */
  startTry(): void {
    this.hasCycle = false;
    this.isTrying = true;
  }

  endTry(): void {
    this.isTrying = false;
  }

  /** Runs `job`. At its first cycle it starts again, and goes no deeper than `levels`. */
  shallowAtCycle<T>(levels: number, job: () => T): { result: T; hasCycle: boolean } {
    const { budget } = this;
    const { values, finds, depth } = budget;
    this.startTry();
    try {
      const result = job();
      if (!this.hasCycle) return { result, hasCycle: false };
    } finally {
      this.endTry();
    }
    Object.assign(budget, { values, finds, depth: Math.min(depth, this.objects.length + levels) });
    try {
      return { result: job(), hasCycle: true };
    } finally {
      budget.depth = depth;
    }
  }

  /** Gives a function that runs `job` here, even after the walk has gone on or ended. */
  later<T>(job: () => T): () => T {
    const { objects } = this;
    const own = [...objects];
    return () => {
      const outer = objects.splice(0, Infinity, ...own);
      const result = job();
      objects.splice(0, Infinity, ...outer);
      return result;
    };
  }

  /** Keeps the copy of an object that has cycles and nothing to redact. */
  keepTangled(value: object, place: Place, copy: unknown): void {
    (this.tangled ??= new Map()).set(value, { place, copy });
  }

  tangledCopy(value: object, place: Place): unknown {
    const known = this.tangled?.get(value);
    if (known?.place !== place) return undefined;
    this.hasCycle = true;
    return known.copy;
  }

  forgetTangled(): void {
    this.tangled = undefined;
  }
}
