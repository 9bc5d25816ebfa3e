// LogTape spreads a call's properties before any sink sees them, so a marked record given as the
// properties would arrive as raw fields, the hidden ones too. Its loggers are therefore made to
// turn such a record's marks into containers first. That needs no engine.
import { defineHidden, isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/redact';
import { hasMarks, spreadable } from '../shared/marks.js';
import { hasMethods, wrapMethod } from '../shared/methods.js';

const ROOT_LOGGER = Symbol.for('logtape.rootLogger');
const KEEPS_MARKS = Symbol.for('blackbar.keepsMarks');

/** Properties can also come from a function, or from a promise that it returns. */
function withMarksKept(properties: unknown): unknown {
  if (typeof properties !== 'function') return spreadable(properties);
  return (): unknown => {
    const result: unknown = properties();
    return result instanceof Promise ? result.then(spreadable) : spreadable(result);
  };
}

function keepMarksIn(prototype: object): void {
  if (Object.hasOwn(prototype, KEEPS_MARKS)) return;
  defineHidden(prototype, KEEPS_MARKS, true);
  const convert = (name: string, at: number, keep: (given: unknown) => unknown): void => {
    if (!hasMethods(prototype, name)) return;
    wrapMethod(
      prototype,
      name,
      (method) =>
        function (this: object, ...args: unknown[]) {
          args[at] = keep(args[at]);
          return method.apply(this, args);
        },
    );
  };
  convert('with', 0, spreadable);
  convert('log', 2, withMarksKept);
  convert('logError', 2, withMarksKept);
  convert('emit', 0, (record) => {
    // A getter here is LogTape's own lazy one, and must not run early.
    const own = isObject(record)
      ? Object.getOwnPropertyDescriptor(record, 'properties')
      : undefined;
    return hasMarks(own?.value)
      ? { ...(record as Fields), properties: spreadable(own.value) }
      : record;
  });
}

export function keepMarks(): void {
  const root = (globalThis as Fields)[ROOT_LOGGER] as { with(properties: object): object };
  if (!hasMethods(root, 'log', 'with') || !hasMethods(root.with({}), 'log', 'with')) {
    throw new TypeError(
      "withRedaction() did not find LogTape's loggers. Import @logtape/logtape 2 before the call.",
    );
  }
  for (const logger of [root, root.with({})]) keepMarksIn(Object.getPrototypeOf(logger) as object);
}
