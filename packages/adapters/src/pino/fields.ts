import { isContainer, isObject, redactedView, setField } from '@blackbar/classify';
import { AS_JSON, type Fields, type Rules, Walk } from '@blackbar/engine';
import type { Serializer } from './internals.js';
import { JsonWriter } from './json/writer.js';
import type { Printer } from './printer.js';
import { serialize } from './serialized.js';

const { hasOwnProperty } = Object.prototype;

export type SerializerFor = (key: string) => Serializer | undefined;

/** The record's own place among the ancestors. It is a stand-in, as pino starts anew at each field. */
const RECORD = {};

/** A walk for the fields of one record. */
export function enterRecord(rules: Rules, search?: Walk['search']): Walk {
  const walk = new Walk(rules, AS_JSON, search);
  walk.ancestors.push(RECORD);
  walk.budget.values--;
  return walk;
}

/** One top-level field, serialized and redacted. It stays itself where nothing in it is to redact. */
function redactField(
  walk: Walk,
  printer: Printer,
  record: Fields,
  key: string,
  value: unknown,
  serializer: Serializer | undefined,
): unknown {
  const { root } = walk.rules;
  if (serializer === undefined && !isObject(value)) return walk.member(record, key, value, root);
  const state = root.step(key, value, record);
  if (serializer === undefined) return printer.field(walk, () => walk.scrub(value, state));
  let result: [unknown] | undefined;
  const once: Serializer = (input) => (result ??= [serializer(input)])[0];
  return printer.field(walk, () => serialize(walk, once, value, state));
}

/** A copy of a record or of bindings, ready for pino to write with no serializers. */
export function redactFields(
  walk: Walk,
  record: Fields,
  serializerFor: SerializerFor,
  printer: Printer,
): Fields {
  const { root } = walk.rules;
  const copy: Fields = {};
  for (const key of Object.keys(record ?? {})) {
    const isLast = walk.isSpent(key);
    try {
      const value = record[key];
      if (value === undefined || (typeof value === 'function' && !serializerFor(key))) continue;
      setField(
        copy,
        walk.key(key, root),
        printer.data(redactField(walk, printer, record, key, value, serializerFor(key))),
      );
    } catch {
      setField(copy, walk.key(key, root), walk.failure());
    }
    if (isLast) break;
  }
  return copy;
}

/** pino writes each field by itself, so it tells a `toJSON` there no key. */
function hasOwnJson(value: unknown): boolean {
  return (
    isObject(value) && (value.toJSON ?? value[redactedView]) !== undefined && !isContainer(value)
  );
}

/**
 * Adds `,"key":value` for each field, as pino would write those of `redactFields`. A property test holds
 * the two equal.
 */
export function addFields(
  json: string,
  walk: Walk,
  record: Fields,
  serializerFor: SerializerFor,
  printer: Printer,
): string {
  const { root } = walk.rules;
  const writer = new JsonWriter(walk, json);
  for (const key in record) {
    if (!hasOwnProperty.call(record, key)) continue;
    const isLast = walk.isSpent(key);
    try {
      const value = record[key];
      if (value === undefined) continue;
      const serializer = serializerFor(key);
      if (typeof value === 'function' && serializer === undefined) continue;
      const isPinos = serializer !== undefined || hasOwnJson(value);
      if (isPinos || !writer.tryMember(record, key, value, root))
        writer.writtenMember(
          walk.key(key, root),
          printer.text(redactField(walk, printer, record, key, value, serializer)),
        );
    } catch {
      writer.writtenMember(walk.key(key, root), `"${walk.failure()}"`);
    }
    if (isLast) break;
  }
  return writer.text;
}
