import { SECRET } from '../core.js';
import { type Fingerprint, fingerprintOf } from '../values/fingerprint.js';
import { defineHidden } from '../values/objects.js';
import { placeholderOf, refuseAsDocument, refuseAsParameter } from '../values/placeholder.js';
import { INSPECT, isContainer, isObject, open, SEALED } from '../values/protocol.js';
import { sameParts } from '../values/same-value.js';

const TABLE: unique symbol = Symbol('blackbar.table');

/** Entries in the order of insertion, and their fingerprints by key, which several may share. */
class Table<K, V> extends Map<Fingerprint, [K, V]> {
  readonly index = new Map<unknown, Fingerprint[]>();

  /** The fingerprint under which `key` is stored, or else a new one. */
  slotOf(key: K): Fingerprint {
    const isByValue = isContainer(key) || typeof key === 'string';
    const slot = isByValue ? fingerprintOf(isContainer(key) ? open(key) : key) : { key, parts: [] };
    return this.index.get(slot.key)?.find((other) => sameParts(other, slot)) ?? slot;
  }
}

/** A table whose keys and values never show. A container as a key is matched by its value. */
export class SensitiveMap<K, V> implements Iterable<[K, V]> {
  /** @internal A closure, for the same reasons as a container's value. */
  readonly [TABLE]: () => Table<K, V>;

  constructor(entries: Iterable<readonly [K, V]> = []) {
    const table = new Table<K, V>();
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
    return this[TABLE]().get(this[TABLE]().slotOf(key))?.[1];
  }

  has(key: K): boolean {
    return this[TABLE]().has(this[TABLE]().slotOf(key));
  }

  set(key: K, value: V): this {
    const table = this[TABLE]();
    const slot = table.slotOf(key);
    if (!table.has(slot)) table.index.set(slot.key, [...(table.index.get(slot.key) ?? []), slot]);
    table.set(slot, [key, value]);
    return this;
  }

  delete(key: K): boolean {
    const table = this[TABLE]();
    const slot = table.slotOf(key);
    const others = table.index.get(slot.key)?.filter((other) => other !== slot);
    if (others?.length) table.index.set(slot.key, others);
    else table.index.delete(slot.key);
    return table.delete(slot);
  }

  clear(): void {
    this[TABLE]().clear();
    this[TABLE]().index.clear();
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

  /** @internal */
  toBSON(): never {
    refuseAsDocument('SensitiveMap', 'Read the entries that you mean to store.');
  }

  static {
    defineHidden(this.prototype, SEALED, true);
  }
}
