// winston calls a log entry an info. It writes into the one that it is given, and so do formats.
import {
  blankOf,
  builtinOf,
  defineHidden,
  isObject,
  isPlainObject,
  markedFields,
  planOf,
  redactedView,
} from '@blackbar/classify';
import { type Fields, forgiving, standsFor, type Walk } from '@blackbar/engine';
import { redactFormatted } from '../shared/format-arguments.js';
import { hasMarks, spreadable } from '../shared/marks.js';
import { addHiddenFields, ERROR_KEYS } from './hidden-fields.js';

export const LEVEL: unique symbol = Symbol.for('level');
const SPLAT: unique symbol = Symbol.for('splat');

const BLANK: PropertyDescriptor = { value: undefined, enumerable: true };

/** The key of the arguments for `splat()`. An entry made by hand may have them under `splat`. */
export function splatKeyOf(info: Fields): typeof SPLAT | 'splat' {
  return !info[SPLAT] && Object.hasOwn(info, 'splat') ? 'splat' : SPLAT;
}

/** Whether a spread of `info` prints as `info` does. */
function isSpreadable(info: Fields): boolean {
  if (!isPlainObject(info)) return false;
  return (
    !('toJSON' in info) || Object.getOwnPropertyDescriptor(info, 'toJSON')?.enumerable !== false
  );
}

/** A shallow copy that keeps the class, since formats look for errors. */
export function copyOf(info: Fields): Fields {
  if (isSpreadable(info)) return { ...info };
  const builtin = builtinOf(info);
  const isError = builtin === 'error';
  if (builtin === 'array') return Object.assign([], info);
  if (builtin !== undefined && !isError) return info;
  const fields = Object.getOwnPropertyDescriptors({ ...info });
  const copy = Object.defineProperties(blankOf(builtin, forgiving(info)), fields);
  standsFor(copy, info);
  for (const key of isError ? ERROR_KEYS : ['message']) {
    if (key in info && !Object.hasOwn(copy, key)) defineHidden(copy, key, info[key]);
  }
  // A redacted copy has its own.
  if (Object.hasOwn(info, 'toJSON') && !Object.hasOwn(copy, 'toJSON'))
    defineHidden(copy, 'toJSON', info.toJSON);
  return copy;
}

/** The entry for an uncaught error has the error's message and stack within its own message. */
function crashFieldsOf(walk: Walk, info: Fields): Fields {
  const error = walk.scrub(info.error, walk.rules.root.step('error'));
  if (error === info.error) return {};
  const { message, stack } = isObject(error) ? error : { message: error, stack: undefined };
  const kind = info.exception === true ? 'uncaughtException' : 'unhandledRejection';
  const text = typeof message === 'string' ? message : '(no error message)';
  return { error, stack, message: `${kind}: ${text}\n${stack ?? '  No stack trace'}` };
}

/** Sets the redacted arguments for `splat()` on `shown`. Its message is their format if `isFormat`. */
function setSplat(
  walk: Walk,
  shown: Fields,
  info: Fields,
  splat: unknown,
  isFormat: boolean,
): void {
  if (!Array.isArray(splat)) return;
  const [format, ...args] = redactFormatted(walk, isFormat ? (shown.message as string) : '', splat);
  if (isFormat) shown.message = format;
  const key = splatKeyOf(info);
  // Under a string key the arguments are also a field, which a path may name.
  const asField = key === 'splat' && walk.rules.root.step('splat', args, info).declaredSafe;
  shown[key] = asField && !asField.isFree ? walk.scrub(args, asField) : args;
}

/** The fields that are not walked as data, as they are to be shown. */
function ownFieldsOf(walk: Walk, info: Fields): Fields {
  const own: Fields = {};
  const isMessageOwn = typeof info.stack !== 'string';
  const { level, message, [splatKeyOf(info)]: splat } = info;
  if (typeof level === 'string') own.level = level;
  if (LEVEL in info) own[LEVEL] = info[LEVEL];
  if (isMessageOwn && typeof message === 'string')
    own.message = Array.isArray(splat) ? message : walk.text(message);
  // `logger.info({ user })` makes its argument the message. Paths still start at the argument.
  else if (isMessageOwn && isObject(message)) own.message = walk.scrub(message);
  setSplat(walk, own, info, splat, typeof own.message === 'string');
  const isCrash = (info.exception === true || info.rejection === true) && 'trace' in info;
  if (!isCrash) return own;
  const text = typeof message === 'string' ? walk.text(message) : message;
  return Object.assign(own, { message: text }, crashFieldsOf(walk, info));
}

/** The arguments of a marked entry for `splat()`, as far as its marks let them show. */
function markedSplatOf(info: Fields): unknown {
  if (splatKeyOf(info) === 'splat') return spreadable(info).splat;
  const plan = !(redactedView in info) && planOf(info);
  return plan && info[SPLAT] && markedFields(info, plan, { splat: info[SPLAT] }).splat;
}

/** A marked entry is walked itself, as a copy would lose the marks. They may hide the level. */
function redactMarked(walk: Walk, info: Fields): Fields {
  const shown = walk.scrub(info);
  const copy = isObject(shown) ? copyOf(shown) : { message: shown };
  if (typeof info.level === 'string') copy.level = info.level;
  setSplat(walk, copy, info, markedSplatOf(info), typeof copy.message === 'string');
  return isObject(shown) ? addHiddenFields(walk, copy, info, walk.rules.root) : copy;
}

/** A redacted copy of `info`, for winston to change. Its message counts as data where it comes with a stack. */
export function redactInfo(walk: Walk, info: Fields): Fields {
  if (hasMarks(info)) return redactMarked(walk, info);
  const { root } = walk.rules;
  const own = ownFieldsOf(walk, info);
  if (!isSpreadable(info)) {
    // An instance is walked itself, since its methods may read private fields.
    const shown = walk.scrub(info);
    if (!isObject(shown)) return { message: shown, ...own };
    return addHiddenFields(walk, Object.assign(copyOf(shown), own), info, root);
  }
  const data = {};
  let hasHidden = false;
  for (const key of Reflect.ownKeys(info)) {
    const descriptor = Object.getOwnPropertyDescriptor(info, key)!;
    hasHidden ||= !descriptor.enumerable;
    // A getter may read the message or the level, which `data` lacks.
    if (descriptor.get) descriptor.get = () => info[key];
    // Left in place, a key keeps its position in the line.
    Object.defineProperty(data, key, Object.hasOwn(own, key) ? BLANK : descriptor);
  }
  const shown = walk.scrub(data);
  if (!isObject(shown)) return { message: shown, ...own };
  const copy = { ...shown, ...own };
  return hasHidden ? addHiddenFields(walk, copy, info, root) : copy;
}
