import {
  defineHidden,
  INSPECT,
  inspectedOf,
  inspectsItself,
  isObject,
  planOf,
  type RecordPlan,
  REDACTION_FAILED,
} from '@blackbar/classify';
import type { PathState } from '../record/path-state.js';
import { isWhole } from '../record/whole.js';
import type { Fields, Form, ToJsonKey, Visitor } from './form.js';

/** A marked record in a form. What its class's own `toJSON` or inspection withholds stays withheld. */
export function shapeMarked(
  form: Form,
  walk: Visitor,
  record: Fields,
  state: PathState,
  plan: RecordPlan,
  key: ToJsonKey,
): unknown {
  const route = !form.prints ? 'json' : walk.isForConsole ? 'console' : 'print';
  const given = plan.standIn?.(record, route, String(key ?? ''));
  // A date or a URL is shown as its form has it, whatever its `toJSON` gives.
  const standIn = given === record || !plan.standIn || isWhole(record) ? record : given;
  const own = standIn === record ? plan : isObject(standIn) ? planOf(standIn) : undefined;
  if (own === undefined) return walk.visit(standIn, state, null);
  const copy = form.object(walk, standIn as Fields, state, own, key);
  if (form.prints && plan.standIn && copy !== record && inspectsItself(record)) {
    // Only the printer has the arguments for it.
    defineHidden(copy as object, INSPECT, (...args: unknown[]) => {
      try {
        const inspected = inspectedOf(record, plan, args);
        return inspected === record ? copy : walk.visit(inspected, state);
      } catch {
        return REDACTION_FAILED;
      }
    });
  }
  return copy;
}
