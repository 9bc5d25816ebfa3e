// Canonical text is a stored format: tokens are hashes of it. No value's text may ever change.
import { builtinOf, bytesOf, hasToJson, isPlainObject, tagOf } from './objects.js';
import { isContainer, isObject, open, RECORD, SEALED } from './protocol.js';
import { dataKeysOf } from './records/plan.js';

/** Stops a value whose shared parts would expand without bound. */
const MAX_VALUES = 1_000_000;

function noText(): never {
  throw new TypeError('This value has no canonical text.');
}

function toHex(bytes: Uint8Array): string {
  let hex = '';
  for (const byte of bytes) hex += (byte < 16 ? '0' : '') + byte.toString(16);
  return hex;
}

/** Dates, bytes and URLs are texts, and a boxed primitive is its primitive. */
function simplify(value: unknown): unknown {
  while (isContainer(value)) value = open(value);
  if (!isObject(value)) return value;
  switch (builtinOf(value)) {
    case 'date':
      return Date.prototype.toISOString.call(value);
    case 'bytes':
      return toHex(bytesOf(value));
    case 'url':
      return value.href;
    case 'boxed':
      return value.valueOf();
    default:
      return value;
  }
}

/** Writes RFC 8785 JSON. For strings and finite numbers, that is what `JSON.stringify` gives. */
class CanonicalJson {
  private readonly ancestors = new Set<object>();
  private remaining = MAX_VALUES;

  write(input: unknown, followToJson = true): string | undefined {
    if (--this.remaining < 0) noText();
    const value = simplify(input);
    if (typeof value === 'bigint') return `"${value}"`;
    if (typeof value === 'function' || typeof value === 'symbol') noText();
    if (typeof value === 'number' && !Number.isFinite(value)) noText();
    if (!isObject(value)) return JSON.stringify(value);

    if (this.ancestors.has(value) || value[SEALED]) noText();
    this.ancestors.add(value);
    const text = this.object(value, followToJson);
    this.ancestors.delete(value);
    return text;
  }

  private object(value: Record<PropertyKey, unknown>, followToJson: boolean): string | undefined {
    const builtin = builtinOf(value);
    const isRecord = value[RECORD] !== undefined;
    if (followToJson && !isRecord && hasToJson(value)) {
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
    const members = keys.sort().flatMap((key) => {
      const text = this.write(value[key]);
      return text === undefined ? [] : `${JSON.stringify(key)}:${text}`;
    });
    return `{${members}}`;
  }
}

/** The text by which a value is redacted. Throws for a function, a cycle or an opaque instance. */
export function canonicalText(input: unknown): string {
  const value = simplify(input);
  if (typeof value === 'function') noText();
  return isObject(value) ? (new CanonicalJson().write(value) ?? noText()) : String(value);
}
