// Canonical text gives some different values one text, and can never change. Equality therefore has
// a text of its own, which leaves nothing out. It is never stored or shown, so it is free to change.
import { Budget, LimitReached, MAX_VALUES } from './budget.js';
import { canonicalText } from './canonical-text.js';
import { LOST, ownClassesOf, stateGettersOf } from './hidden-state.js';
import { type Builtin, builtinOf, tagOf } from './objects.js';
import { type Fields, isContainer, isObject, open } from './protocol.js';

/** Two values are equal where their keys are the same and their parts are equal in pairs. */
export interface Fingerprint {
  readonly key: unknown;
  /** What no text can stand for: symbols, and instances that only their own class can compare. */
  readonly parts: readonly unknown[];
}

const ids = new WeakMap<object, number>();
let idsGiven = 0;

function identityOf(value: object): string {
  if (!ids.has(value)) ids.set(value, idsGiven++);
  return `@${ids.get(value)}`;
}

/** The method by which a class compares its instances, under the names that libraries give it. */
export function comparerOf(value: unknown): ((other: unknown) => unknown) | undefined {
  const { equals, eq, isEqual, isSame } = Object(value);
  return [equals, eq, isEqual, isSame].find((method) => typeof method === 'function');
}

/** Buffers and their views are all bytes, except those whose items are numbers of another size or sign. */
export function itemTypeOf(bytes: object): string {
  return /^(?!Uint8)\w+Array$/.exec(tagOf(bytes))?.[0] ?? 'bytes';
}

class Writer {
  readonly parts: unknown[] = [];
  private readonly ancestors = new Set<object>();
  private readonly budget = new Budget(MAX_VALUES, Infinity);

  write(value: unknown): string {
    if (--this.budget.values < 0) throw new LimitReached();
    if (typeof value === 'function') return identityOf(value);
    if (isContainer(value)) return `<${value.dataClass.id}>${this.write(open(value))}`;
    if (typeof value === 'symbol') this.parts.push(value);
    if (!isObject(value)) return typeof value + this.text(value);

    if (this.ancestors.has(value)) throw new LimitReached();
    this.ancestors.add(value);
    const text = this.object(value) ?? identityOf(value);
    this.ancestors.delete(value);
    return text;
  }

  /** The length comes first, so that no text can pass for the structure around it. */
  private text(value: unknown): string {
    const text = canonicalText(value, this.budget);
    return `${text.length}:${text}`;
  }

  /** Undefined where the object is only known to equal itself. */
  private object(value: Fields): string | undefined {
    const builtin = builtinOf(value);
    if (builtin === 'error') return undefined;
    const classes = ownClassesOf(value, builtin);
    const type = classes[0] ? `new${identityOf(classes[0])}` : '';
    if (builtin === 'bytes' || builtin === 'url')
      return type
        ? undefined
        : (builtin === 'url' ? builtin : itemTypeOf(value)) + this.text(value);

    const getters = classes.map(stateGettersOf);
    const given = getters.includes(undefined)
      ? [LOST]
      : getters.flat().map((get) => get!.call(value));
    if (given.includes(LOST)) {
      if (!comparerOf(value)) return undefined;
      this.parts.push(value);
      return `${type}~${this.text(value)}`;
    }
    if (builtin === 'array' && (value.length as number) > this.budget.values)
      throw new LimitReached();
    const keys = Reflect.ownKeys(value).filter((key) => builtin !== 'array' || key !== 'length');
    // As in JSON, a field that holds `undefined` is the same as none.
    const fields = keys
      .map((key) => [key, value[key]] as const)
      .filter(([, field]) => field !== undefined);
    const state = given.map((part) => this.write(part));
    // A function may close over anything, and an instance with no data is used for its identity.
    if (fields.some(([, field]) => typeof field === 'function')) return undefined;
    if (type && !builtin && keys.length + state.length === 0) return undefined;
    const members = this.unordered(fields, ([key, field]) => {
      const name = typeof key === 'symbol' ? this.write(key) : this.text(key);
      return `${name}=${this.write(field)}`;
    });
    return `${builtin ?? ''}${type}(${state})(${this.contents(value, builtin)}){${members}}`;
  }

  /** What a built-in type holds apart from its properties. */
  private contents(value: Fields, builtin: Builtin | undefined): string {
    if (builtin === 'array') return String(value.length);
    if (builtin === 'date') return String(Date.prototype.getTime.call(value));
    if (builtin === 'boxed') return this.write(value.valueOf());
    if (builtin === undefined) return '';
    return this.unordered(value as unknown as Iterable<unknown>, (item) => this.write(item));
  }

  /** Sorts the items by their text, and their parts with them. */
  private unordered<T>(items: Iterable<T>, write: (item: T) => string): string {
    const start = this.parts.length;
    const written = Array.from(items, (item) => [write(item), this.parts.splice(start)] as const);
    written.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
    for (const [, parts] of written) for (const part of parts) this.parts.push(part);
    return written.map(([text]) => text).join();
  }
}

/** A value with a cycle, a throwing getter or too many parts is its own key, as a primitive is. */
export function fingerprintOf(value: unknown): Fingerprint {
  if (typeof value === 'string') return { key: `"${value}`, parts: [] };
  try {
    const writer = new Writer();
    const key = isObject(value) ? writer.write(value) : '@';
    if (key[0] !== '@') return { key, parts: writer.parts };
  } catch {
    // The error may quote the value, so it goes nowhere.
  }
  return { key: value, parts: [] };
}
