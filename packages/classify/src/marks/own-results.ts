// What a class's own `toJSON` or inspection gives for a log, with nothing that it derived from a marked value.
import { isTextRefusal } from '../values/placeholder.js';
import type { Fields } from '../values/protocol.js';
import { LEFT_OUT } from './fields.js';
import { heldPart } from './held-part.js';
import { callOwn, type Printer } from './own-methods.js';
import { type PlanFor, planOf } from './plan.js';
import { leadsTo } from './reach.js';
import { Views } from './view.js';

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
    const attempt = new Views(planFor).run(record, name, args);
    if (attempt.failure === undefined) return attempt.result;
    if (isTextRefusal(attempt.error)) throw attempt.error;
  }
  return heldPart(record, callOwn(record, name, args), planFor);
}

/** The result of an unmarked object's `toJSON`, which runs on a view if it holds a marked record. */
export function ownersJsonOf(owner: Fields, key: string): unknown {
  const own = (): unknown => (owner.toJSON as (key: string) => unknown)(key);
  if (!leadsTo(owner, planOf)) return own();
  const attempt = new Views(planOf).run(owner, 'toJSON', [key]);
  if (attempt.failure === 'own') throw attempt.error;
  // The caller looks for whole copies in the result of one that needs its private state.
  if (attempt.failure === 'state') return own();
  const json = attempt.failure === undefined ? attempt.result : heldPart(owner, own(), planOf);
  return json === LEFT_OUT ? undefined : json;
}
