import { REDACTION_FAILED, setField } from '@blackbar/classify';
import { type Fields, JsonScrubWalk, type Rules, Trail } from '@blackbar/redact';
import type { Serializer } from './internals.js';
import { serialize } from './serialized.js';

/** The record's own place among the ancestors. It is a stand-in, as pino starts anew at each field. */
const RECORD = {};

/** Counts the record itself against the limits. */
export function enterRecord(trail: Trail): Trail {
  trail.ancestors.push(RECORD);
  trail.remaining--;
  return trail;
}

/** One top-level field, serialized and redacted. It stays itself where nothing in it is to redact. */
export function redactField(
  rules: Rules,
  trail: Trail,
  record: Fields,
  key: string,
  value: unknown,
  serializer: Serializer | undefined,
): unknown {
  const { root } = rules;
  if (value === undefined) return undefined;
  const walk = new JsonScrubWalk(rules, trail);
  if (serializer !== undefined) return serialize(walk, serializer, value, root.step(key));
  const isStack = key === 'stack' && typeof value === 'string';
  const shown = isStack ? walk.member(record, key, value, root) : walk.visit(value, root.step(key));
  return walk.changes === 0 ? value : shown;
}

/** A copy of a record or of bindings, ready for pino to write with no serializers. */
export function redactFields(
  record: Fields,
  rules: Rules,
  serializerFor: (key: string) => Serializer | undefined,
): Fields {
  const trail = enterRecord(new Trail(rules.limits));
  const copy: Fields = {};
  for (const key of Object.keys(record ?? {})) {
    const isLast = trail.remaining <= 0;
    try {
      setField(copy, key, redactField(rules, trail, record, key, record[key], serializerFor(key)));
    } catch {
      trail.remaining--;
      setField(copy, key, REDACTION_FAILED);
    }
    if (isLast && copy[key] !== undefined) break;
  }
  return copy;
}
