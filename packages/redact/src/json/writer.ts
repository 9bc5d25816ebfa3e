// Redacts while it writes JSON, with no copy in between. It takes only the cases that most records
// are made of and hands the rest to a walk. A property test holds it equal to that walk alone.
import {
  isContainer,
  isObject,
  open,
  planOf,
  type RecordPlan,
  redactedView,
  REDACTION_FAILED,
  SEALED,
  shownKeysOf,
} from '@blackbar/classify';
import { Trail } from '../record/limits.js';
import type { Place } from '../record/paths.js';
import { SAFE } from '../record/safe.js';
import { type Fields, UNCLASSIFIED, type Walk } from '../record/walk.js';
import type { Rules } from '../rules.js';
import { Before, type Key } from './keys.js';
import { escaped } from './quote.js';

const { hasOwnProperty, toString } = Object.prototype;
const FAILED = `"${REDACTION_FAILED}"`;

/** An instance that no rule can apply to but those of its fields. */
function isOrdinary(value: Fields): boolean {
  return (
    value[SAFE] === undefined &&
    value[SEALED] === undefined &&
    toString.call(value) === '[object Object]' &&
    !(value instanceof Error)
  );
}

/**
 * Writes one record. Its methods return a value's JSON, or `undefined` where JSON leaves it out.
 * A string comes with no quotes, which the caller merges into the text around it: see `quotes`.
 */
export class JsonWriter {
  readonly trail: Trail;
  /** 1 where the last result is a string that lacks its quotes, and otherwise 0. */
  quotes = 0;
  /** Set at a cycle or a bigint, for which a library may have forms of its own. */
  isIrregular = false;

  constructor(
    private readonly rules: Rules,
    private readonly Walker: new (rules: Rules, trail: Trail) => Walk,
  ) {
    this.trail = new Trail(rules.limits);
  }

  /** The whole JSON of `walk.visit(value, place, name)`. `key` is the nearest key above the value. */
  write(value: unknown, place: Place, key: Key, name: string | number): string {
    const json = this.value(value, place, key, name);
    return json === undefined ? 'null' : this.quotes === 1 ? `"${json}"` : json;
  }

  /** `walk.member(holder, key.name, value, place)`, for a holder with no marks. */
  member(holder: Fields, key: Key, value: unknown, place: Place, name: string): string | undefined {
    if (place.isFree) return this.value(value, place, key, name);
    if (key.name !== 'stack' || typeof value !== 'string')
      return this.value(value, key.step(place), key, name);
    const walk = this.newWalk();
    return this.encode(walk, walk.member(holder, key.name, value, place), name);
  }

  /** For a field whose getter threw. */
  failure(): string {
    this.trail.remaining--;
    this.quotes = 0;
    return FAILED;
  }

  // Small, so that the compiler puts it into each loop.
  private value(value: unknown, place: Place, key: Key, name: string | number): string | undefined {
    if (place.showsLeaves && this.trail.remaining > 0) {
      if (typeof value === 'string') {
        this.trail.remaining--;
        this.quotes = 1;
        return escaped(value);
      }
      if (typeof value === 'number' || typeof value === 'boolean') {
        this.trail.remaining--;
        this.quotes = 0;
        return typeof value === 'boolean'
          ? value
            ? 'true'
            : 'false'
          : Number.isFinite(value)
            ? '' + value
            : 'null';
      }
    }
    return this.guarded(value, place, key, name);
  }

  private guarded(
    value: unknown,
    place: Place,
    key: Key,
    name: string | number,
  ): string | undefined {
    const { trail } = this;
    const depth = trail.ancestors.length;
    if (trail.remaining-- > 0) {
      try {
        const json = isObject(value) ? this.object(value, place, key) : this.leaf(value, place);
        if (json !== undefined) return json;
      } catch {
        trail.ancestors.length = depth;
        this.quotes = 0;
        return FAILED;
      }
    }
    trail.remaining++;
    const walk = this.newWalk();
    return this.encode(walk, walk.visit(value, place, String(name)), String(name));
  }

  /** This and `object` return `undefined` to leave a value to the walk. */
  private leaf(value: unknown, { dataClass }: Place): string | undefined {
    if (typeof value === 'string' || typeof value === 'number') {
      this.quotes = 1;
      return this.rules.redactToJson('' + value, dataClass ?? UNCLASSIFIED);
    }
    this.quotes = 0;
    return dataClass === undefined && (value === null || typeof value === 'boolean')
      ? `${value}`
      : undefined;
  }

  private object(value: Fields, place: Place, key: Key): string | undefined {
    // Containers and marked records have classes of their own, so a plain object needs no more checks.
    const type = value.constructor;
    const isArray = type === Array && Array.isArray(value);
    let plan: RecordPlan | undefined;
    if (type !== Object && !isArray) {
      if (isContainer(value)) {
        const inner = open(value);
        this.quotes = 1;
        return typeof inner === 'string'
          ? this.rules.redactToJson(inner, value.dataClass)
          : undefined;
      }
      if (!isOrdinary(value)) return undefined;
      plan = planOf(value);
    }
    const hasOwnForm =
      value[redactedView] !== undefined || (plan === undefined && value.toJSON !== undefined);
    if (hasOwnForm || place.dataClass !== undefined || this.trail.refusal(value) !== undefined)
      return undefined;

    const { ancestors } = this.trail;
    ancestors.push(value);
    const json = isArray
      ? this.items(value, place, key)
      : plan === undefined
        ? this.fields(value, place, key)
        : this.record(value, place, key, plan);
    ancestors.pop();
    this.quotes = 0;
    return json;
  }

  private items(items: unknown[], place: Place, key: Key): string {
    let json = '[';
    for (let i = 0; i < items.length; i++) {
      const isLast = this.trail.remaining <= 0;
      const item = this.write(items[i], place.step(i), key, i);
      json += i === 0 ? item : ',' + item;
      if (isLast) break;
    }
    return json + ']';
  }

  private fields(holder: Fields, place: Place, owner: Key): string {
    const { keys } = this.rules;
    let json = '';
    let before = Before.Nothing;
    let key: Key | undefined;
    for (const name in holder) {
      if (!hasOwnProperty.call(holder, name)) continue;
      key = keys.find(name, key, owner);
      const isLast = this.trail.remaining <= 0;
      let field: string | undefined;
      try {
        field = this.member(holder, key, holder[name], place, name);
      } catch {
        field = this.failure();
      }
      if (field !== undefined) {
        json = json + key.leads[before + this.quotes]! + field;
        before = this.quotes === 1 ? Before.OpenString : Before.Value;
      }
      if (isLast) break;
    }
    return json + (before === Before.Value ? '}' : before === Before.Nothing ? '{}' : '"}');
  }

  private record(holder: Fields, place: Place, owner: Key, plan: RecordPlan): string {
    let json = '';
    let key: Key | undefined;
    for (const name of shownKeysOf(holder, plan)) {
      key = this.rules.keys.find(name, key, owner);
      const isLast = this.trail.remaining <= 0;
      let field: string | undefined;
      try {
        const walk = name === 'stack' || plan.marks.has(name) ? this.newWalk() : undefined;
        field = walk
          ? this.encode(walk, walk.field(holder, name, place, plan), name)
          : this.value(holder[name], key.step(place), key, name);
      } catch {
        field = this.failure();
      }
      if (field !== undefined) {
        json +=
          key.leads[json === '' ? Before.Nothing : Before.Value] +
          (this.quotes === 1 ? `"${field}"` : field);
      }
      if (isLast) break;
    }
    return json === '' ? '{}' : json + '}';
  }

  private newWalk(): Walk {
    return new this.Walker(this.rules, this.trail);
  }

  private encode(walk: Walk, shown: unknown, name: string): string | undefined {
    if (walk.cycles > 0) this.isIrregular = true;
    this.quotes = typeof shown === 'string' ? 1 : 0;
    if (typeof shown === 'string') return escaped(shown);
    try {
      if (!isObject(shown) || typeof shown.toJSON !== 'function') return JSON.stringify(shown);
      // In a holder, so that `toJSON` is told its key.
      return (
        JSON.stringify({ [name]: shown }).slice(JSON.stringify(name).length + 2, -1) || undefined
      );
    } catch {
      this.isIrregular = true;
      return FAILED;
    }
  }
}
