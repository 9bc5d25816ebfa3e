import type { DataClass } from '../core.js';
import { RECORD } from '../values/protocol.js';
import { dataPlanIn, type MarkOf, type Plan } from '../values/record-keys.js';

export type Mark = MarkOf<DataClass>;
export type RecordPlan = Plan<DataClass>;

/** `planOf` or `dataPlanOf`: which marks count. */
export type PlanFor = (value: object) => RecordPlan | undefined;

/**
 * On a marked prototype: a method that gives its marks to another. Mixins and some ORMs copy a class's
 * members by name, so the key is a string: they would miss a symbol.
 */
export const SHARE_MARKS = '$blackbarShareMarks';

type Marked = { [RECORD]?: RecordPlan };

/** All the marks of a value's class. */
export function planOf(value: object): RecordPlan | undefined {
  const plan = (value as Marked)[RECORD];
  if (plan !== undefined) return plan;
  const prototype = Object.getPrototypeOf(value);
  return prototype?.[SHARE_MARKS]?.(prototype) && (value as Marked)[RECORD];
}

/** Its marks, less those that only change logs. */
export function dataPlanOf(value: object): RecordPlan | undefined {
  return dataPlanIn(planOf(value));
}
