// pino, a mixin and a formatter all copy a record's top-level fields, which would leave its marks
// behind. So a marked record is first made a plain one, in which each field carries its own mark.
import {
  isContainer,
  isObject,
  open,
  planOf,
  redactedView,
  REDACTION_FAILED,
  Sensitive,
  setField,
  shownKeysOf,
} from '@blackbar/classify';
import { type Fields, type Rules, SAFE, safe } from '@blackbar/redact';

/** The wrappers made here, as against those that the user logged. */
const carriers = new WeakSet<object>();

function carrier<T extends object>(wrapper: T): T {
  carriers.add(wrapper);
  return wrapper;
}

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

function flat(record: Fields, isTrusted: boolean, rules: Rules, depth: number): unknown {
  if (depth > rules.limits.depth) throw new RangeError('Views nest too deeply.');
  const inner = (value: unknown, trusted: boolean): unknown =>
    isObject(value) ? flat(value, trusted, rules, depth + 1) : {};
  if (record[SAFE] === true) return inner(record.value, true);
  const view = record[redactedView];
  const shown: unknown = typeof view === 'function' ? view.call(record) : record;
  if (shown !== record) return inner(shown, isTrusted);

  const plan = planOf(record);
  if (record instanceof Error || (plan === undefined && !isTrusted)) return record;
  const copy: Fields = {};
  for (const key of plan === undefined ? Object.keys(record) : shownKeysOf(record, plan)) {
    const mark = plan?.marks.get(key);
    let value: unknown;
    try {
      value = record[key];
    } catch {
      value = REDACTION_FAILED;
    }
    if (value !== undefined && !isContainer(value)) {
      if (typeof mark === 'object') value = carrier(new Sensitive(value, mark));
      else if (rules.root.strict && (isTrusted || mark === 'shown')) value = carrier(safe(value));
    }
    setField(copy, key, value);
  }
  return copy;
}

/** A record whose top-level fields can be copied with no harm. Most are returned as they are. */
export function flatten<T>(record: T, rules: Rules): T | Fields {
  try {
    if (!isObject(record)) return record;
    const isPlain =
      planOf(record) === undefined &&
      record[redactedView] === undefined &&
      record[SAFE] === undefined;
    // An error goes under a key of its own, whole.
    return isPlain || record instanceof Error ? record : (flat(record, false, rules, 0) as Fields);
  } catch {
    return { record: REDACTION_FAILED };
  }
}
