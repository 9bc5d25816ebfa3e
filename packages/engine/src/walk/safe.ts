import { INSPECT, isObject, SAFE } from '@blackbar/classify';

export { SAFE };

/** A value that strict mode leaves as it is. With no engine it prints as the value. */
export interface Safe<T> {
  readonly value: T;
}

class SafeValue<T> implements Safe<T> {
  constructor(readonly value: T) {}

  get [SAFE](): true {
    return true;
  }

  toJSON(key?: string): unknown {
    const { value } = this;
    // JSON.stringify does not call the `toJSON` of a result, and a marked record depends on its own.
    return isObject(value) && typeof value.toJSON === 'function' ? value.toJSON(key) : value;
  }

  toString(): string {
    return String(this.value);
  }

  [INSPECT](): unknown {
    return this.value;
  }
}

/** Declares a value safe to show in strict mode. Containers, marks and paths in it still apply. */
export function safe<T>(value: T): Safe<T> {
  return new SafeValue(value);
}
