// Writes a line's fields as pino would write those of `redactFields`, with no copy in between.
// A property test holds the two equal.
import {
  Before,
  type Fields,
  JsonScrubWalk,
  JsonWriter,
  type Key,
  type Rules,
} from '@blackbar/redact';
import { enterRecord, redactField } from './fields.js';
import type { Serializer } from './internals.js';

const { hasOwnProperty } = Object.prototype;

/** `,"key":value` for each field. `stringify` is pino's, which has forms for cycles and bigints. */
export function writeFields(
  record: Fields,
  rules: Rules,
  serializers: Record<string, Serializer | undefined>,
  errorKey: string,
  stringify: (value: unknown) => string | undefined,
): string {
  const { keys, root } = rules;
  const writer = new JsonWriter(rules, JsonScrubWalk);
  const trail = enterRecord(writer.trail);
  let json = '';
  let before = Before.Value;
  let key: Key | undefined;
  for (const name in record) {
    if (!hasOwnProperty.call(record, name)) continue;
    key = keys.find(name, key, keys.root);
    const { remaining } = trail;
    let field: string | undefined;
    try {
      const value = record[name];
      if (value === undefined) continue;
      const serializer = serializers[name] ?? (name === errorKey ? serializers.err : undefined);
      if (serializer === undefined) field = writer.member(record, key, value, root, '');
      if (serializer !== undefined || writer.isIrregular) {
        writer.isIrregular = false;
        writer.quotes = 0;
        trail.remaining = remaining;
        field = stringify(redactField(rules, trail, record, name, value, serializer));
      }
    } catch {
      field = writer.failure();
    }
    if (field === undefined) continue;
    json = json + key.leads[before + writer.quotes]! + field;
    before = writer.quotes === 1 ? Before.OpenString : Before.Value;
    if (remaining <= 0) break;
  }
  return before === Before.OpenString ? json + '"' : json;
}
