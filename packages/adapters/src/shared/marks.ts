import {
  builtinOf,
  type DataClass,
  dataKeysOf,
  defineHidden,
  isContainer,
  isObject,
  orFailed,
  planOf,
  redactedView,
  REDACTION_FAILED,
  Sensitive,
  setField,
  shownKeysOf,
} from '@blackbar/classify';
import { type Fields, safe } from '@blackbar/engine';
import { hasMethods, wrapMethod } from './methods.js';

const KEEPS_MARKS = Symbol.for('blackbar.keepsMarks');

/** Whether a copy of an object's fields would show more than the object does. */
export function hasMarks(value: unknown): value is Fields {
  try {
    return isObject(value) && (planOf(value) !== undefined || redactedView in value);
  } catch {
    return false;
  }
}

/** Wraps a field's value in what stands for its mark. */
type Carry = (value: unknown, mark: DataClass | 'shown') => unknown;

export const carryMark: Carry = (value, mark) =>
  mark === 'shown' ? safe(value) : new Sensitive(value, mark);

/**
 * A marked record as a plain object whose fields carry the marks, as containers and `safe` values,
 * so that a library may spread it. Anything else is returned itself.
 */
export function spreadable<T>(value: T, carry: Carry = carryMark): T | Fields {
  if (!hasMarks(value)) return value;
  try {
    const view = value[redactedView];
    const shown: unknown = typeof view === 'function' ? view.call(value) : value;
    if (shown !== value)
      return isObject(shown) && !isContainer(shown) ? spreadable(shown, carry) : {};

    const plan = planOf(value);
    if (plan === undefined) return value;
    const record = plan.standIn ? plan.standIn(value, 'print', '') : value;
    // Its `toJSON` gave a text or a list.
    if (!isObject(record) || planOf(record) === undefined) return { value: record };
    const errorKeys = builtinOf(record) === 'error' ? ['message'] : [];
    const keys = [...errorKeys, ...dataKeysOf(record, planOf(record))];
    const fields: Fields = {};
    for (const key of shownKeysOf(record, plan, keys)) {
      const field = orFailed(() => record[key]);
      const mark = field === undefined || isContainer(field) ? undefined : plan.marks.get(key);
      setField(fields, key, mark === undefined || mark === 'hidden' ? field : carry(field, mark));
    }
    return fields;
  } catch {
    return { error: REDACTION_FAILED };
  }
}

/**
 * Makes the methods of a library's class convert an argument, at the given position, before they
 * spread it. A class is changed once, and a method that it lacks is passed over.
 */
export function keepMarksIn(
  prototype: object,
  methods: Record<string, [at: number, convert: (given: unknown) => unknown]>,
): void {
  if (Object.hasOwn(prototype, KEEPS_MARKS) || prototype === Object.prototype) return;
  defineHidden(prototype, KEEPS_MARKS, true);
  for (const [name, [at, convert]] of Object.entries(methods)) {
    if (!hasMethods(prototype, name)) continue;
    wrapMethod(
      prototype,
      name,
      (method) =>
        function (this: object, ...args: unknown[]) {
          if (at < args.length) args[at] = convert(args[at]);
          return method.apply(this, args);
        },
    );
  }
}
