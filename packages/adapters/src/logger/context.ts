// Data that a logger keeps for its later lines. It is redacted once, when it is bound.
import { isObject, isPlainObject } from '@blackbar/classify';
import type { Fields, Rules } from '@blackbar/engine';
import { hasMethods, type Method } from '../shared/methods.js';
import { isLevel } from './methods.js';
import { redactFields } from './serializers.js';
import { LoggerWalk } from './walk.js';

const isRecord = (value: unknown): value is Fields => isObject(value) && isPlainObject(value);

/** bunyan's `child` takes these among its fields. The name alone does not make a setting. */
function isSetting(key: string, value: unknown): boolean {
  switch (key) {
    case 'level':
      return typeof value === 'string'
        ? isLevel(value.toLowerCase())
        : typeof value === 'number' && value <= 100;
    case 'stream':
      return hasMethods(value, 'write');
    case 'streams':
      return Array.isArray(value) && value.every((each) => each?.stream ?? each?.path);
    case 'serializers':
      return isObject(value) && hasMethods(value, ...Object.keys(value));
    default:
      return false;
  }
}

/** Redacts a record but for the fields that `keeps` picks, which stay in their places. */
function redactExcept(
  record: Fields,
  keeps: (key: string, value: unknown) => boolean,
  redact: (data: Fields) => unknown,
): unknown {
  const own = isRecord(record) ? Object.entries(Object.getOwnPropertyDescriptors(record)) : [];
  const kept = own.filter(([key, { value }]) => keeps(key, value));
  if (kept.length === 0) return redact(record);
  const blanks = Object.fromEntries(kept.map(([key]) => [key, undefined]));
  const values = Object.fromEntries(kept.map(([key, { value }]) => [key, value]));
  return { ...(redact({ ...record, ...blanks }) as Fields), ...values };
}

function redactBindings(walk: LoggerWalk, fields: Fields, logger: Fields): unknown {
  const hasOwn = isRecord(fields) && isSetting('serializers', fields.serializers);
  const serializers = hasOwn
    ? { ...(logger.serializers as Fields), ...(fields.serializers as Fields) }
    : logger.serializers;
  const shown = redactExcept(fields, isSetting, (data) => redactFields(walk, data, serializers));
  return hasOwn && 'serializers' in logger ? { ...(shown as Fields), serializers } : shown;
}

/** The arguments are fields, a key and its value, or a name. */
export function redactContext(
  walk: LoggerWalk,
  args: readonly unknown[],
  logger: Fields,
  method: string,
): readonly unknown[] {
  // Powertools picks the function's name and the request's id from Lambda's own context.
  if (method === 'addContext' && hasMethods(logger, 'injectLambdaContext')) return args;
  // tslog's `child` is another name for `getSubLogger`.
  if (method === 'child' && hasMethods(logger, 'getSubLogger')) return redactSettings(walk, args);
  const [first, ...rest] = args;
  if (typeof first === 'string' && rest.length > 0 && typeof rest[0] !== 'function') {
    const [value] = Object.values(walk.scrub({ [first]: rest[0] }) as Fields);
    return [walk.text(first), value, ...rest.slice(1)];
  }
  return args.map((each, at) => {
    // What follows the fields of `child` is its settings.
    if (typeof each === 'function' || (at > 0 && method === 'child')) return each;
    if (at === 0 && typeof each === 'string') return walk.text(each);
    return at === 0 && isObject(each) ? redactBindings(walk, each, logger) : walk.scrub(each);
  });
}

/** The settings that hold fields. `prefix` holds the first arguments of each line. */
const DATA =
  /^(?:persistentKeys|persistentLogAttributes|bindings|defaults|defaultMeta|context|fields)$/;

function redactPrefix(walk: LoggerWalk, prefix: unknown[]): unknown[] {
  return prefix.map((each) => (typeof each === 'string' ? walk.text(each) : walk.scrub(each)));
}

/** The arguments are a name or settings, and then perhaps fields. */
export function redactSettings(walk: LoggerWalk, args: readonly unknown[]): readonly unknown[] {
  return args.map((each, at) => {
    if (typeof each === 'string') return walk.text(each);
    if (!isObject(each)) return each;
    if (at > 0 || !isRecord(each)) return walk.scrub(each);
    const settings = { ...each };
    for (const [key, value] of Object.entries(each)) {
      if (key === 'prefix' && Array.isArray(value)) settings[key] = redactPrefix(walk, value);
      else if (DATA.test(key) && isObject(value)) settings[key] = redactBindings(walk, value, {});
    }
    return settings;
  });
}

/** bunyan sets these itself, and its tools need them. */
const isHostFact = (key: string): boolean => /^(?:name|hostname|pid)$/.test(key);

/** Redacts what a logger was given before it was protected, where it can be reached. */
export function redactHeldContext(logger: Fields, rules: Rules): void {
  // A class holds none, and its getters need an instance.
  if (Object.hasOwn(logger, 'constructor')) return;
  const walk = new LoggerWalk(rules, logger, { isContext: true });
  for (const key of ['fields', 'logObj', 'rawBindings', 'defaultMeta', 'context']) {
    const held: unknown = Object.getOwnPropertyDescriptor(logger, key)?.value;
    if (!isObject(held) || (key === 'context' && !isRecord(held))) continue;
    const keeps = (name: string): boolean => key === 'fields' && isHostFact(name);
    logger[key] = redactExcept(held, keeps, (data) => walk.scrub(data));
  }
  const { settings } = logger;
  if (isObject(settings) && Array.isArray(settings.prefix))
    settings.prefix = redactPrefix(walk, settings.prefix);
  if (isObject(settings) && isObject(settings.bindings))
    settings.bindings = walk.scrub(settings.bindings);
  // The setter is protected by now.
  if (hasMethods(logger, 'getPersistentLogAttributes', 'setPersistentLogAttributes'))
    (logger.setPersistentLogAttributes as Method)((logger.getPersistentLogAttributes as Method)());
}
