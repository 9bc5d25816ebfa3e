import {
  builtinOf,
  dataKeysOf,
  isContainer,
  isObject,
  isPlainObject,
  open,
  planOf,
  SEALED,
  setField,
  tagOf,
  typeNameOf,
} from '@blackbar/classify';

/** A value that cannot go to another process. The message is the name of its type. */
export class Unsendable extends Error {}

/**
 * Copies data for `v8.serialize`, with each container replaced by its value. Left to itself, the
 * serialiser makes `{}` of a container or a URL, and quotes a function's source in its error.
 */
export class Unwrapper {
  /** Whether a container, a `SensitiveMap` or a marked record was met. */
  metClassified = false;
  private readonly copies = new Map<object, unknown>();

  copy(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol')
      throw new Unsendable(typeof value);
    if (!isObject(value)) return value;
    if (isContainer(value) || value[SEALED] || planOf(value)) this.metClassified = true;
    if (isContainer(value)) return this.copy(open(value));
    return this.copies.get(value) ?? this.object(value);
  }

  private remember<T>(value: object, copy: T): T {
    this.copies.set(value, copy);
    return copy;
  }

  private object(value: Record<PropertyKey, unknown>): unknown {
    const source: unknown = value;
    switch (value[SEALED] ? 'map' : builtinOf(value)) {
      case 'array': {
        const copy = this.remember<unknown[]>(value, []);
        for (const item of source as unknown[]) copy.push(this.copy(item));
        return copy;
      }
      case 'set': {
        const copy = this.remember(value, new Set());
        for (const item of source as Set<unknown>) copy.add(this.copy(item));
        return copy;
      }
      case 'map': {
        const copy = this.remember(value, new Map());
        for (const [key, item] of source as Map<unknown, unknown>)
          copy.set(this.copy(key), this.copy(item));
        return copy;
      }
      case 'bytes':
      case 'date':
      case 'boxed':
      case 'error':
        return value;
      default:
        return tagOf(value) === 'RegExp' ? value : this.fields(value);
    }
  }

  private fields(value: Record<string, unknown>): unknown {
    const keys = dataKeysOf(value);
    // Such an instance keeps its data where no copy can reach it.
    const isOpaque = !isPlainObject(value) && (keys.length === 0 || tagOf(value) !== 'Object');
    if (isOpaque) throw new Unsendable(typeNameOf(value));
    const copy = this.remember<Record<string, unknown>>(value, {});
    for (const key of keys) setField(copy, key, this.copy(value[key]));
    return copy;
  }
}
