// Writes a line's fields as pino would write those of `redactFields`, with no copy in between.
// A property test holds the two equal.
import { Before, escaped, type Fields, JsonWriter, type Key, type Rules } from '@blackbar/redact';
import { redactField, startWalk } from './fields.js';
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
  const walk = startWalk(rules);
  const { trail } = walk;
  const writer = new JsonWriter(walk);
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
      if (serializer === undefined && typeof value === 'string' && root.isFree && remaining > 0) {
        trail.remaining--;
        json = json + key.leads[before + 1]! + escaped(value);
        before = Before.OpenString;
        continue;
      }
      const { cycles } = walk;
      if (serializer === undefined) field = writer.member(record, key, value, root, '');
      if (serializer !== undefined || writer.isIncomplete || walk.cycles !== cycles) {
        writer.isIncomplete = false;
        trail.remaining = remaining;
        field = stringify(redactField(walk, record, name, value, serializer));
      }
    } catch {
      field = writer.failure();
    }
    if (field === undefined) continue;
    json = json + key.leads[before]! + field;
    before = Before.Value;
    if (remaining <= 0) break;
  }
  return before === Before.OpenString ? `${json}"` : json;
}
