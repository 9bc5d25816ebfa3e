import { Sensitive } from '../containers/classified.js';
import { isObject } from '../protocol.js';

const BRAND = Symbol.for('blackbar.dataClass');

export const NAME = /^[A-Za-z_][A-Za-z0-9_]*$/;
export const NAME_RULE = 'Use letters, digits and _, and do not start with a digit.';

/** One kind of data in a taxonomy. It is identified by its text, `taxonomy/name`. */
export class DataClass {
  declare readonly taxonomy: string;
  declare readonly name: string;
  declare readonly description: string | undefined;
  /** @internal The text, kept whole because engines look rules up by it. */
  declare readonly id: string;

  private constructor(description?: string) {
    Object.defineProperties(this, {
      description: { value: description },
      [BRAND]: { value: true },
    });
  }

  /** @internal A class that waits for `@taxonomy` to name it. */
  static unnamed(description?: string): DataClass {
    return new DataClass(description);
  }

  /** Reads the text form, such as `contoso/customer_identifier`. */
  static parse(text: string): DataClass {
    const [taxonomy = '', name = '', ...rest] = typeof text === 'string' ? text.split('/') : [];
    if (!NAME.test(taxonomy) || !NAME.test(name) || rest.length > 0) {
      throw new TypeError(`A data class is written taxonomy/name. ${NAME_RULE}`);
    }
    return new DataClass().named(taxonomy, name);
  }

  /** @internal */
  named(taxonomy: string, name: string): this {
    Object.defineProperty(this, 'id', { value: `${taxonomy}/${name}` });
    return Object.freeze(Object.assign(this, { taxonomy, name }));
  }

  equals(other: DataClass): boolean {
    return isDataClass(other) && other.id === this.id;
  }

  /** Wraps `value` in a container of this class. */
  classify<T>(value: T): Sensitive<T> {
    return new Sensitive(value, this);
  }

  toString(): string {
    return this.id;
  }

  toJSON(): string {
    return this.id;
  }
}

export function isDataClass(value: unknown): value is DataClass {
  return isObject(value) && value[BRAND] === true;
}

export function requireDataClass(value: unknown, call: string): DataClass {
  if (!isDataClass(value)) {
    throw new TypeError(
      `${call} needs a data class. Pass a member of a taxonomy, or DataClass.parse('taxonomy/name').`,
    );
  }
  if (value.id === undefined) {
    throw new TypeError(
      `${call} got a data class that has no taxonomy yet. Put @taxonomy('name') on the class that declares it.`,
    );
  }
  return value;
}

/** The class of a container type that declares none. */
export const SECRET: DataClass = /* @__PURE__ */ DataClass.parse('blackbar/secret');
