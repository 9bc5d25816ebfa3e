import {
  builtinOf,
  defineHidden,
  INSPECT,
  isPlainObject,
  type RecordPlan,
  REDACTION_FAILED,
  tagOf,
} from '@blackbar/classify';
import { lookAlikeOf } from './look-alike.js';
import type { Place } from './paths.js';
import { type Fields, Walk } from './walk.js';

type Pairs = Iterable<[string, string]>;

/**
 * Redacts a value for another library to print. What holds nothing to redact is returned itself,
 * and the rest is copied with its types, so the library shows and leaves out what it always does.
 */
export class ScrubWalk extends Walk {
  /** Objects with cycles and nothing to redact. A tangled graph, such as a socket, is walked once. */
  private clean: Map<object, { place: Place; result: unknown }> | undefined;

  /** As `visit`, but a cycle stays a cycle where the whole value has nothing to redact. */
  scrub(value: unknown, place: Place = this.rules.root): unknown {
    const before = this.changes;
    const result = this.visit(value, place);
    return this.changes === before ? value : result;
  }

  protected primitive(value: unknown): unknown {
    return value;
  }

  protected object(
    value: Fields,
    place: Place,
    key: string,
    plan: RecordPlan | undefined,
    followToJson: boolean,
  ): unknown {
    const known = this.clean?.get(value);
    if (known?.place === place) {
      if (known.result !== value) this.cycles++;
      return known.result;
    }
    const { changes, cycles } = this;
    const build = this.contents(value, place, key, plan, followToJson);
    if (this.changes !== changes || plan !== undefined) return build();
    if (this.cycles === cycles) return value;
    const result = build();
    (this.clean ??= new Map()).set(value, { place, result });
    return result;
  }

  /** Visits all that `value` holds, and returns the way to make its copy. */
  private contents(
    value: Fields,
    place: Place,
    key: string,
    plan: RecordPlan | undefined,
    followToJson: boolean,
  ): () => unknown {
    const builtin = builtinOf(value);
    const source: unknown = value;
    if (builtin === 'date' || builtin === 'url' || builtin === 'bytes' || builtin === 'boxed')
      return () => value;

    const tag = builtin ?? (value.constructor === Object ? 'Object' : tagOf(value));
    if (tag === 'Headers' || tag === 'URLSearchParams') {
      const pairs = [...(source as Pairs)].map(([name, text]) => [
        name,
        this.visit(text, place.step(name)),
      ]);
      return () => new (value.constructor as new (pairs: unknown) => object)(pairs);
    }
    // A promise, a regular expression or a class's own printing can show more than its keys hold.
    const isUnseen =
      place.strict && builtin === undefined && (!isPlainObject(value) || INSPECT in value);
    if (isUnseen && tag !== 'Object' && Object.keys(value).length === 0 && !('toJSON' in value))
      return this.replace(() => ({}));
    if (isUnseen) this.changes++;

    const items =
      builtin === 'array' || builtin === 'set'
        ? this.items(source as Iterable<unknown>, place)
        : [];
    const pairs = builtin === 'map' ? this.pairs(source as Map<unknown, unknown>, place) : [];
    const keys =
      builtin === 'array'
        ? namedKeysOf(source as unknown[])
        : this.keysOf(value, plan, builtin === 'error');
    const fields = this.fields(value, keys, place, plan);

    // Some libraries print the fields and some the result of `toJSON`, so the copy offers both.
    const hasToJson = plan === undefined && followToJson && typeof value.toJSON === 'function';
    const json = hasToJson ? this.json(value, place, key) : undefined;

    return () => {
      const copy = lookAlikeOf(value, plan !== undefined);
      const target: unknown = copy;
      if (builtin === 'array') Object.assign(copy, items);
      if (builtin === 'set') for (const item of items) Set.prototype.add.call(target, item);
      for (const pair of pairs) Map.prototype.set.apply(target, pair);
      for (const [name, shown] of fields) defineLike(copy, value, name, shown, plan !== undefined);
      if (hasToJson) {
        const toJSON = (): unknown => (json === value ? copy : json);
        if (Object.hasOwn(value, 'toJSON')) defineLike(copy, value, 'toJSON', toJSON, true);
        else defineHidden(copy, 'toJSON', toJSON);
      }
      return copy;
    };
  }

  private fields(
    value: Fields,
    keys: string[],
    place: Place,
    plan: RecordPlan | undefined,
  ): [string | symbol, unknown][] {
    const fields: [string | symbol, unknown][] = [];
    for (const name of keys) {
      const isLast = this.isSpent;
      const shown = this.field(value, name, place, plan);
      // As an arrow function, a record's own printing would read the original and not the copy.
      const isPrinting = typeof shown === 'function' && (name === 'toJSON' || name === 'toString');
      if (plan === undefined || !isPrinting) fields.push([name, shown]);
      if (isLast) return fields;
    }
    // The console prints these too.
    for (const symbol of plan === undefined ? Object.getOwnPropertySymbols(value) : []) {
      const own = Object.getOwnPropertyDescriptor(value, symbol);
      if (own?.enumerable && !(place.strict && symbol === INSPECT))
        fields.push([symbol, this.visit(own.value, place.step(''))]);
    }
    return fields;
  }

  private json(value: Fields, place: Place, key: string): unknown {
    let json: unknown;
    try {
      json = (value.toJSON as (key: string) => unknown)(key);
    } catch {
      return this.replace(REDACTION_FAILED);
    }
    return json === value ? value : this.visit(json, place, key, undefined, false);
  }
}

/** An array's keys besides its indexes, which come first. */
function namedKeysOf(array: unknown[]): string[] {
  const keys = Object.keys(array);
  let start = keys.length;
  while (start > 0 && !/^\d+$/.test(keys[start - 1]!)) start--;
  return keys.slice(start);
}

/** The console prints a getter as `[Getter]`, so it stays one unless `asData`. */
function defineLike(
  copy: object,
  source: object,
  key: string | symbol,
  value: unknown,
  asData: boolean,
): void {
  const own = Object.getOwnPropertyDescriptor(source, key);
  const isOrdinary = own?.enumerable === true && own.get === undefined;
  // Assignment is several times as fast, and does the same where no prototype has the key.
  if (isOrdinary && !(key in copy)) return void ((copy as Fields)[key] = value);
  // An inherited key is an error's name or message, or else a marked accessor.
  const enumerable = own?.enumerable ?? builtinOf(source) !== 'error';
  const isGetter = own?.get !== undefined && enumerable && !asData;
  Object.defineProperty(copy, key, {
    enumerable,
    configurable: true,
    ...(isGetter ? { get: () => value, set: own.set && (() => {}) } : { value, writable: true }),
  });
}
