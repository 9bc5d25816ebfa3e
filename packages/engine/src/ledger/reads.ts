/** In place of a value whose getter or method threw. */
const THREW = Symbol();

interface Read {
  readonly holder: unknown;
  readonly key: unknown;
  readonly value: unknown;
  readonly earlier: Read | undefined;
}

/**
 * What a record's getters, `toJSON`s and serializers have given. A record that needs a patch is put
 * together again from these, so the walk runs none of them twice.
 */
export class Reads {
  /** A chain and not an array, which would have to grow: most records need no patch, so adding must be cheap. */
  private last: Read | undefined;
  /** While a record is put together again: the values by holder and key, the first that was read last. */
  private index: Map<unknown, Map<unknown, unknown[]>> | undefined;

  get isRepeating(): boolean {
    return this.index !== undefined;
  }

  add(holder: unknown, key: unknown, value: unknown): void {
    this.last = { holder, key, value, earlier: this.last };
  }

  addFailure(holder: unknown, key: unknown): void {
    this.add(holder, key, THREW);
  }

  /** `holder[key]`, or what that was before. */
  field(holder: Record<string | number, unknown>, key: string | number): unknown {
    if (this.index !== undefined) return this.fieldAgain(holder, key);
    let value: unknown = THREW;
    try {
      return (value = holder[key]);
    } finally {
      this.add(holder, key, value);
    }
  }

  // Apart from `field`, where a closure would cost every call an allocation.
  private fieldAgain(holder: Record<string | number, unknown>, key: string | number): unknown {
    return this.once(holder, key, () => holder[key]);
  }

  /** What `read` gives, or gave before. */
  once<T>(holder: unknown, key: unknown, read: () => T): T {
    const known = this.index?.get(holder)?.get(key);
    // An object that stands in two places was read for each.
    const value = known && (known.length > 1 ? known.pop() : known[0]);
    if (value === THREW) throw new TypeError();
    if (known) return value as T;
    let result: unknown = THREW;
    try {
      return (result = read());
    } finally {
      this.add(holder, key, result);
    }
  }

  /** Runs `job`, in which `once` gives what it gave before. */
  repeat<T>(job: () => T): T {
    const index = (this.index = new Map<unknown, Map<unknown, unknown[]>>());
    for (let read = this.last; read !== undefined; read = read.earlier) {
      let fields = index.get(read.holder);
      if (fields === undefined) index.set(read.holder, (fields = new Map()));
      const values = fields.get(read.key);
      if (values) values.push(read.value);
      else fields.set(read.key, [read.value]);
    }
    try {
      return job();
    } finally {
      this.index = undefined;
    }
  }
}
