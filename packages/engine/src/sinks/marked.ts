import {
  defineHidden,
  INSPECT,
  INSPECT_ALIASES,
  inspectedOf,
  inspectsItself,
  isObject,
  orFailed,
  planOf,
  type RecordPlan,
} from '@blackbar/classify';
import type { Place } from '../places/place.js';
import { isWhole } from '../walk/whole.js';
import type { Fields, Sink, ToJsonKey, Visitor } from './sink.js';

/** What `%s` prints: the class's own text, made of the redacted fields alone. */
function textOf(record: object, copy: Fields): string {
  const fields = Object.getOwnPropertyDescriptors(copy);
  Reflect.deleteProperty(fields, 'toString');
  // A model may make its text of its inspection, which it has under another name too.
  for (const alias of INSPECT_ALIASES)
    if (INSPECT in copy && alias in record) fields[alias] = { value: copy[INSPECT] };
  return String(Object.create(Object.getPrototypeOf(record), fields));
}

/** A marked record in a sink. What its class's own `toJSON` or inspection withholds stays withheld. */
export function shapeMarked(
  sink: Sink,
  walk: Visitor,
  record: Fields,
  place: Place,
  plan: RecordPlan,
  key: ToJsonKey,
): unknown {
  const route = sink.route === 'data' ? 'json' : sink.route;
  const given = walk.once(record, plan, () => plan.standIn?.(record, route, String(key ?? '')));
  // A date or a URL is shown as its sink has it, whatever its `toJSON` gives.
  const standIn = given === record || !plan.standIn || isWhole(record) ? record : given;
  const own = standIn === record ? plan : isObject(standIn) ? planOf(standIn) : undefined;
  if (own === undefined) return walk.visit(standIn, place, null);
  const copy = sink.object(walk, standIn as Fields, place, own, key) as Fields;
  if (route === 'json' || !plan.standIn || copy === record) return copy;
  if (inspectsItself(record)) {
    // Only the printer has the arguments for it.
    defineHidden(copy, INSPECT, (...args: unknown[]) =>
      orFailed(() => {
        const inspected = inspectedOf(record, plan, args);
        return inspected === record ? copy : walk.visit(inspected, place);
      }),
    );
  }
  if (record.toString !== Object.getPrototypeOf(copy).toString || Symbol.toPrimitive in record)
    defineHidden(copy, 'toString', () => orFailed(() => textOf(record, copy)));
  return copy;
}
