// A marked value also stands under other names: in the field behind a getter, and wherever a class's
// own `toJSON` puts it. Each such copy gets the mark of its original.
import { type Classified, Sensitive } from '../core.js';
import { MIN_LENGTH } from '../values/copy-index.js';
import { askOrms, columnsOf } from '../models/index.js';
import { builtinOf, hasToJson, isPlainObject, stored } from '../values/objects.js';
import {
  type Fields,
  isContainer,
  isObject,
  loggedClassOf,
  open,
  SAFE,
  SEALED,
} from '../values/protocol.js';
import { LEFT_OUT, mapped, read } from './fields.js';
import { firstKeysOf, MAX_VALUES } from './first-keys.js';
import { planOf, type RecordPlan } from './plan.js';
import { Quotes, type Secrecy } from './quotes.js';

/** `email`, `_email` and `EMAIL` are one name. */
const nameOf = (key: string): string => key.replace(/^m_|[_$#-]/g, '').toLowerCase();

/** Whether one value may be the other, formatted: `555 123` and `+1555123`. */
function isAlike(a: unknown, b: unknown): boolean {
  const [one, other] = [a, b].map((value) =>
    isObject(value)
      ? ''
      : String(value ?? '')
          .toLowerCase()
          .replace(/[^\p{L}\p{N}]/gu, ''),
  ) as [string, string];
  return a === b || (one !== '' && other !== '' && (one.includes(other) || other.includes(one)));
}

/** Whether an instance wraps one value, as `new Phone(text)` does. A larger one is an entity, whose fields may equal others by chance. */
function isOneValue(value: object): boolean {
  if (builtinOf(value) !== undefined) return false;
  const keys = firstKeysOf(value, 4);
  return keys.length < 4 && !keys.some((key) => isObject(stored(value, key)));
}

/** The values of some of one record's fields, for the length of one call. */
export class Copies {
  readonly #names = new Map<string, { mark: Secrecy; value: unknown }>();
  readonly #values = new Map<unknown, Secrecy>();
  #quotes: Quotes | undefined;
  readonly #entered = new Set<object>();
  readonly #isForConsole: boolean;
  #left = 0;

  /** Learns the values under those `keys` that are hidden, have a data class or hold a container. */
  constructor(
    record: object,
    plan: RecordPlan,
    keys: Iterable<string>,
    isForConsole = false,
    private readonly carry = carrying,
  ) {
    this.#isForConsole = isForConsole;
    for (const key of keys) {
      const given = plan.marks.get(key);
      const value = given === undefined ? stored(record, key) : read(record, key);
      const mark =
        given !== 'hidden' && isContainer(value) ? loggedClassOf(value as Classified) : given;
      if (mark === undefined || mark === 'shown') continue;
      this.#names.set(nameOf(key), { mark, value });
      this.#left = MAX_VALUES;
      try {
        this.#learn(value, mark);
      } catch {
        // What cannot be read has no copy.
      }
    }
  }

  /** `value`, with each copy in a container or left out. `isNew` says that the record has no such key. */
  marked(key: string, value: unknown, isNew: boolean): unknown {
    if (this.#names.size === 0) return value;
    this.#left = MAX_VALUES;
    // A count or a flag that a method adds is no copy for being 0.
    const mark =
      this.#names.get(nameOf(key))?.mark ?? (isNew && value ? this.#values.get(value) : undefined);
    return mark === undefined ? this.#part(key, value, isNew) : this.carry(value, mark);
  }

  /** The text with a placeholder for each copy. */
  inText(text: string): string {
    return (this.#quotes ??= new Quotes(this.#values)).hiddenIn(text);
  }

  #learn(value: unknown, mark: Secrecy): void {
    if (isContainer(value)) return this.#learn(open(value), mark);
    if ((value ?? '') === '' || typeof value === 'boolean') return;
    if (this.#values.has(value) && (isObject(value) || mark !== 'hidden')) return;
    this.#values.set(value, mark);
    if (!isObject(value)) return;
    if (builtinOf(value) === 'date') this.#learn(Date.prototype.toJSON.call(value), mark);
    const plainData = askOrms('plainDataOf', value);
    if (plainData) this.#learn(plainData, mark);
    else if (Array.isArray(value) || isPlainObject(value) || isOneValue(value))
      for (const key of this.#keysOf(value)) this.#learn(stored(value, key), mark);
  }

  /** The first keys of `holder`, as many as the budget in `#left` allows. */
  #keysOf(holder: object): string[] {
    const keys = firstKeysOf(holder, Math.max(this.#left, 0));
    this.#left -= keys.length;
    return keys;
  }

  #part(key: string, value: unknown, isNew: boolean): unknown {
    const named = this.#names.get(nameOf(key));
    if (named !== undefined && (isAlike(named.value, value) || isObject(named.value)))
      return this.carry(value, named.mark);
    const mark = this.#values.get(value);
    const isText = typeof value === 'string';
    const isCopy =
      mark !== undefined &&
      (isObject(value) || (isText && isNew) || String(value).length >= MIN_LENGTH);
    if (isCopy) return this.carry(value, mark);
    if (isText) return this.inText(value);
    if (!isObject(value) || this.#left <= 0 || this.#entered.has(value)) return value;
    this.#entered.add(value);
    try {
      return this.#parts(key, value, isNew);
    } catch {
      // A printer will fail on this value too, so it cannot show a copy.
      return value;
    } finally {
      this.#entered.delete(value);
    }
  }

  #parts(key: string, holder: Fields, isNew: boolean): unknown {
    if (isContainer(holder) || holder[SEALED] || planOf(holder)) return holder;
    const builtin = builtinOf(holder);
    if (builtin !== undefined && builtin !== 'array' && builtin !== 'map') return holder;
    if (builtin === 'map') this.#left -= holder.size as number;
    else if (hasToJson(holder) && (!this.#isForConsole || columnsOf(holder))) {
      this.#left--;
      const json = holder.toJSON(key);
      const shown = this.#part(key, json, isNew);
      if (json !== holder) return Object.is(shown, json) ? holder : shown;
    }
    return mapped(holder, (value, name) => this.#part(name, value, isNew), this.#keysOf(holder));
  }
}

/** A marked value as a container, or `LEFT_OUT` if it is hidden. Unlike a mark, these go where the value goes. */
export function carrying(value: unknown, mark: Secrecy): unknown {
  if (mark === 'hidden') return LEFT_OUT;
  // A mark applies to the value inside `safe`. A container would make its text of the wrapper.
  while (isObject(value) && value[SAFE] === true) value = value.value;
  return value === undefined || isContainer(value) ? value : new Sensitive(value, mark);
}
