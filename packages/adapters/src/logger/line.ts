// The arguments of a call that writes a line: `[level] [fields] message ...values [context name]`.
import { isObject, isPlainObject } from '@blackbar/classify';
import { type Fields, safe, type Walk } from '@blackbar/engine';
import { redactFormatted } from '../shared/format-arguments.js';
import type { Method } from '../shared/methods.js';
import { isLevel } from './levels.js';
import { traitsOf } from './profiles/index.js';
import { has } from './profiles/profile.js';
import { redactFields } from './serializers.js';
import { isHandedOn, isLazy, redactingLater } from './walk.js';

/** How many arguments name the level, as in `log('info', …)` and `log(3, 'INFO', …)`. */
function levelArguments(args: readonly unknown[], logger: Fields): number {
  // A `log` that declares no parameter is a level of its own, like the console's.
  if (args.length < 2 || !has(logger, 'info') || (logger.log as Method).length === 0) return 0;
  const [first, second] = args;
  if (typeof first === 'number')
    return args.length > 2 && typeof second === 'string' && /^[A-Z]+$/.test(second) ? 2 : 1;
  const isNamed =
    typeof first === 'string' ||
    (isObject(first) && !isPlainObject(first) && 'level' in first && has(first, 'toString'));
  const name = isNamed ? String(first).toLowerCase() : '';
  return isLevel(name) || (Object.hasOwn(logger, name) && has(logger, name)) ? 1 : 0;
}

const FRAME = /^\s+at .*(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\))$/;

/** The lines of a stack's header and those of its frames, if `value` is a stack. */
function splitStack(value: unknown): [header: string, frames: string] | undefined {
  if (typeof value !== 'string') return undefined;
  const lines = value.split('\n');
  const start = lines.findLastIndex((line) => !FRAME.test(line)) + 1;
  if (start === 0 || start === lines.length) return undefined;
  return [lines.slice(0, start).join('\n'), lines.slice(start).join('\n')];
}

/** Strict mode leaves a stack's frames and the type of its error, as it does in an error. */
function withFrames(walk: Walk, value: unknown): unknown {
  const parts = walk.rules.root.strict && !isHandedOn(walk, value) && splitStack(value);
  if (!parts) return value;
  const [header, frames] = parts;
  const type = /^(?:[A-Z][A-Za-z]*)?(?:Error|Exception)(?:: |$)/.exec(header)?.[0] ?? '';
  const message = header.slice(type.length);
  return safe(`${type}${message && walk.scrub(message)}\n${walk.text(frames)}`);
}

function redactMessage(walk: Walk, args: readonly unknown[]): unknown[] {
  const [first, ...values] = args;
  const shown =
    typeof first === 'string'
      ? redactFormatted(walk, walk.ledger.errorMessages?.replaceIn(first) ?? first, values, false)
      : redactFormatted(walk, '', args, false).slice(1);
  // Some libraries call a function for the message, or for a list of arguments.
  return shown.map((each, at) => {
    const given = args[at];
    if (!isLazy(given) || isHandedOn(walk, given) || typeof each !== 'function') return each;
    return redactingLater(given, walk.rules, walk.sink, (later, result) => {
      if (at > 0) return later.scrub(result);
      return Array.isArray(result)
        ? redactMessage(later, result)
        : redactMessage(later, [result])[0];
    });
  });
}

export function redactLine(
  walk: Walk,
  args: readonly unknown[],
  logger: Fields,
  method: string,
): readonly unknown[] {
  if (args.every((each) => isHandedOn(walk, each))) return args;
  const traits = traitsOf(logger);
  const level = args.slice(0, method === 'log' ? levelArguments(args, logger) : 0);
  const rest = args.slice(level.length);
  const last = rest.at(-1);
  const hasName =
    rest.length > 1 && typeof last === 'string' && traits.endsInName?.(logger) && !splitStack(last);
  if (hasName) rest.pop();
  const fields =
    traits.takesFieldsFirst && isObject(rest[0])
      ? [redactFields(walk, rest.shift() as Fields, logger.serializers)]
      : [];
  const values = rest.map((each, at) => (at && traits.takesStacks ? withFrames(walk, each) : each));
  return [
    ...level,
    ...fields,
    ...redactMessage(walk, values),
    ...(hasName ? [walk.text(last)] : []),
  ];
}
