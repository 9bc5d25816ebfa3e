import type { DataClass } from '../core.js';
import { RECORD } from '../values/protocol.js';
import type { MarkOf, Plan } from '../values/record-keys.js';

export type Mark = MarkOf<DataClass>;
export type RecordPlan = Plan<DataClass>;

export function planOf(value: object): RecordPlan | undefined {
  return (value as { [RECORD]?: RecordPlan })[RECORD];
}
