// winston calls a log entry an info. It writes into the one that it is given, and so do formats.
import { builtinOf, defineHidden, isObject, isPlainObject } from '@blackbar/classify';
import { type Fields, forgiving, standsFor, type Walk } from '@blackbar/engine';
import { redactFormatted } from '../shared/format-arguments.js';
import { hasMarks } from '../shared/marks.js';

export const LEVEL: unique symbol = Symbol.for('level');
export const SPLAT: unique symbol = Symbol.for('splat');

const BLANK: PropertyDescriptor = { value: undefined, enumerable: true };

/** A shallow copy that keeps the class, since formats look for errors. */
export function copyOf(info: Fields): Fields {
  if (isPlainObject(info)) return { ...info };
  const builtin = builtinOf(info);
  const isError = builtin === 'error';
  if (builtin === 'array') return Object.assign([], info);
  if (builtin !== undefined && !isError) return info;
  const copy = Object.setPrototypeOf({ ...info }, forgiving(info)) as Fields;
  standsFor(copy, info);
  for (const key of isError ? ['name', 'message', 'stack', 'cause', 'errors'] : ['message']) {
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

/** The fields that are not walked as data, as they are to be shown. */
function ownFieldsOf(walk: Walk, info: Fields): Fields {
  const own: Fields = {};
  const isMessageOwn = typeof info.stack !== 'string';
  const { level, message, [SPLAT]: splat } = info;
  if (typeof level === 'string') own.level = level;
  if (LEVEL in info) own[LEVEL] = info[LEVEL];
  if (isMessageOwn && typeof message === 'string')
    own.message = Array.isArray(splat) ? message : walk.text(message);
  // `logger.info({ user })` makes its argument the message. Paths still start at the argument.
  else if (isMessageOwn && isObject(message)) own.message = walk.scrub(message);
  if (Array.isArray(splat)) {
    const isFormat = typeof own.message === 'string';
    const [format, ...args] = redactFormatted(walk, isFormat ? (own.message as string) : '', splat);
    if (isFormat) own.message = format;
    own[SPLAT] = args;
  }
  const isCrash = (info.exception === true || info.rejection === true) && 'trace' in info;
  if (!isCrash) return own;
  const text = typeof message === 'string' ? walk.text(message) : message;
  return Object.assign(own, { message: text }, crashFieldsOf(walk, info));
}

/** A redacted copy of `info`, for winston to change. Its message counts as data where it comes with a stack. */
export function redactInfo(walk: Walk, info: Fields): Fields {
  if (hasMarks(info)) {
    // A copy would lose the marks, and they may hide the level.
    const shown = walk.scrub(info);
    const copy = isObject(shown) ? copyOf(shown) : { message: shown };
    return typeof info.level === 'string' ? Object.assign(copy, { level: info.level }) : copy;
  }
  const own = ownFieldsOf(walk, info);
  if (!isPlainObject(info)) {
    // An instance is walked itself, since its methods may read private fields.
    const shown = walk.scrub(info);
    return Object.assign(isObject(shown) ? copyOf(shown) : { message: shown }, own);
  }
  const data = {};
  for (const key of Reflect.ownKeys(info)) {
    // Left in place, a key keeps its position in the line.
    const descriptor = Object.getOwnPropertyDescriptor(info, key)!;
    Object.defineProperty(data, key, Object.hasOwn(own, key) ? BLANK : descriptor);
  }
  const shown = walk.scrub(data);
  return { ...(isObject(shown) ? shown : { message: shown }), ...own };
}
