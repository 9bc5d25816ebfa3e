import { types } from 'node:util';
import {
  builtinOf,
  dataKeysOf,
  dataPlanOf,
  defineHidden,
  isContainer,
  isObject,
  isPlainObject,
  open,
  SEALED,
  setField,
  tagOf,
  typeNameOf,
} from '@blackbar/classify';

const INDEX = /^(?:0|[1-9]\d*)$/;

/** The serialiser sends no property of these, so nothing can hide in one. A tag proves nothing. */
const LEAVES = [
  types.isArrayBufferView,
  types.isAnyArrayBuffer,
  types.isDate,
  types.isRegExp,
  types.isBoxedPrimitive,
];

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
    if (isContainer(value) || value[SEALED] || dataPlanOf(value)) this.metClassified = true;
    if (isContainer(value)) return this.copy(open(value));
    return this.copies.get(value) ?? this.object(value);
  }

  private remember<T>(value: object, copy: T): T {
    this.copies.set(value, copy);
    return copy;
  }

  private object(value: object): unknown {
    if (Array.isArray(value)) {
      const copy = this.remember(value, new Array<unknown>(value.length));
      // By its keys, so that a hole stays one and costs nothing.
      for (const key of Object.keys(value))
        if (INDEX.test(key)) copy[+key] = this.copy(value[+key]);
      return copy;
    }
    const kind = SEALED in value ? 'map' : builtinOf(value);
    if (kind === 'set') {
      const copy = this.remember(value, new Set());
      for (const item of value as Set<unknown>) copy.add(this.copy(item));
      return copy;
    }
    if (kind === 'map') {
      const copy = this.remember(value, new Map());
      for (const [key, item] of value as Map<unknown, unknown>)
        copy.set(this.copy(key), this.copy(item));
      return copy;
    }
    if (types.isNativeError(value)) return this.error(value);
    if (LEAVES.some((isLeaf) => isLeaf(value))) return value;

    const keys = dataKeysOf(value);
    // Such an instance keeps its data where no copy can reach it.
    const isOpaque = !isPlainObject(value) && (keys.length === 0 || tagOf(value) !== 'Object');
    if (isOpaque && kind !== 'error') throw new Unsendable(typeNameOf(value));
    const copy = this.remember<Record<string, unknown>>(value, {});
    for (const key of keys) setField(copy, key, this.copy(Reflect.get(value, key)));
    return copy;
  }

  /** The serialiser sends these four fields of an error, and no other. */
  private error(value: Error): Error {
    const copy = this.remember(value, new Error());
    for (const key of ['name', 'stack'] as const) defineHidden(copy, key, this.copy(value[key]));
    for (const key of ['message', 'cause'] as const)
      if (Object.hasOwn(value, key)) defineHidden(copy, key, this.copy(value[key]));
    return copy;
  }
}
