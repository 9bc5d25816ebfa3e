import type { Budget, DataClass, Fields, RecordPlan } from '@blackbar/classify';
import type { Ledger } from '../ledger/ledger.js';
import type { Place } from '../places/place.js';
import type { Rules } from '../rules.js';
import type { Trail } from '../walk/trail.js';

export type { Fields };

/** Whether a part of a walk left its input as it was, only cut a cycle, or replaced a value. */
export type Outcome = 'same' | 'cycle' | 'replaced';

/** What `toJSON` is told, or `null` where it must not be called: JSON follows only one. */
export type ToJsonKey = string | number | null;

/**
 * Gives a shape to what the walk's rules leave standing. A sink holds no rule and no state: it hands
 * everything that it will show back to the walk.
 */
export interface Sink {
  /** Who reads the result: the engine's caller, `JSON.stringify`, a printer of any kind, or only the console. */
  readonly route: 'data' | 'json' | 'print' | 'console';
  /** Whether a copy has the cycles of its original, in place of `[Circular]`. */
  readonly keepsCycles?: boolean;
  /** Whether a getter runs only if the library asks for its value. */
  readonly defersGetters?: boolean;
  /** For a function, a symbol or a bigint. */
  oddLeaf(value: unknown): unknown;
  /** For a library that looks into a function, or calls it. `undefined` leaves it to the walk. */
  callable?(
    walk: Visitor,
    fn: (...args: unknown[]) => unknown,
    place: Place,
    key: ToJsonKey,
    dataClass: DataClass | undefined,
  ): unknown;
  /** `plan` holds the object's marks. */
  object(
    walk: Visitor,
    value: Fields,
    place: Place,
    plan: RecordPlan | undefined,
    key: ToJsonKey,
  ): unknown;
}

/** The walk, as a sink sees it. Each member is described on `Walk`. */
export interface Visitor {
  readonly rules: Rules;
  readonly sink: Sink;
  readonly ledger: Ledger;
  readonly budget: Budget;
  readonly trail: Trail;
  visit(value: unknown, place: Place, key?: ToJsonKey, dataClass?: DataClass): unknown;
  field(holder: Fields, key: string, place: Place, plan?: RecordPlan): unknown;
  member(holder: Fields, key: string, value: unknown, place: Place, plan?: RecordPlan): unknown;
  read(holder: Fields, key: string | number): unknown;
  once<T>(holder: unknown, key: unknown, read: () => T): T;
  token(value: unknown, dataClass: DataClass, place?: Place): string;
  isToken(value: unknown, dataClass: DataClass): value is string;
  key(key: string, place: Place): string;
  text(text: string, place: Place): string;
  printed(text: string, place: Place): string;
  isSpent(nextKey?: string): boolean;
  track<T>(job: () => T): { result: T; outcome: Outcome; hasCycle: boolean };
  replace<T>(replacement: T): T;
}
