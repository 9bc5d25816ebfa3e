import { isObject, setField } from '@blackbar/classify';
import { type Fields, JsonText, type KeyStep, type Place, type Walk } from '@blackbar/engine';
import type { Serializer } from './internals.js';
import type { Printer } from './printer.js';
import { isOrdinary, redactSerialized, type Serialized, serialized } from './serialized.js';

const { hasOwnProperty } = Object.prototype;

export type SerializerFor = (key: string) => Serializer | undefined;

/** One top-level field, redacted. It stays itself where nothing in it is to redact. */
function redactField(
  walk: Walk,
  printer: Printer,
  record: Fields,
  key: string,
  value: unknown,
  given: Serialized | undefined,
): unknown {
  const { root } = walk.rules;
  if (given === undefined && !isObject(value)) return walk.member(record, key, value, root);
  const place = root.step(key, value, record);
  return printer.field(walk, () => {
    if (given !== undefined) return redactSerialized(walk, given, place);
    const { result, outcome } = walk.track(() => walk.visit(value, place));
    // pino has its own way to show a cycle.
    return outcome === 'cycle' ? value : result;
  });
}

function serializedOnce(
  walk: Walk,
  serializer: Serializer | undefined,
  value: unknown,
): Serialized | undefined {
  return serializer && walk.once(serializer, value, () => serialized(serializer, value));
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
      const value = walk.read(record, key);
      if (value === undefined || (typeof value === 'function' && !serializerFor(key))) continue;
      const given = serializedOnce(walk, serializerFor(key), value);
      setField(
        copy,
        walk.key(key, root),
        printer.data(redactField(walk, printer, record, key, value, given)),
      );
    } catch {
      setField(copy, walk.key(key, root), walk.failure());
    }
    if (isLast) break;
  }
  return copy;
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
  const { reads } = walk.ledger;
  const writer = new JsonText(walk, json);
  let step: KeyStep<Place> | undefined;
  for (const key in record) {
    if (!hasOwnProperty.call(record, key)) continue;
    const isLast = walk.isSpent(key);
    step = root.steps.after(step, key);
    try {
      const value = reads === undefined ? record[key] : reads.field(record, key);
      if (value === undefined) continue;
      const serializer = serializerFor(key);
      if (typeof value === 'function' && !serializer) continue;
      const given = serializer && serializedOnce(walk, serializer, value);
      const isWritten = given
        ? step.isQuiet && isOrdinary(given) && writer.tryMember(record, step, given.result)
        : writer.tryMember(record, step, value);
      if (!isWritten) {
        const shown = redactField(walk, printer, record, key, value, given);
        writer.writtenMember(step, printer.text(shown));
      }
    } catch {
      writer.writtenMember(step, `"${walk.failure()}"`);
    }
    if (isLast) break;
  }
  return writer.text;
}
