// LogTape spreads a call's properties before any sink sees them, so a marked record given as the
// properties would arrive as raw fields, the hidden ones too. Its loggers are therefore made to
// turn such a record's marks into containers first. That needs no engine.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import { hasMarks, keepMarksIn, spreadable } from '../shared/marks.js';
import { hasMethods } from '../shared/methods.js';

const ROOT_LOGGER = Symbol.for('logtape.rootLogger');

/** Properties can also come from a function, or from a promise that it returns. */
function withMarksKept(properties: unknown): unknown {
  if (typeof properties !== 'function') return spreadable(properties);
  return (): unknown => {
    const result: unknown = properties();
    return result instanceof Promise ? result.then(spreadable) : spreadable(result);
  };
}

function withRecordMarksKept(record: unknown): unknown {
  // A getter here is LogTape's own lazy one, and must not run early.
  const own = isObject(record) ? Object.getOwnPropertyDescriptor(record, 'properties') : undefined;
  return hasMarks(own?.value)
    ? { ...(record as Fields), properties: spreadable(own.value) }
    : record;
}

export function keepMarks(): void {
  const root = (globalThis as Fields)[ROOT_LOGGER] as { with(properties: object): object };
  if (!hasMethods(root, 'log', 'with') || !hasMethods(root.with({}), 'log', 'with')) {
    throw new TypeError(
      "withRedaction() did not find LogTape's loggers. Import @logtape/logtape 2 before the call.",
    );
  }
  for (const logger of [root, root.with({})]) {
    keepMarksIn(Object.getPrototypeOf(logger) as object, {
      with: [0, spreadable],
      log: [2, withMarksKept],
      logError: [2, withMarksKept],
      emit: [0, withRecordMarksKept],
    });
  }
}
