import { SECRET } from '../core.js';
import { canonicalText } from '../values/canonical-text.js';
import { kindOf } from '../values/kind.js';
import { defineHidden } from '../values/objects.js';
import { placeholderOf, refuseAsParameter } from '../values/placeholder.js';
import { INSPECT, isContainer, isObject, open, SEALED } from '../values/protocol.js';

const TABLE: unique symbol = Symbol('blackbar.table');

/** What a key is looked up by. Prefixes keep a string apart from an object's text. */
function slotOf(key: unknown): unknown {
  const value = isContainer(key) ? open(key) : key;
  if (typeof value === 'string') return `string:${value}`;
  if (value === key || !isObject(value)) return value;
  try {
    return `${kindOf(value)}:${canonicalText(value)}`;
  } catch {
    return value;
  }
}

/** A table whose keys and values never show. A container as a key is matched by its value. */
export class SensitiveMap<K, V> implements Iterable<[K, V]> {
  /** @internal A closure, for the same reasons as a container's value. */
  readonly [TABLE]: () => Map<unknown, [K, V]>;

  constructor(entries: Iterable<readonly [K, V]> = []) {
    const table = new Map<unknown, [K, V]>();
    this[TABLE] = () => table;
    // `new Map` quotes an entry that is no pair in its error, and so does the loop below.
    const refusal =
      'SensitiveMap needs a list of [key, value] pairs. For an object, pass Object.entries(object).';
    if (!isObject(entries) || !(Symbol.iterator in entries)) throw new TypeError(refusal);
    for (const entry of entries) {
      if (!Array.isArray(entry)) throw new TypeError(refusal);
      this.set(entry[0], entry[1]);
    }
  }

  get size(): number {
    return this[TABLE]().size;
  }

  get(key: K): V | undefined {
    return this[TABLE]().get(slotOf(key))?.[1];
  }

  has(key: K): boolean {
    return this[TABLE]().has(slotOf(key));
  }

  set(key: K, value: V): this {
    this[TABLE]().set(slotOf(key), [key, value]);
    return this;
  }

  delete(key: K): boolean {
    return this[TABLE]().delete(slotOf(key));
  }

  clear(): void {
    this[TABLE]().clear();
  }

  /** A key that was a container comes back as that container. */
  *entries(): IterableIterator<[K, V]> {
    for (const [key, value] of this[TABLE]().values()) yield [key, value];
  }

  *keys(): IterableIterator<K> {
    for (const [key] of this) yield key;
  }

  *values(): IterableIterator<V> {
    for (const [, value] of this) yield value;
  }

  forEach(fn: (value: V, key: K, map: this) => void): void {
    for (const [key, value] of this) fn(value, key, this);
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  toString(): string {
    return placeholderOf(SECRET);
  }

  toJSON(): string {
    return placeholderOf(SECRET);
  }

  /** @internal */
  [INSPECT](): string {
    return placeholderOf(SECRET);
  }

  /** @internal */
  toPostgres(): never {
    refuseAsParameter('SensitiveMap', 'Read the entries that you mean to store.');
  }

  static {
    defineHidden(this.prototype, SEALED, true);
  }
}
