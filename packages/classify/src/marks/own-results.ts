// What a class's own `toJSON` or inspection gives for a log, with nothing that it derived from a marked value.
import { columnsOf } from '../models/index.js';
import { builtinOf } from '../values/objects.js';
import { isTextRefusal } from '../values/placeholder.js';
import { type Fields, isContainer, isObject } from '../values/protocol.js';
import { carrying } from './copies.js';
import { LEFT_OUT, mapped, read, stored } from './fields.js';
import { MAX_VALUES } from './first-keys.js';
import { callOwn, type Printer } from './own-methods.js';
import { type PlanFor, planOf } from './plan.js';
import { isData, leadsTo, reached } from './reach.js';
import { Views } from './view.js';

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
function heldPart(record: object, result: unknown, planFor: PlanFor): unknown {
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
  const markedValues = (): unknown[] => planFor(record)!.accessors.map((key) => read(record, key));
  return visit(record, result);
}

/**
 * The result of a marked record's own method. Where that needs the record itself, as for a `#private`
 * field, only what the record holds openly is kept, or `LEFT_OUT` if that is nothing.
 */
export function resultOf(
  record: object,
  name: Printer,
  args: unknown[],
  planFor: PlanFor,
): unknown {
  // An own function is likely to be bound to the record.
  if (!Object.hasOwn(record, name)) {
    try {
      return new Views(planFor).run(record, name, args);
    } catch (error) {
      if (isTextRefusal(error)) throw error;
    }
  }
  return heldPart(record, callOwn(record, name, args), planFor);
}

/** The result of an unmarked object's `toJSON`, which runs on a view if it holds a marked record. */
export function ownersJsonOf(owner: Fields, key: string): unknown {
  if (!Object.hasOwn(owner, 'toJSON') && leadsTo(owner, planOf)) {
    try {
      const json = new Views(planOf).run(owner, 'toJSON', [key]);
      return json === LEFT_OUT ? undefined : json;
    } catch {
      // It needs the object itself. The caller then looks for whole copies.
    }
  }
  return (owner.toJSON as (key: string) => unknown)(key);
}
