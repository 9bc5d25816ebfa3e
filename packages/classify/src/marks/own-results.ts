// What a class's own `toJSON` or inspection gives for a log, with nothing that it derived from a marked value.
import { isTextRefusal } from '../values/placeholder.js';
import type { Fields } from '../values/protocol.js';
import { LEFT_OUT, read } from './fields.js';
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
    try {
      return new Views(planFor).run(record, name, args);
    } catch (error) {
      if (isTextRefusal(error)) throw error;
    }
  }
  return heldPart(record, callOwn(record, name, args), planFor);
}

/** What engines and compilers say where a method meets a copy in place of its own instance. */
const NEEDS_ITSELF = /private|incompatible receiver|^$/i;

/** The result of an unmarked object's `toJSON`, which runs on a view if it holds a marked record. */
export function ownersJsonOf(owner: Fields, key: string): unknown {
  const own = (): unknown => (owner.toJSON as (key: string) => unknown)(key);
  if (!leadsTo(owner, planOf)) return own();
  let json: unknown;
  try {
    json = new Views(planOf).run(owner, 'toJSON', [key]);
  } catch (error) {
    // A stand-in makes the language throw. A plain `Error` from a literal's method is its own failure.
    if (Object.hasOwn(owner, 'toJSON') && read(Object(error), 'name') === 'Error') throw error;
    json = own();
    // The caller looks for whole copies in the result of one that needs its private state.
    if (NEEDS_ITSELF.test(String(read(Object(error), 'message')))) return json;
    json = heldPart(owner, json, planOf);
  }
  return json === LEFT_OUT ? undefined : json;
}
