import { defineHidden, isObject, REDACTION_FAILED } from '@blackbar/classify';
import type { Fields, Rules } from '@blackbar/redact';
import { Entry } from '../shared/entry.js';
import { keysIn, pathOf, valueAt } from './template.js';

export interface LogRecord {
  readonly category: readonly string[];
  /** Text and values in turn. */
  readonly message: readonly unknown[];
  readonly rawMessage: unknown;
  readonly properties: Fields;
}

/** On a redacted record, so that a protected sink within another leaves its tokens alone. */
const REDACTED = Symbol.for('blackbar.redactedRecord');

function redactProperties(entry: Entry, { category, properties }: LogRecord): Fields {
  // LogTape reports a sink's failure with the whole record that it was given.
  const { record } = properties;
  const isReport = category.join() === 'logtape,meta' && isObject(record) && 'rawMessage' in record;
  const shown = entry.scrub(isReport ? { ...properties, record: undefined } : properties);
  if (!isObject(shown)) return { properties: shown };
  return isReport ? { ...shown, record: redactRecord(record as never, entry.rules) } : shown;
}

function redactMessage(entry: Entry, record: LogRecord, shown: Fields): unknown[] {
  const { message, rawMessage, properties } = record;
  const keys = typeof rawMessage === 'string' ? keysIn(rawMessage) : [];
  return message.map((part, at) => {
    if (at % 2 === 0) return part;
    const key = keys[(at - 1) / 2];
    if (key === undefined || part === undefined) return entry.scrub(part);
    const path = pathOf(key, properties);
    if (path.length === 0) return shown;
    const isFromProperties = shown !== properties && valueAt(properties, path) !== undefined;
    // A second pass, since a placeholder can name a property that is not enumerable.
    const place = entry.rules.root.step(path.join('.'));
    return entry.scrub(isFromProperties ? valueAt(shown, path) : part, place);
  });
}

/** `record` itself, where it has nothing to redact. */
export function redactRecord<R extends LogRecord>(record: R, rules: Rules): R {
  if (REDACTED in record) return record;
  // What a lazy property or message throws is LogTape's to report, as it is with any sink.
  const given = { ...record };
  const entry = new Entry(rules);
  let shown: R;
  try {
    const properties = redactProperties(entry, given);
    const message = redactMessage(entry, given, properties);
    const isSame = message.every((part, at) => Object.is(part, given.message[at]));
    if (isSame && properties === given.properties) return record;
    shown = { ...given, properties, message };
  } catch {
    const message = given.message.map((part, at) => (at % 2 === 0 ? part : REDACTION_FAILED));
    shown = { ...given, properties: {}, message };
  }
  defineHidden(shown, REDACTED, true);
  return shown;
}
