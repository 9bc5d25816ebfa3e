// pino, a mixin and a formatter all copy a record's top-level fields, which would leave its marks
// behind. So a marked record is first made a plain one, in which each field carries its own mark.
import {
  type DataClass,
  isContainer,
  isObject,
  open,
  redactedView,
  REDACTION_FAILED,
  Sensitive,
} from '@blackbar/classify';
import { type Fields, type Rules, SAFE, safe } from '@blackbar/engine';
import { carryMark, hasMarks, spreadable } from '../shared/marks.js';

/** The wrappers made here, as against those that the user logged. */
const carriers = new WeakSet<object>();

/** The value as the user logged it, which is what a serializer expects. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value) || !carriers.has(value)) return value;
  return isContainer(value) ? open(value) : value.value;
}

/** Gives a serializer's result the mark that its input had. */
export function rewrap(input: unknown, result: unknown): unknown {
  if (!isObject(input) || !carriers.has(input) || result === undefined || isContainer(result))
    return result;
  return isContainer(input) ? new Sensitive(result, input.dataClass) : safe(result);
}

function flat(record: Fields, rules: Rules): Fields {
  const carry = (value: unknown, mark: DataClass | 'shown'): unknown => {
    if (mark === 'shown' && rules.root.isFree) return value;
    const wrapper = carryMark(value, mark) as object;
    carriers.add(wrapper);
    return wrapper;
  };
  if (record[SAFE] !== true) return spreadable(record, carry);
  const inner = flatten(record.value, rules) ?? {};
  if (inner instanceof Error) return inner as unknown as Fields;
  const trusted = (value: unknown): unknown =>
    value === undefined || isContainer(value) || unwrap(value) !== value
      ? value
      : carry(value, 'shown');
  return Object.fromEntries(Object.entries(inner).map(([key, value]) => [key, trusted(value)]));
}

/** A record whose top-level fields can be copied with no harm. Most are returned as they are. */
export function flatten<T>(record: T, rules: Rules): T | Fields {
  try {
    if (!isObject(record)) return record;
    // Only an instance has marks, or is declared safe.
    if (record.constructor === Object && record[redactedView] === undefined) return record;
    if (!hasMarks(record as unknown) && record[SAFE] === undefined) return record;
    // An error goes under a key of its own, whole.
    return record instanceof Error ? record : flat(record, rules);
  } catch {
    return { error: REDACTION_FAILED };
  }
}

/** As bindings or as a mixin's result, an error gives only its enumerable fields, like any other object. */
export function flattenBindings(bindings: Fields, rules: Rules): Fields {
  if (!(bindings instanceof Error) || !hasMarks(bindings as unknown))
    return flatten(bindings, rules);
  const { message, ...fields } = flat(bindings, rules);
  return Object.keys(bindings).includes('message') ? { message, ...fields } : fields;
}
