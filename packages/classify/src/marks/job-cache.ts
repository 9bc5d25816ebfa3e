/** Holds a value for each object, until the running job ends. A `WeakRef` would keep every object that long. */
export class JobCache<T> {
  #values: WeakMap<object, T> | undefined;

  get(key: object): T | undefined {
    return this.#values?.get(key);
  }

  set(key: object, value: T): void {
    if (this.#values === undefined) void Promise.resolve().then(() => (this.#values = undefined));
    (this.#values ??= new WeakMap()).set(key, value);
  }
}
