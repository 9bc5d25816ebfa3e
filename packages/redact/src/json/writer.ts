// Redacts while it writes JSON, with no copy in between. It takes only the cases that most records
// are made of and hands the rest to a walk. A property test holds it equal to that walk alone.
import {
  type DataClass,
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
import type { Trail } from '../record/limits.js';
import type { Place } from '../record/paths.js';
import { SAFE } from '../record/safe.js';
import { type Fields, UNCLASSIFIED, type Walk } from '../record/walk.js';
import type { Rules } from '../rules.js';
import { Before, type Key } from './keys.js';
import { escaped } from './quote.js';

const { hasOwnProperty, toString } = Object.prototype;
const FAILED = `"${REDACTION_FAILED}"`;

/** A value that no rule can apply to but those of its fields. */
function isOrdinary(value: Fields, type: unknown): boolean {
  if (value[redactedView] !== undefined) return false;
  return (
    type === Object ||
    (value[SAFE] === undefined &&
      value[SEALED] === undefined &&
      toString.call(value) === '[object Object]' &&
      !(value instanceof Error))
  );
}

/** Writes one record. `undefined` stands for a value that JSON leaves out. */
export class JsonWriter {
  /** Set where `JSON.stringify` refused what the walk gave, as it does a bigint. */
  isIncomplete = false;
  private readonly rules: Rules;
  private readonly trail: Trail;

  constructor(private readonly walk: Walk) {
    this.rules = walk.rules;
    this.trail = walk.trail;
  }

  /** The JSON of `walk.visit(value, place, name)`. `key` is the nearest key above the value. */
  write(value: unknown, place: Place, key: Key, name: string | number): string | undefined {
    const { trail } = this;
    if (trail.remaining <= 0) return this.delegate(value, place, name);
    const depth = trail.ancestors.length;
    const remaining = --trail.remaining;
    try {
      const text = this.text(value, place, place.dataClass);
      if (text !== undefined) return `"${escaped(text)}"`;
      const json = place.dataClass === undefined ? this.other(value, place, key) : undefined;
      if (json !== undefined) return json;
    } catch {
      trail.ancestors.length = depth;
      return FAILED;
    }
    trail.remaining = remaining + 1;
    return this.delegate(value, place, name);
  }

  /** The string that a string or a container of one becomes. */
  private text(value: unknown, place: Place, dataClass: DataClass | undefined): string | undefined {
    if (typeof value === 'string') {
      if (dataClass === undefined && !place.strict) return value;
      return this.rules.redactValue(value, dataClass ?? UNCLASSIFIED);
    }
    if (!isContainer(value)) return undefined;
    const inner = open(value);
    return isObject(inner) ? undefined : this.rules.redactValue(inner, value.dataClass);
  }

  /** The JSON of any other common value, or `undefined` to leave it to the walk. */
  private other(value: unknown, place: Place, key: Key): string | undefined {
    if (typeof value === 'number') {
      if (place.strict) return `"${escaped(this.rules.redactValue(value, UNCLASSIFIED))}"`;
      return Number.isFinite(value) ? `${value}` : 'null';
    }
    if (typeof value === 'boolean') return value ? 'true' : 'false';
    if (value === null) return 'null';
    if (!isObject(value) || this.trail.refusal(value) !== undefined) return undefined;

    const type = value.constructor;
    const plan = planOf(value);
    if (plan === undefined && value.toJSON !== undefined) return undefined;
    const isArray = type === Array && Array.isArray(value);
    if (!isOrdinary(value, isArray ? Object : type)) return undefined;

    const { ancestors } = this.trail;
    ancestors.push(value);
    const json = isArray
      ? this.items(value, place, key)
      : plan === undefined
        ? this.fields(value, place, key)
        : this.record(value, place, key, plan);
    ancestors.pop();
    return json;
  }

  private items(items: unknown[], place: Place, key: Key): string {
    let json = '[';
    for (let i = 0; i < items.length; i++) {
      const isLast = this.trail.remaining <= 0;
      const item = this.write(items[i], place.step(i), key, i) ?? 'null';
      json += i === 0 ? item : `,${item}`;
      if (isLast) break;
    }
    return `${json}]`;
  }

  private fields(holder: Fields, place: Place, owner: Key): string {
    const { trail } = this;
    const { keys } = this.rules;
    let json = '';
    let before = Before.Nothing;
    let key: Key | undefined;
    for (const name in holder) {
      if (!hasOwnProperty.call(holder, name)) continue;
      key = keys.find(name, key, owner);
      const isLast = trail.remaining <= 0;
      let value: unknown;
      try {
        value = holder[name];
      } catch {
        json += key.leads[before]! + this.failure();
        before = Before.Value;
        if (isLast) break;
        continue;
      }
      if (typeof value === 'string' && place.isFree && !isLast) {
        trail.remaining--;
        json = json + key.leads[before + 1]! + escaped(value);
        before = Before.OpenString;
        continue;
      }
      const field = this.member(holder, key, value, place);
      if (field !== undefined) {
        json = json + key.leads[before]! + field;
        before = Before.Value;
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
      const field = this.field(holder, key, place, plan);
      if (field !== undefined)
        json += key.leads[json === '' ? Before.Nothing : Before.Value] + field;
      if (isLast) break;
    }
    return json === '' ? '{}' : `${json}}`;
  }

  private field(holder: Fields, key: Key, place: Place, plan: RecordPlan): string | undefined {
    let value: unknown;
    try {
      value = holder[key.name];
    } catch {
      return this.failure();
    }
    if (key.name !== 'stack' && !plan.marks.has(key.name))
      return this.write(value, key.step(place), key, key.name);
    return this.encode(this.walk.member(holder, key.name, value, place, plan), key.name);
  }

  /** The JSON of `walk.member(holder, key.name, value, place)`, for a holder with no marks. */
  member(
    holder: Fields,
    key: Key,
    value: unknown,
    place: Place,
    name = key.name,
  ): string | undefined {
    if (place.isFree) return this.write(value, place, key, name);
    if (key.name !== 'stack' || typeof value !== 'string')
      return this.write(value, key.step(place), key, name);
    return this.encode(this.walk.member(holder, key.name, value, place), name);
  }

  /** For a field whose getter threw. */
  failure(): string {
    this.trail.remaining--;
    return FAILED;
  }

  private delegate(value: unknown, place: Place, name: string | number): string | undefined {
    const key = String(name);
    return this.encode(this.walk.visit(value, place, key), key);
  }

  private encode(shown: unknown, name: string): string | undefined {
    if (typeof shown === 'string') return `"${escaped(shown)}"`;
    try {
      if (!isObject(shown) || typeof shown.toJSON !== 'function') return JSON.stringify(shown);
      // In a holder, so that `toJSON` is told its key.
      return (
        JSON.stringify({ [name]: shown }).slice(JSON.stringify(name).length + 2, -1) || undefined
      );
    } catch {
      this.isIncomplete = true;
      return FAILED;
    }
  }
}
