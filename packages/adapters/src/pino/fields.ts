import { REDACTION_FAILED, setField } from '@blackbar/classify';
import { type Fields, JsonScrubWalk, type Rules, type ScrubWalk } from '@blackbar/redact';
import type { Serializer } from './internals.js';
import { serialize } from './serialized.js';

/** The record's own place among the ancestors. It is a stand-in, as pino starts anew at each field. */
const RECORD = {};

/** A walk for one line's fields. */
export function startWalk(rules: Rules): ScrubWalk {
  const walk = new JsonScrubWalk(rules);
  walk.trail.ancestors.push(RECORD);
  walk.trail.remaining--;
  return walk;
}

/** One top-level field, serialized and redacted. It stays itself where nothing in it is to redact. */
export function redactField(
  { rules, trail }: ScrubWalk,
  record: Fields,
  key: string,
  value: unknown,
  serializer: Serializer | undefined,
): unknown {
  const { root } = rules;
  const walk = new JsonScrubWalk(rules, trail);
  if (value === undefined) return undefined;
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
  const walk = startWalk(rules);
  const copy: Fields = {};
  for (const key of Object.keys(record ?? {})) {
    const isLast = walk.trail.remaining <= 0;
    try {
      setField(copy, key, redactField(walk, record, key, record[key], serializerFor(key)));
    } catch {
      walk.trail.remaining--;
      setField(copy, key, REDACTION_FAILED);
    }
    if (isLast && copy[key] !== undefined) break;
  }
  return copy;
}
