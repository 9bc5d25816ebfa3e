import {
  builtinOf,
  bytesOf,
  hasToJson,
  type RecordPlan,
  setField,
  tagOf,
  typeNameOf,
} from '@blackbar/classify';
import type { Place } from './paths.js';
import { type Fields, Walk } from './walk.js';

function withoutPassword(url: URL): string {
  const copy = new URL(url.href);
  copy.password = '';
  return copy.href;
}

/** Turns a value into JSON data, with each built-in type in its documented form. */
export class PlainDataWalk extends Walk {
  /** Where set, it collects the class name of each object made. */
  typeNames: Map<object, string> | undefined;

  protected primitive(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    return typeof value === 'bigint' ? String(value) : value;
  }

  protected object(
    value: Fields,
    place: Place,
    key: string,
    plan: RecordPlan | undefined,
    followToJson: boolean,
  ): unknown {
    const builtin = builtinOf(value);
    const source: unknown = value;
    switch (builtin) {
      case 'date':
        return Date.prototype.toJSON.call(value);
      case 'url':
        return withoutPassword(source as URL);
      case 'bytes':
        return `[${bytesOf(value).length} bytes]`;
      case 'boxed':
        return this.primitive(value.valueOf());
    }
    if (followToJson && plan === undefined && hasToJson(value)) {
      const json: unknown = value.toJSON(key);
      if (json !== value) return this.visit(json, place, key, undefined, false);
    }
    if (builtin === 'array') return this.list(source as unknown[], place);
    if (builtin === 'set') return this.named(value, this.list(source as Set<unknown>, place));
    if (builtin === 'map') {
      const pairs = this.pairs(source as Map<unknown, unknown>, place);
      return this.named(
        value,
        pairs.map((pair) => pair.map((part) => part ?? null)),
      );
    }
    if (tagOf(value) === 'Headers') return this.named(value, [...(source as Headers).keys()]);

    const result: Fields = {};
    for (const name of this.keysOf(value, plan, builtin === 'error')) {
      const isLast = this.isSpent;
      const shown = this.field(value, name, place, plan);
      if (shown !== undefined) setField(result, name, shown);
      if (isLast) break;
    }
    return this.named(value, result);
  }

  private list(items: Iterable<unknown>, place: Place): unknown[] {
    return this.items(items, place).map((item) => item ?? null);
  }

  private named(source: object, result: object): object {
    this.typeNames?.set(result, typeNameOf(source));
    return result;
  }
}
