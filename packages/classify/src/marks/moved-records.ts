// A `toJSON` may put a copy of a marked record under any key. The copy is known by its marked values.
import { MIN_LENGTH } from '../values/copy-index.js';
import { columnsOf } from '../models/index.js';
import { fieldGettersOf } from '../values/hidden-state.js';
import { stored } from '../values/objects.js';
import { orFailed } from '../values/placeholder.js';
import { type Fields, isContainer, isObject } from '../values/protocol.js';
import { carrying } from './copies.js';
import { LEFT_OUT, mapped, read } from './fields.js';
import { planOf } from './plan.js';
import { Quotes, type Secrecy } from './quotes.js';
import { heldBy, isData, reached } from './reach.js';

/**
 * What a value has in common with its copy. An object is cloned on its way into a result, and a text
 * may change its case. Objects that show nothing of themselves, such as dates, are all alike.
 */
function likenessesOf(value: unknown): unknown[] {
  const parts = [...reached(value)].filter((part) => !isData(part) && (part ?? '') !== '');
  const leaves = parts.filter((part) => !isObject(part));
  return leaves.length > 0
    ? leaves.map((leaf) => String(leaf).toLowerCase())
    : parts.map(() => Object);
}

/** `result` with the marks of the records that `owner` holds. `mark` applies those of one to its copy. */
export function withMovedMarks(
  owner: object,
  result: unknown,
  mark: (record: object, copy: Fields) => Fields,
): unknown {
  const own = columnsOf(owner) ?? owner;
  const isInPlace = (key: string): boolean => {
    const value = stored(result as Fields, key);
    return typeof value === 'string' ? value === stored(own, key) : key in owner && !isData(value);
  };
  // Most results are flat, and have only their owner's fields.
  if (isData(result) ? Object.keys(result).every(isInPlace) : typeof result !== 'string')
    return result;

  // Only getters that return a private field are run. Any other may do work, such as a lazy relation's query.
  const fields = isData(owner) ? [] : fieldGettersOf(Object.getPrototypeOf(owner));
  const held = heldBy([owner, ...fields.map((get) => orFailed(() => get.call(owner)))], result);
  const byField = new Map<string, Map<unknown, object>>();
  const byText = new Map<unknown, Secrecy>();
  for (const record of held) {
    if (!isObject(record) || record === owner) continue;
    for (const [path, secrecy] of planOf(record)?.marks ?? []) {
      if (secrecy === 'shown') continue;
      const key = path in record ? path : path.split('.')[0]!;
      const value = read(record, key);
      for (const likeness of likenessesOf([value, columnsOf(record)?.[key]]))
        byField.set(key, (byField.get(key) ?? new Map()).set(likeness, record));
      if (typeof value === 'string' && value.length >= MIN_LENGTH) byText.set(value, secrecy);
    }
  }
  if (byField.size === 0) return result;

  let quotes: Quotes | undefined;
  const seen = new Map<object, unknown>();
  const visit = (part: unknown): unknown => {
    if (byText.has(part)) return carrying(part, byText.get(part)!);
    // A string that the owner itself holds was not built by `toJSON`, and stays as it is.
    if (typeof part === 'string' && !held.has(part))
      return (quotes ??= new Quotes(byText)).hiddenIn(part);
    if (!isData(part)) return part;
    if (seen.has(part)) return seen.get(part);
    seen.set(part, '[Circular]');
    const originals = new Map<unknown, object>();
    let shown = mapped(part, (value, key) => {
      if (isContainer(value) || (part === result && isInPlace(key))) return value;
      const known = byField.get(key);
      for (const likeness of known ? [isObject(value) && Object, ...likenessesOf(value)] : []) {
        const record = known!.get(likeness);
        if (record) originals.set(planOf(record), record);
      }
      return visit(value);
    }) as Fields;
    for (const record of originals.values()) shown = mark(record, shown);
    seen.set(part, shown);
    return shown;
  };
  const shown = visit(result);
  return shown === LEFT_OUT ? undefined : shown;
}
