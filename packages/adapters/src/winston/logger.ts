// winston copies the fields of its arguments, which loses their marks, and joins an error's message
// to the call's own. So arguments are redacted as they are given, and the info again in `write`,
// once the default meta and the children's have been added.
import { isContainer, isObject, REDACTION_FAILED } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/redact';
import type { Attachment } from '../shared/attach.js';
import { placeholderRules } from '../shared/derived-rules.js';
import { Entry } from '../shared/entry.js';
import { redactFormatted } from '../shared/format-arguments.js';
import { hasMarks, spreadable } from '../shared/marks.js';
import { hasMethods, type Method, wrapMethod } from '../shared/methods.js';
import { entries, type Format, watchTransport, withWatchedFormat } from './formats.js';
import { LEVEL, redactInfo } from './info.js';

export interface Logger {
  levels: Record<string, number>;
  transports: object[];
  format?: Format;
  silent?: boolean;
  defaultMeta?: unknown;
  isLevelEnabled(level: unknown): boolean;
  listenerCount(event: string): number;
}

/** Reads a property of an argument, whose getter may throw. */
function read(info: unknown, key: PropertyKey): unknown {
  try {
    return isObject(info) ? info[key] : undefined;
  } catch {
    return undefined;
  }
}

function redactOrFail(walk: Walk, info: Fields, isMessageOwn?: boolean): Fields {
  try {
    return redactInfo(walk, info, isMessageOwn);
  } catch {
    return { level: read(info, 'level'), message: REDACTION_FAILED };
  }
}

/** The arguments after the level. A lone one may become the info itself. */
function redactArguments(walk: Walk, args: unknown[], isInfo: boolean): unknown[] {
  const [first, ...rest] = args;
  if (typeof first === 'string') return redactFormatted(walk, first, rest);
  if (isInfo && isObject(first) && !isContainer(first)) return [redactOrFail(walk, first)];
  return args.map((value) => walk.scrub(value));
}

export function protectLogger(logger: Logger, attachment: Attachment): void {
  /** The entry whose arguments have been redacted, on its way to `write`. */
  let logging: Entry | undefined;

  /**
   * winston formats every info and leaves the level to its transports. One that none of them will
   * take gets placeholders: a format may still raise its level, or pass it elsewhere.
   */
  function entryFor(level: unknown): Entry {
    const { rules } = attachment;
    const { length } = logger.transports;
    const isRead = length === 0 || logger.listenerCount('data') > length;
    const isWanted = !logger.silent && (isRead || logger.isLevelEnabled(level));
    return new Entry(isWanted ? rules : placeholderRules(rules));
  }

  function call(method: Method, self: Logger, entry: Entry, args: unknown[]): Logger {
    const outer = logging;
    logging = entry;
    try {
      const { defaultMeta } = self;
      const value = spreadable(defaultMeta);
      method.apply(
        value === defaultMeta ? self : Object.create(self, { defaultMeta: { value } }),
        args,
      );
      return self;
    } finally {
      logging = outer;
    }
  }

  for (const level of Object.keys(logger.levels)) {
    if (level === 'log' || !hasMethods(logger, level)) continue;
    wrapMethod(
      logger,
      level,
      (method) =>
        function (this: Logger | undefined, ...args: unknown[]) {
          const self = this ?? logger;
          // Any other call goes on to `log`.
          if (args.length !== 1) return method.apply(self, args);
          const entry = entryFor(level);
          const isInfo = Boolean(read(args[0], 'message'));
          return call(
            method,
            self,
            entry,
            entry.pass((walk) => redactArguments(walk, args, isInfo)),
          );
        },
    );
  }

  wrapMethod(
    logger,
    'log',
    (log) =>
      function (this: Logger, ...args: unknown[]) {
        const level = args.length === 1 ? [] : args.splice(0, 1);
        const entry = entryFor(level[0] ?? read(args[0], 'level'));
        const shown = entry.pass((walk) => redactArguments(walk, args, args.length === 1));
        return call(log, this, entry, [...level, ...shown]);
      },
  );

  wrapMethod(
    logger,
    'child',
    (child) =>
      function (this: Logger, meta: unknown) {
        const made = child.call(this, spreadable(meta)) as { write: Method };
        // A profiler writes the object that it is given.
        const write = (info: unknown): unknown =>
          made.write(hasMarks(info) ? { ...spreadable(info), level: info.level } : info);
        return Object.create(made, { write: { value: write } });
      },
  );

  wrapMethod(logger, 'write', (write) => (info: unknown, ...rest: unknown[]) => {
    const started = logging;
    // Whatever a format or a transport logs is another entry.
    logging = undefined;
    if (!isObject(info)) return write.call(logger, info, ...rest);
    const entry = started ?? entryFor(read(info, LEVEL) ?? read(info, 'level'));
    const shown = entry.pass((walk) => redactOrFail(walk, info, started && true));
    entries.set(shown, entry);
    return write.call(logger, shown, ...rest);
  });

  wrapMethod(logger, '_transform', (transform) => (info: object, ...rest: unknown[]) => {
    logger.transports.forEach(watchTransport);
    withWatchedFormat(logger, info, () => transform.call(logger, info, ...rest));
  });
}
