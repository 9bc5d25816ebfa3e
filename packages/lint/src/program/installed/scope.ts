import { thingIn, type Value } from './values.js';

/** The variables of a module, a function or a class. */
export class Scope {
  readonly #variables = new Map<string, Value>();
  readonly #outer: Scope | undefined;

  constructor(outer?: Scope) {
    this.#outer = outer;
  }

  get(name: string): Value {
    return this.#variables.has(name) ? this.#variables.get(name) : this.#outer?.get(name);
  }

  declare(name: string, value: Value): void {
    this.#variables.set(name, value);
  }

  /** Gives what the variable now holds. A class stays when another library's decorator replaces it. */
  assign(name: string, value: Value): Value {
    if (!this.#variables.has(name) && this.#outer) return this.#outer.assign(name, value);
    if (value !== undefined || thingIn(this.get(name))?.role !== 'class') this.declare(name, value);
    return this.get(name);
  }
}
