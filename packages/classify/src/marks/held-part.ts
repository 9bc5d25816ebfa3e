// What is safe in the result of a method that had to run on the true values.
import { columnsOf } from '../models/index.js';
import { builtinOf, stored } from '../values/objects.js';
import { type Fields, isContainer, isObject } from '../values/protocol.js';
import { carrying } from './copies.js';
import { LEFT_OUT, mapped, read } from './fields.js';
import { MAX_VALUES } from './first-keys.js';
import type { PlanFor } from './plan.js';
import { isData, reached } from './reach.js';

/** Whether `value` is `field`, or what JSON makes of that date. */
function isSame(field: unknown, value: unknown): boolean {
  if (Object.is(field, value)) return true;
  const timeOf = (date: unknown): unknown =>
    isObject(date) && builtinOf(date) === 'date' ? Date.prototype.toJSON.call(date) : date;
  return isObject(field) && timeOf(field) === timeOf(value);
}

/**
 * The parts of `result` that `record` holds as they are, or that stand under a marked key. Any other
 * may have been derived from a marked value, and is left out.
 */
export function heldPart(record: object, result: unknown, planFor: PlanFor): unknown {
  let held: Set<unknown> | undefined;
  const entered = new Set<unknown>();
  function visit(source: unknown, part: unknown): unknown {
    if (isSame(source, part) || isContainer(part) || part === undefined || part === null)
      return part;
    // A number or a flag under another key could be the same by chance.
    const isMoved = typeof part === 'string' || isObject(part);
    if (isMoved && (held ??= reached([record, ...markedValues()], MAX_VALUES)).has(part))
      return part;
    if (!isData(part) || entered.has(part)) return LEFT_OUT;
    entered.add(part);
    const plan = isObject(source) ? planFor(source) : undefined;
    const fields = isObject(source) ? (columnsOf(source) ?? source) : {};
    const kept = mapped(part, (value, key) => {
      const mark = plan?.marks.get(key);
      if (mark === undefined) return visit(stored(fields, key), value);
      return mark === 'shown' ? visit(read(source as Fields, key), value) : carrying(value, mark);
    });
    return kept !== part && Object.keys(kept).length === 0 ? LEFT_OUT : kept;
  }
  const markedValues = (): unknown[] =>
    planFor(record)?.accessors.map((key) => read(record, key)) ?? [];
  return visit(record, result);
}
