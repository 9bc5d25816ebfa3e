// A class's own `toJSON` can turn a marked value into anything, such as a part of a URL, and no
// comparison would find it there. So it runs on a view: a copy of the record with a stand-in text for
// each marked value. A stand-in that comes back whole is the value again, in a container.
import { SECRET } from '../core.js';
import { columnsKeyOf, columnsOf, layoutOf } from '../models/index.js';
import { builtinOf, defineHidden, isPlainObject, stored, tryRead } from '../values/objects.js';
import { isTextRefusal } from '../values/placeholder.js';
import {
  type Fields,
  type ClassId,
  isContainer,
  isObject,
  open,
  redactedView,
  SEALED,
  VALUE,
} from '../values/protocol.js';
import { carrying, Copies } from './copies.js';
import { heldPart } from './held-part.js';
import { LEFT_OUT, mapped, read, withChanges } from './fields.js';
import { callOwn, ownMethodOf, type Printer, replaceMethod } from './own-methods.js';
import type { PlanFor, RecordPlan } from './plan.js';
import type { Secrecy } from './quotes.js';
import { isData, leadsTo } from './reach.js';
import { StandInTexts } from './stand-in-texts.js';

/**
 * Why a method gave no result on its view:
 * - `state`: it needs what no copy has, a private field or a function that is bound to the record;
 * - `values`: it may have failed for what the view holds in place of the true objects and values;
 * - `own`: the view was plain data and differed in nothing, so the method fails by itself.
 */
export type Failure = 'state' | 'values' | 'own';

export type Attempt =
  | { readonly failure: undefined; readonly result: unknown }
  | { readonly failure: Failure; readonly error: unknown };

/** Nothing lists private fields, so only the words of a runtime or a compiler tell that one was missed. */
const MISSED_PRIVATE = /private|incompatible receiver/i;

/** The views that one call of a `toJSON` or an inspection is given. */
export class Views {
  /** Set if the method called one of the record's own functions, which may be bound to the unmasked record. */
  #refusal: TypeError | undefined;
  /** Whether only plain data has been copied. */
  #isPlain = true;
  readonly #texts = new StandInTexts();
  /** For each view: the unmarked fields that were masked, as they back a marked getter. */
  readonly #backing = new Map<object, Map<string, unknown>>();
  readonly #views = new Map<unknown, unknown>();
  readonly #originals = new Map<unknown, unknown>();
  /** The copies that were made only to keep the method's writes from their originals. */
  readonly #unmarked = new Set<unknown>();
  readonly #planFor: PlanFor;

  constructor(planFor: PlanFor) {
    this.#planFor = planFor;
  }

  /** What a method of `holder` gives for its view, or why the view could not serve. */
  run(holder: object, name: Printer, args: unknown[]): Attempt {
    try {
      const view = this.#link(holder, this.#copyOf(holder as Fields));
      const result = this.#call(holder, view as object, name, args);
      // The method may have caught the refusal.
      if (this.#refusal) throw this.#refusal;
      return { failure: undefined, result: this.#restored(result, new Map()) };
    } catch (error) {
      return { failure: this.#failureOf(error), error };
    }
  }

  #failureOf(error: unknown): Failure {
    if (this.#isPlain) return 'own';
    if (this.#refusal && error === this.#refusal) return 'state';
    return MISSED_PRIVATE.test(String(tryRead(error, 'message'))) ? 'state' : 'values';
  }

  #call(holder: object, view: object, name: Printer, args: unknown[]): unknown {
    const result = callOwn(view, name, args);
    const plan = this.#planFor(holder);
    if (plan === undefined || !isData(result) || this.#texts.isEmpty) return result;
    // What stands under a marked key gets that key's class, so it may come from the true values.
    let real: unknown;
    return mapped(result, (value, key) => {
      // An unmarked field was masked only because a marked getter reads it. Its own value goes back.
      const backing = this.#backing.get(view)?.get(key);
      if (backing !== undefined && JSON.stringify(backing) === JSON.stringify(value))
        return stored(columnsOf(holder) ?? holder, key);
      const mark = plan.marks.get(key);
      const isWhole = isContainer(value) || this.#texts.has(value);
      if (typeof mark !== 'object' || isWhole || value === null) return value;
      if (value === undefined && key in holder && read(view, key) === undefined) return value;
      return carrying(read(Object((real ??= callOwn(holder, name, args))), key), mark);
    });
  }

  #link(original: unknown, view: unknown): unknown {
    this.#views.set(original, view);
    if (view !== original) this.#originals.set(view, original);
    return view;
  }

  /**
   * Data is copied, or the method would write stand-ins into the program's own objects. Any other
   * instance may need its private state, and is its own view unless it leads to a marked record.
   */
  #viewOf(value: unknown, isState = false): unknown {
    if (!isObject(value) || isContainer(value) || value[SEALED] || this.#originals.has(value))
      return value;
    if (this.#views.has(value)) return this.#views.get(value);
    if (leadsTo(value, this.#planFor)) return this.#link(value, this.#copyOf(value));
    const isCopied = isState || isData(value) || /^(?:map|set)$/.test(builtinOf(value) ?? '');
    if (!isCopied && !columnsOf(value)) return this.#link(value, value);
    const copy = this.#copyOf(value);
    this.#unmarked.add(copy);
    return this.#link(value, copy);
  }

  #copyOf(value: Fields): object {
    const builtin = builtinOf(value);
    const source: unknown = value;
    const plan = this.#planFor(value);
    const viewOf = (item: unknown): unknown => this.#viewOf(item);
    const layout = layoutOf(value);
    if (plan || !(isPlainObject(value) || value.constructor === Array)) this.#isPlain = false;
    let copy: object;
    if (builtin === 'map')
      copy = new Map(Array.from(source as Map<unknown, unknown>, ([k, v]) => [k, viewOf(v)]));
    else if (builtin === 'set') copy = new Set(Array.from(source as Set<unknown>, viewOf));
    else copy = builtin === 'array' ? [] : {};
    Object.setPrototypeOf(copy, Object.getPrototypeOf(value));

    for (const key of Reflect.ownKeys(value)) {
      const own = Object.getOwnPropertyDescriptor(value, key)!;
      if (builtin === 'array' && key === 'length') (copy as unknown[]).length = own.value;
      // V8 keeps an error's stack behind a getter that only works on the error itself.
      else if (builtin === 'error' && key === 'stack') defineHidden(copy, key, value.stack);
      else if (isObject(own.value)) this.#defineLazily(copy, key, own, key === layout?.sign);
      else if (typeof own.value === 'function' && plan)
        Object.defineProperty(copy, key, { ...own, value: this.#refusing(own.value) });
      else Object.defineProperty(copy, key, { ...own, configurable: true });
    }
    if (plan !== undefined) this.#mask(value, plan, copy as Fields);
    return copy;
  }

  /** Entities link to one another, so only what the method reads is copied. */
  #defineLazily(copy: object, key: PropertyKey, own: PropertyDescriptor, isState: boolean): void {
    const settle = (value: unknown): unknown => {
      Object.defineProperty(copy, key, { ...own, value, writable: true, configurable: true });
      return value;
    };
    const get = (): unknown => settle(this.#viewOf(own.value, isState));
    Object.defineProperty(copy, key, {
      get,
      set: settle,
      enumerable: own.enumerable,
      configurable: true,
    });
  }

  #refusing(method: unknown): unknown {
    return this.#link(method, (): never => {
      throw (this.#refusal ??= new TypeError());
    });
  }

  /** Puts a stand-in wherever `view` still has a marked value of `record`. */
  #mask(record: Fields, plan: RecordPlan, view: Fields): void {
    const columns = columnsOf(record);
    const holder = columns ?? record;
    const getters = plan.accessors.filter((key) => !(key in (columns ?? {})));
    const behindGetters = new Copies(record, plan, getters, false, this.#standIn);
    const changes = new Map<string, unknown>();
    for (const key of Object.keys(holder)) {
      const own = Object.getOwnPropertyDescriptor(holder, key)!;
      const mark = plan.marks.get(key) ?? (plan.hidesUnmarked ? 'hidden' : undefined);
      if (typeof own.value === 'function' || (own.get && !mark)) continue;
      let value = own.get ? read(holder, key) : own.value;
      const given = value;
      if (isContainer(value) && plan.marks.get(key) !== 'hidden') value = this.#sealed(value);
      else if (mark === undefined) value = behindGetters.marked(key, value, false);
      else if (mark !== 'shown') value = this.#standIn(value, mark);
      if (!Object.is(value, given)) changes.set(key, this.#viewOf(value));
    }
    const backing = [...changes].filter(([key, value]) => {
      return !plan.marks.has(key) && !plan.hidesUnmarked && !isContainer(value);
    });
    this.#backing.set(view, new Map(backing));
    for (const [path, mark] of plan.marks) {
      const [key = '', ...rest] = path.split('.');
      if (mark === 'shown' || rest.length === 0 || !(key in holder)) continue;
      changes.set(key, this.#maskedAt(changes.get(key) ?? holder[key], rest, mark));
    }
    if (columns) {
      const { columnsKey, shadowKeys = [] } = layoutOf(record)!;
      view[columnsKey] = this.#copyOf(withChanges(columns, changes) as Fields);
      for (const key of shadowKeys) {
        const shadow = mapped(record[key] as object, (value, name) => changes.get(name) ?? value);
        view[key] = this.#copyOf(shadow as Fields);
      }
    }

    const define = (key: string, value: unknown): void => {
      const enumerable = Object.prototype.propertyIsEnumerable.call(record, key);
      Object.defineProperty(view, key, { value, enumerable, writable: true, configurable: true });
    };
    if (!columns) for (const [key, value] of changes) define(key, value);
    for (const [key, mark] of plan.marks) {
      const isMasked = changes.has(key) || !(key in record);
      // A getter that is marked as shown is trusted with the true values.
      if (!isMasked && (mark !== 'shown' || getters.includes(key)))
        define(key, mark === 'shown' ? read(record, key) : this.#standIn(read(record, key), mark));
    }
    this.#passCalls(record, view);
  }

  /** Another object's `toJSON` may call those of the records that it holds. */
  #passCalls(record: Fields, view: Fields): void {
    const ownView = record[redactedView];
    if (typeof ownView === 'function') defineHidden(view, redactedView, ownView.bind(record));
    else if (!Object.hasOwn(record, 'toJSON') && ownMethodOf(record, 'toJSON')) {
      replaceMethod(view, 'toJSON', (_, args) => {
        try {
          return this.#call(record, view, 'toJSON', args);
        } catch (error) {
          if (isTextRefusal(error)) throw error;
          const held = heldPart(record, callOwn(record, 'toJSON', args), this.#planFor);
          return held === LEFT_OUT ? {} : held;
        }
      });
      Object.defineProperty(view, 'toJSON', { enumerable: false });
    }
  }

  #maskedAt(holder: unknown, path: readonly string[], mark: Secrecy): unknown {
    const [key, ...rest] = path;
    if (key === undefined) return this.#standIn(holder, mark);
    if (Array.isArray(holder))
      return Array.from(holder, (item) => this.#maskedAt(item, path, mark));
    if (!isObject(holder) || isContainer(holder)) return holder;
    const masked = (fields: object): object =>
      mapped(fields, (value, name) => (name === key ? this.#maskedAt(value, rest, mark) : value));
    const columns = columnsOf(holder);
    return this.#viewOf(
      columns
        ? withChanges(holder, new Map([[columnsKeyOf(holder)!, masked(columns)]]))
        : masked(holder),
    );
  }

  readonly #standIn = (value: unknown, mark: Secrecy): unknown => {
    if (value === undefined || value === null || this.#texts.has(value)) return value;
    if (isContainer(value) && mark !== 'hidden') return this.#sealed(value);
    return this.#texts.add(carrying(value, mark), mark === 'hidden' ? SECRET : mark);
  };

  /** A container whose `declassify()` gives a stand-in. */
  #sealed(container: { readonly dataClass: ClassId }): unknown {
    const text = this.#texts.add(container, container.dataClass);
    const sealed = withChanges(container, new Map([[VALUE as never, () => text]]));
    this.#originals.set(sealed, container);
    return sealed;
  }

  /** Whether the method wrote to a copy, or to a copy in it. */
  #isChanged(copy: Fields, seen: Set<unknown>): boolean {
    if (seen.has(copy)) return false;
    seen.add(copy);
    const original = this.#originals.get(copy) as Fields;
    const differs = (now: unknown, before: unknown): boolean =>
      !Object.is(this.#originals.get(now) ?? now, before) ||
      (this.#unmarked.has(now) && this.#isChanged(now as Fields, seen));
    if (copy instanceof Map || copy instanceof Set) {
      const before = [...(original as unknown as Set<unknown>).values()];
      return (
        copy.size !== before.length ||
        [...copy.values()].some((item, at) => differs(item, before[at]))
      );
    }
    const keys = Object.keys(copy);
    if (keys.length !== Object.keys(original).length) return true;
    return keys.some((key) => {
      const own = Object.getOwnPropertyDescriptor(copy, key)!;
      return 'value' in own && differs(own.value, stored(original, key));
    });
  }

  /** Reads the fields of a copy that were not read yet, which makes them plain fields. */
  #settle(copy: Fields): void {
    const original = this.#originals.get(copy) as Fields;
    for (const key of Object.keys(copy)) if (isObject(stored(original, key))) read(copy, key);
  }

  #restored(part: unknown, seen: Map<unknown, unknown>): unknown {
    if (this.#unmarked.has(part) && this.#isChanged(part as Fields, new Set()))
      this.#settle(part as Fields);
    else if (this.#originals.has(part)) return this.#originals.get(part);
    if (isContainer(part)) return this.#texts.valueOf(open(part)) ?? part;
    if (typeof part === 'string') return this.#texts.valueOf(part) ?? this.#texts.unnumbered(part);
    // An object that is its own view holds no stand-in.
    if (!isObject(part) || this.#views.has(part)) return part;
    // The method spread a stand-in, which it took for an object.
    if (this.#texts.isSpreadIn(part)) throw new RangeError();
    if (!/^(?:array|map|error|)$/.test(builtinOf(part) ?? '')) return part;
    if (!seen.has(part)) {
      seen.set(part, part);
      seen.set(
        part,
        mapped(part, (value) => this.#restored(value, seen)),
      );
    }
    return seen.get(part);
  }
}
