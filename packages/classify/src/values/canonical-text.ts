// Canonical text is a stored format: tokens are hashes of it. No value's text may ever change.
import { Budget, LimitReached, MAX_VALUES } from './budget.js';
import { builtinOf, bytesOf, hasToJson, isPlainObject, tagOf } from './objects.js';
import { placeholderOf, SECRET_ID } from './placeholder.js';
import {
  type ClassId,
  isContainer,
  isObject,
  open,
  RECORD,
  redactedView,
  SEALED,
} from './protocol.js';
import { dataKeysOf, dataPlanIn, type MarkOf, type Plan, shownKeysOf } from './record-keys.js';

/** The one class whose data a text may hold, and whether that includes what a record hides. */
interface Only extends ClassId {
  readonly keepsHidden: boolean;
}

function noText(): never {
  throw new TypeError('This value has no canonical text.');
}

function toHex(bytes: Uint8Array, budget: Budget): string {
  // Checked ahead, and paid for by the caller like any other text.
  if (bytes.length * 2 > budget.characters) throw new LimitReached();
  const digits = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < digits.length; i++) {
    const digit = (bytes[i >> 1]! >> (i & 1 ? 0 : 4)) & 15;
    digits[i] = digit + (digit < 10 ? 48 : 87);
  }
  const hex = new TextDecoder().decode(digits);
  digits.fill(0);
  return hex;
}

function paidFor(text: string, budget: Budget): string {
  if (!budget.spendText(text.length)) throw new LimitReached();
  return text;
}

/** Dates, bytes and URLs are texts, and a boxed primitive is its primitive. */
function simplify(value: unknown, budget: Budget, only?: Only): unknown {
  while (isContainer(value)) {
    if (only && value.dataClass.id !== only.id) return placeholderOf(value.dataClass);
    value = open(value);
  }
  if (!isObject(value)) return value;
  switch (builtinOf(value)) {
    case 'date':
      return Date.prototype.toISOString.call(value);
    case 'bytes':
      return toHex(bytesOf(value), budget);
    case 'url':
      return value.href;
    case 'boxed':
      return value.valueOf();
    default:
      return value;
  }
}

/** A record's fields, with a placeholder for each that is hidden or has a class other than `only`. */
function fieldsOfClass(record: Record<string, unknown>, plan: Plan, only: Only): typeof record {
  const standIn = only.keepsHidden ? record : (plan.standIn?.(record, 'json', '') ?? record);
  const source = isObject(standIn) && standIn[RECORD] ? standIn : {};
  const shown = new Set(
    shownKeysOf(source, plan, source === record ? undefined : Object.keys(source)),
  );
  const entries = dataKeysOf(record, plan).map((key) => {
    if (!only.keepsHidden && !shown.has(key)) return [key, placeholderOf(SECRET_ID)];
    const [field, mark] = [source[key], plan.marks.get(key)];
    const isOther = typeof mark === 'object' && mark.id !== only.id;
    return [
      key,
      isOther && field !== undefined && !isContainer(field) ? placeholderOf(mark) : field,
    ];
  });
  return Object.fromEntries(entries);
}

/** Marks that only change logs leave a text as it is, unless a redactor could show what they withhold. */
function needsStandIn(plan: Plan, { id, keepsHidden }: Only): boolean {
  const isOther = (mark: MarkOf<ClassId>): boolean => typeof mark === 'object' && mark.id !== id;
  return !dataPlanIn(plan) && (!keepsHidden || [...plan.marks.values()].some(isOther));
}

/** Writes RFC 8785 JSON. For strings and finite numbers, that is what `JSON.stringify` gives. */
class CanonicalJson {
  private readonly ancestors = new Set<object>();

  constructor(
    private readonly budget: Budget,
    private readonly only?: Only,
  ) {}

  write(input: unknown, followToJson = true): string | undefined {
    const { ancestors, budget } = this;
    // The caller has counted the outermost value.
    if (ancestors.size > 0 && --budget.values < 0) throw new LimitReached();
    const value = simplify(input, budget, this.only);
    if (typeof value === 'string' || typeof value === 'bigint')
      return JSON.stringify(paidFor(String(value), budget));
    if (typeof value === 'function' || typeof value === 'symbol') noText();
    if (typeof value === 'number' && !Number.isFinite(value)) noText();
    if (!isObject(value)) return JSON.stringify(value);

    if (ancestors.has(value) || value[SEALED]) noText();
    if (ancestors.size >= budget.depth) throw new LimitReached();
    ancestors.add(value);
    const text = this.object(value, followToJson);
    ancestors.delete(value);
    return text;
  }

  private object(value: Record<PropertyKey, unknown>, followToJson: boolean): string | undefined {
    const builtin = builtinOf(value);
    const { only } = this;
    const plan = value[RECORD] as Plan | undefined;
    if (only?.keepsHidden === false && typeof value[redactedView] === 'function') {
      const view: unknown = value[redactedView]();
      if (view !== value) return this.write(view);
    }
    if (only && plan?.standIn && needsStandIn(plan, only)) {
      const standIn = plan.standIn(value, 'json', '');
      if (standIn !== value) return this.write(standIn, false);
    }
    if (followToJson && !dataPlanIn(plan) && hasToJson(value)) {
      const json: unknown = value.toJSON('');
      if (json !== value) return this.write(json, false);
    }
    if (builtin === 'array' || builtin === 'set' || builtin === 'map') {
      const items = Array.from(
        value as unknown as Iterable<unknown>,
        (item) => this.write(item) ?? 'null',
      );
      return `[${builtin === 'array' ? items : items.sort()}]`;
    }

    const keys = dataKeysOf(value);
    // Such an object keeps its state where keys do not reach, so all of its kind would look alike.
    const isOpaque =
      builtin === 'error' ||
      tagOf(value) !== 'Object' ||
      (keys.length === 0 && !isPlainObject(value));
    if (isOpaque) noText();
    // Listing the keys is work too, although a failure may keep their values from being counted.
    if (keys.length > this.budget.values) {
      this.budget.values = -1;
      throw new LimitReached();
    }
    const fields = only && plan ? fieldsOfClass(value, plan, only) : value;
    const members = keys.sort().flatMap((key) => {
      const text = this.write(fields[key]);
      return text === undefined ? [] : `${JSON.stringify(paidFor(key, this.budget))}:${text}`;
    });
    return `{${members}}`;
  }
}

/**
 * The text by which a value is redacted. Throws for a function, a cycle or an opaque instance, and
 * past the budget. Depth counts from the value, so it has one token wherever it stands.
 */
export function canonicalText(
  input: unknown,
  budget = new Budget(MAX_VALUES, Infinity),
  only?: Only,
): string {
  const value = simplify(input, budget, only);
  if (typeof value === 'function') noText();
  if (!isObject(value)) return paidFor(String(value), budget);
  return new CanonicalJson(budget, only).write(value) ?? noText();
}
