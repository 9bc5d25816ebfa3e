// A `toJSON` may put a copy of a marked record under any key. The copy is known by its marked values.
import { isContainer, isObject } from '../values/protocol.js';
import { carrying, MIN_LENGTH, read, type Secrecy, stored, withChanges } from './copies.js';
import { type Fields, planOf } from './plan.js';
import { heldBy, isData } from './reach.js';

/** An object is cloned on its way into a result, and a text may change its case. */
function likenessOf(value: unknown): unknown {
  return isObject(value) ? Object : typeof value === 'string' ? value.toLowerCase() : value;
}

/** `result` with the marks of the records that `owner` holds. `mark` applies those of one to its copy. */
export function withMovedMarks(
  owner: object,
  result: unknown,
  mark: (record: object, copy: Fields) => Fields,
): unknown {
  if (!isData(result)) return result;
  // Most results are flat, and have only their owner's keys.
  const isInPlace = (key: string): boolean => key in owner && !isData(stored(result, key));
  if (!Array.isArray(result) && Object.keys(result).every(isInPlace)) return result;
  const byField = new Map<string, Map<unknown, object>>();
  const byText = new Map<unknown, Secrecy>();
  for (const record of heldBy(owner, result)) {
    if (!isObject(record) || record === owner) continue;
    for (const [path, secrecy] of planOf(record)?.marks ?? []) {
      const key = path in record ? path : path.split('.')[0]!;
      const value = secrecy === 'shown' ? undefined : read(record, key);
      if (secrecy === 'shown' || value === undefined || value === null) continue;
      byField.set(key, (byField.get(key) ?? new Map()).set(likenessOf(value), record));
      if (typeof value === 'string' && value.length >= MIN_LENGTH) byText.set(value, secrecy);
    }
  }
  if (byField.size === 0) return result;

  const seen = new Map<object, unknown>();
  const visit = (part: unknown): unknown => {
    if (!isData(part)) return part;
    if (seen.has(part)) return seen.get(part);
    seen.set(part, '[Circular]');
    const isTop = part === result;
    const changes = new Map<string, unknown>();
    const originals = new Map<unknown, object>();
    for (const key of Object.keys(part)) {
      const value = stored(part, key);
      const isOther = !isContainer(value) && !(isTop && key in owner && !Array.isArray(part));
      const record = isOther && byField.get(key)?.get(likenessOf(value));
      if (record) originals.set(planOf(record), record);
      const secrecy = isOther && byText.get(value);
      const shown = secrecy ? carrying(value, secrecy) : visit(value);
      if (!Object.is(shown, value)) changes.set(key, shown);
    }
    let shown = withChanges(part, changes) as Fields;
    for (const record of originals.values()) shown = mark(record, shown);
    seen.set(part, shown);
    return shown;
  };
  return visit(result);
}
