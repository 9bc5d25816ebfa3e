import type { DataClass, RecordPlan } from '@blackbar/classify';
import type { Place } from '../places/place.js';

export type Fields = Record<PropertyKey, unknown>;

/** Whether a part of a walk left its input as it was, only cut a cycle, or replaced a value. */
export type Outcome = 'same' | 'cycle' | 'replaced';

/**
 * The shape that a walk gives to what its rules leave standing. A sink holds no rule: it hands
 * everything that it will show back to the walk.
 */
export interface Sink {
  /** Whether its result may be printed as the console does it, and not only as JSON. */
  readonly prints?: boolean;
  /** For a function, a symbol or a bigint. */
  oddLeaf(value: unknown): unknown;
  /** `plan` holds the object's marks. */
  object(
    walk: Visitor,
    value: Fields,
    place: Place,
    plan: RecordPlan | undefined,
    key: ToJsonKey,
  ): unknown;
}

/** What `toJSON` is told, or `null` where it must not be called: JSON follows only one. */
export type ToJsonKey = string | number | null;

/** The walk, as a sink sees it. */
export interface Visitor {
  /** Whether the console prints the result, which calls no `toJSON`. */
  readonly isForConsole?: boolean;
  hasCycle: boolean;
  /** For a sink's own use: its copies of objects that have cycles and nothing to redact. */
  tangled: Map<object, { readonly place: Place; readonly copy: unknown }> | undefined;
  /** Where it is set, a copy has the cycles of its original: it maps an object to the copy to fill. */
  readonly copies?: Map<object, Fields>;
  visit(value: unknown, place: Place, key?: ToJsonKey, dataClass?: DataClass): unknown;
  field(holder: Fields, key: string, place: Place, plan?: RecordPlan): unknown;
  key(key: string, place: Place): string;
  isSpent(nextKey?: string): boolean;
  track<T>(job: () => T): { result: T; outcome: Outcome };
  /** Notes that the result differs from the input, and returns `replacement`. */
  replace<T>(replacement: T): T;
}
