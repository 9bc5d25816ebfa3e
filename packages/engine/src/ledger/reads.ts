/** In place of a value whose getter or method threw. */
const THREW = Symbol();

/**
 * What a record's getters, `toJSON`s and serializers have given. A record that needs a patch is put
 * together again from these, so none of the program's code runs twice.
 */
export class Reads {
  /** A holder, a key and a value, over and over. Most records need no patch, so adding must be cheap. */
  private readonly log: unknown[] = [];
  /** While a record is put together again: the values by holder and key, in the order of their reading. */
  private index: Map<unknown, Map<unknown, unknown[]>> | undefined;

  get isRepeating(): boolean {
    return this.index !== undefined;
  }

  add(holder: unknown, key: unknown, value: unknown): void {
    this.log.push(holder, key, value);
  }

  addFailure(holder: unknown, key: unknown): void {
    this.log.push(holder, key, THREW);
  }

  /** `holder[key]`, or what that was before. */
  field(holder: Record<string | number, unknown>, key: string | number): unknown {
    if (this.index !== undefined) return this.once(holder, key, () => holder[key]);
    let value: unknown = THREW;
    try {
      return (value = holder[key]);
    } finally {
      this.log.push(holder, key, value);
    }
  }

  /** What `read` gives, or gave before. */
  once<T>(holder: unknown, key: unknown, read: () => T): T {
    const known = this.index?.get(holder)?.get(key);
    // An object that stands in two places was read for each.
    const value = known && (known.length > 1 ? known.shift() : known[0]);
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
    const { log } = this;
    const index = (this.index = new Map<unknown, Map<unknown, unknown[]>>());
    for (let at = 0; at < log.length; at += 3) {
      let fields = index.get(log[at]);
      if (fields === undefined) index.set(log[at], (fields = new Map()));
      const values = fields.get(log[at + 1]);
      if (values) values.push(log[at + 2]);
      else fields.set(log[at + 1], [log[at + 2]]);
    }
    try {
      return job();
    } finally {
      this.index = undefined;
    }
  }
}
