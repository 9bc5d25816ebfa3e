// What is known of the values in a compiled package. `undefined` stands for all that is not.
import type * as ts from 'typescript';

export type Value = string | number | Value[] | Thing | undefined;

export type DecoratorKind =
  'classified' | 'loggedAs' | 'notLogged' | 'redacted' | 'taxonomy' | 'unredacted';

/** One of our decorators, with its arguments. */
export interface CompiledDecorator {
  readonly kind: DecoratorKind;
  readonly args: readonly Value[];
  readonly node?: ts.Node;
}

/** An object, a function, a class or a module. */
export class Thing {
  /** Each is read late, as a module's exports may be listed before they are set. */
  readonly #fields = new Map<string, () => Value>();
  /** The modules whose exports are its own too. */
  readonly included: Thing[] = [];
  /** For a class: our decorators on it and, with a key, on its fields. */
  readonly decorators: (CompiledDecorator & { readonly key: string | undefined })[] = [];
  role?: 'class' | 'module';
  prototypeOf?: Thing;
  call?: (args: readonly Value[], node?: ts.Node) => Value;
  decorator?: CompiledDecorator;
  /** A member has its `id` only once its taxonomy has named it. */
  dataClass?: { id?: string; options?: Value; enumValue?: Value; node?: ts.Node };

  static with(parts: Partial<Thing>): Thing {
    return Object.assign(new Thing(), parts);
  }

  static of(fields: Record<string, Value>): Thing {
    const thing = new Thing();
    for (const [key, value] of Object.entries(fields)) thing.set(key, value);
    return thing;
  }

  get keys(): string[] {
    return [...this.#fields.keys()];
  }

  get(key: string): Value {
    const holders = new Set<Thing>([this]);
    for (const holder of holders) {
      const read = holder.#fields.get(key);
      if (read !== undefined) return read();
      for (const each of holder.included) holders.add(each);
    }
    return undefined;
  }

  set(key: string, value: Value): void {
    this.#fields.set(key, () => value);
  }

  setGetter(key: string, read: () => Value): void {
    let isReading = false;
    this.#fields.set(key, () => {
      if (isReading) return undefined;
      isReading = true;
      try {
        return read();
      } finally {
        isReading = false;
      }
    });
  }
}

export const thingIn = (value: Value): Thing | undefined =>
  value instanceof Thing ? value : undefined;

export const textIn = (value: Value): string | undefined =>
  typeof value === 'string' ? value : undefined;

export const fieldOf = (value: Value, key: string | undefined): Value =>
  key === undefined ? undefined : thingIn(value)?.get(key);

/** Such as `acme/contact`, if `value` is a data class. */
export const classIdOf = (value: Value): string | null => thingIn(value)?.dataClass?.id ?? null;
