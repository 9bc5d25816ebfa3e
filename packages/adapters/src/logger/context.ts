// Data that a logger keeps for its later lines. It is redacted once, when it is bound.
import { isObject, isPlainObject, stored } from '@blackbar/classify';
import type { Fields, Rules, Walk } from '@blackbar/engine';
import { hasMethods, type Method } from '../shared/methods.js';
import { CONVENTIONS } from './profiles/index.js';
import { redactFields } from './serializers.js';
import { loggerWalk } from './walk.js';

const isRecord = (value: unknown): value is Fields => isObject(value) && isPlainObject(value);

function isSetting(key: string, value: unknown): boolean {
  return CONVENTIONS.settingsAmongFields[key]?.(value) === true;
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

function redactBindings(walk: Walk, fields: Fields, logger: Fields): unknown {
  const hasOwn = isRecord(fields) && isSetting('serializers', fields.serializers);
  const serializers = hasOwn
    ? { ...(logger.serializers as Fields), ...(fields.serializers as Fields) }
    : logger.serializers;
  const shown = redactExcept(fields, isSetting, (data) => redactFields(walk, data, serializers));
  return hasOwn && 'serializers' in logger ? { ...(shown as Fields), serializers } : shown;
}

/** The arguments are fields, a key and its value, or a name. */
export function redactContext(
  walk: Walk,
  args: readonly unknown[],
  logger: Fields,
  method: string,
): readonly unknown[] {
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

function redactPrefix(walk: Walk, prefix: unknown[]): unknown[] {
  return prefix.map((each) => (typeof each === 'string' ? walk.text(each) : walk.scrub(each)));
}

/** The arguments are a name or settings, and then perhaps fields. */
export function redactSettings(walk: Walk, args: readonly unknown[]): readonly unknown[] {
  return args.map((each, at) => {
    if (typeof each === 'string') return walk.text(each);
    if (!isObject(each)) return each;
    if (at > 0 || !isRecord(each)) return walk.scrub(each);
    const settings = { ...each };
    for (const [key, value] of Object.entries(each)) {
      if (CONVENTIONS.argumentSettings.includes(key) && Array.isArray(value))
        settings[key] = redactPrefix(walk, value);
      else if (CONVENTIONS.fieldSettings.includes(key) && isObject(value))
        settings[key] = redactBindings(walk, value, {});
    }
    return settings;
  });
}

/** Replaces what stands at a dotted path. A path of one key runs no getter. */
function replaceAt(logger: Fields, path: string, replace: (held: unknown) => unknown): void {
  const keys = path.split('.');
  const key = keys.pop()!;
  const holder = keys.reduce<unknown>((outer, name) => Object(outer)[name], logger) as Fields;
  const held: unknown = holder === logger ? stored(logger, key) : Object(holder)[key];
  const shown = replace(held);
  if (shown !== held) holder[key] = shown;
}

/** Redacts what a logger was given before it was protected, where it can be reached. */
export function redactHeldContext(logger: Fields, rules: Rules): void {
  // A class's prototype holds no context, and its getters need an instance.
  if (Object.hasOwn(logger, 'constructor')) return;
  const walk = loggerWalk(rules, logger, { isContext: true });
  for (const { at, except = [], isPlain } of CONVENTIONS.heldFields) {
    const keeps = (key: string): boolean => except.includes(key);
    replaceAt(logger, at, (held) =>
      !isObject(held) || (isPlain && !isRecord(held))
        ? held
        : redactExcept(held, keeps, (data) => walk.scrub(data)),
    );
  }
  for (const at of CONVENTIONS.heldArguments)
    replaceAt(logger, at, (held) => {
      if (Array.isArray(held)) return redactPrefix(walk, held);
      return typeof held === 'string' ? walk.text(held) : held;
    });
  for (const { getter, setter } of CONVENTIONS.heldBehind) {
    // The setter is protected by now, so it redacts what it is given.
    if (hasMethods(logger, getter, setter))
      (logger[setter] as Method)((logger[getter] as Method)());
  }
}
