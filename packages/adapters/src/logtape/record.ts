import { defineHidden, isContainer, isObject, REDACTION_FAILED } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Rules, Walk } from '@blackbar/engine';
import { hasMarks } from '../shared/marks.js';
import { searchMessage } from '../shared/message.js';
import { keysIn, mapKeys, pathOf, textIn, valueAt } from './template.js';

export interface LogRecord {
  readonly category: readonly string[];
  /** Text and values in turn. */
  readonly message: readonly unknown[];
  readonly rawMessage: unknown;
  readonly properties: Fields;
}

/** On a redacted record: its rules, so that a sink within another with the same engine leaves it alone. */
const REDACTED = Symbol.for('blackbar.redactedRecord');

const INNER_RECORDS = ['record', 'firstRecord', 'lastRecord'];

function isRecord(value: unknown): value is LogRecord {
  return (
    isObject(value) &&
    Array.isArray(value.category) &&
    'rawMessage' in value &&
    'properties' in value
  );
}

/** LogTape logs whole records: one that a sink failed on, and those that a filter has throttled. */
function redactProperties(walk: Walk, { properties }: LogRecord): Fields {
  const keys = INNER_RECORDS.filter((key) => isRecord(properties[key]));
  const rest = keys.length === 0 ? properties : { ...properties };
  for (const key of keys) rest[key] = undefined;
  const shown = walk.scrub(rest);
  if (!isObject(shown)) return { properties: shown };
  if (keys.length === 0) return shown;
  const records = keys.map(
    (key) => [key, redactRecord(properties[key] as LogRecord, walk.rules)] as const,
  );
  const isSame = shown === rest && records.every(([key, record]) => record === properties[key]);
  return isSame ? properties : { ...shown, ...Object.fromEntries(records) };
}

/**
 * What `part`, the value at `path`, becomes. The redacted properties may not say, since a
 * placeholder can name one that is not enumerable.
 */
function redactPart(walk: Walk, part: unknown, properties: Fields, path: string[]): unknown {
  let value: unknown = properties;
  let state = walk.rules.root;
  for (const [at, key] of path.entries()) {
    if (!isObject(value) || isContainer(value) || hasMarks(value) || state.dataClass) {
      const shown = walk.scrub(value, state);
      return shown === value ? walk.scrub(part, state) : valueAt(shown, path.slice(at));
    }
    const holder: Fields = value;
    if (at === path.length - 1 && !isObject(part)) return walk.member(holder, key, part, state);
    value = holder[key];
    state = state.step(key, value, holder);
  }
  return walk.scrub(part, state);
}

function redactMessage(walk: Walk, record: LogRecord, shown: Fields): readonly unknown[] {
  const { message, rawMessage, properties } = record;
  const keys = typeof rawMessage === 'string' && message.length > 1 ? keysIn(rawMessage) : [];
  const parts = message.map((part, at) => {
    if (at % 2 === 0) return part;
    const key = keys[(at - 1) / 2];
    if (key === undefined || part === undefined) return walk.scrub(part);
    const path = pathOf(key, properties);
    if (path.length === 0) return shown;
    const token = shown === properties ? undefined : valueAt(shown, path);
    const isInRecord = isRecord(properties[path[0]!]) && INNER_RECORDS.includes(path[0]!);
    if (isInRecord) return shown === properties ? part : token;
    const isDone = typeof token === 'string' && token !== part;
    return isDone ? token : redactPart(walk, part, properties, path);
  });
  return searchMessage(walk, parts);
}

/** The template. Where the message's text has changed, the text is put back around its placeholders. */
function templateOf({ rawMessage, message }: LogRecord, shown: readonly unknown[]): unknown {
  if (message.every((part, at) => at % 2 === 1 || part === shown[at])) return rawMessage;
  const texts = shown.filter((_, at) => at % 2 === 0) as string[];
  if (typeof rawMessage !== 'string') return Object.assign(texts, { raw: [...texts] });
  const keys = keysIn(rawMessage);
  return texts
    .map(
      (text, at) => text.replace(/[{}]/g, '$&$&') + (at < texts.length - 1 ? `{${keys[at]}}` : ''),
    )
    .join('');
}

/** Searches what a template has and its message lacks. */
function searchTemplate(
  walk: Walk,
  template: unknown,
  { message, rawMessage }: LogRecord,
): unknown {
  if (typeof template !== 'string' || !walk.ledger.mayChangeText) return template;
  // `emit` takes any text for a template, and JSON or a printed object reads as a placeholder.
  const isOther =
    template === rawMessage &&
    textIn(template) !== message.filter((_, at) => at % 2 === 0).join('');
  if (isOther || /\{[^{}:=@]*[:=@]/.test(template)) return walk.text(template);
  // Braces that name no property may hold data, as those of a database's array do.
  return mapKeys(template, (key, at) => (message[2 * at + 1] === undefined ? walk.text(key) : key));
}

/** `record` itself, where it has nothing to redact. */
export function redactRecord<R extends LogRecord>(record: R, rules: Rules): R {
  if (Reflect.get(record, REDACTED) === rules) return record;
  // What a lazy property or message throws is LogTape's to report, as it is with any sink.
  const given = { ...record };
  const walk = new Walk(rules, AS_ITSELF);
  let shown: R;
  try {
    const [properties, message] = walk.settle(() => {
      const fields = redactProperties(walk, given);
      return [fields, redactMessage(walk, given, fields)] as const;
    });
    const isSame = message.every((part, at) => Object.is(part, given.message[at]));
    const rawMessage = searchTemplate(walk, templateOf(given, message), given);
    if (isSame && properties === given.properties && rawMessage === given.rawMessage) return record;
    shown = { ...given, properties, message, rawMessage };
  } catch {
    shown = { ...given, properties: {}, message: [REDACTION_FAILED], rawMessage: REDACTION_FAILED };
  }
  defineHidden(shown, REDACTED, rules);
  return shown;
}
