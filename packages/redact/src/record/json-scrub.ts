import { builtinOf, isObject, type RecordPlan } from '@blackbar/classify';
import type { Place } from './paths.js';
import { ScrubWalk } from './scrub.js';
import type { Fields } from './walk.js';

const LEAVES = /^(?:date|url|bytes)$/;

/**
 * A `ScrubWalk` for a library that only writes JSON. It does not look behind a `toJSON`, where an
 * ORM's model keeps a graph that would use up the limits and is never shown.
 */
export class JsonScrubWalk extends ScrubWalk {
  protected override object(
    value: Fields,
    place: Place,
    key: string,
    plan: RecordPlan | undefined,
    followToJson: boolean,
  ): unknown {
    const hasToJson = followToJson && plan === undefined && typeof value.toJSON === 'function';
    const json =
      hasToJson && !LEAVES.test(builtinOf(value) ?? '')
        ? (value.toJSON as (key: string) => unknown)(key)
        : value;
    if (json === value) return super.object(value, place, key, plan, followToJson);

    const { changes, cycles } = this;
    const shown = this.visit(json, place, key, undefined, false);
    if (this.changes === changes && this.cycles === cycles) return value;
    // JSON follows one `toJSON`, and never that of its result.
    return isObject(shown) && typeof shown.toJSON === 'function' ? { toJSON: () => shown } : shown;
  }
}
