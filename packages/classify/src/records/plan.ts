import type { DataClass } from '../core.js';
import { RECORD } from '../values/protocol.js';
import { dataPlanIn, type MarkOf, type Plan } from '../values/record-keys.js';

export type Mark = MarkOf<DataClass>;
export type RecordPlan = Plan<DataClass>;
export type Fields = Record<PropertyKey, unknown>;

/** All the marks of a value's class. */
export function planOf(value: object): RecordPlan | undefined {
  return (value as { [RECORD]?: RecordPlan })[RECORD];
}

/** Its marks, less those that only change logs. */
export function dataPlanOf(value: object): RecordPlan | undefined {
  return dataPlanIn(planOf(value));
}
