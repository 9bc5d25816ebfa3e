// winston copies the fields of its arguments, which loses their marks, and joins an error's message
// to the call's own. So arguments are redacted as they are given, and what winston adds to them,
// the default meta and the children's, in `write`.
import { isContainer, isObject, REDACTION_FAILED } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type Ledger, Walk } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { placeholderRules } from '../shared/derived-rules.js';
import { redactFormatted } from '../shared/format-arguments.js';
import { hasMarks, spreadable } from '../shared/marks.js';
import { hasMethods, type Method, wrapMethod } from '../shared/methods.js';
import { AddedFields, read } from './added.js';
import { type Format, lines, watchTransport, withWatchedFormat } from './formats.js';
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

/** A call whose arguments have been redacted, on its way to `write`. */
interface Call {
  readonly line: Ledger;
  /** The objects whose fields winston takes from the arguments. */
  readonly sources: unknown[];
}

/** With one of these in the message, winston leaves the meta for `splat()`. */
const HAS_TOKEN = /%[scdjifoO%]/;

/** The objects whose fields winston puts into the info, for these arguments. A text of its own making is in none. */
function sourcesOf(args: unknown[]): unknown[] {
  const [first, meta] = [args[0], args[1]];
  if (typeof first === 'string' && HAS_TOKEN.test(first)) return [{ message: first }];
  // An object is the message, unless it is an info that has one.
  const inner = meta === undefined ? read(first, 'message') : undefined;
  return [
    meta ?? first,
    { message: isObject(inner) ? inner : isObject(first) ? first : undefined },
  ];
}

function redactOrFail(walk: Walk, info: Fields): Fields {
  try {
    return redactInfo(walk, info);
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
  let logging: Call | undefined;

  /**
   * winston formats every info and leaves the level to its transports. One that none of them will
   * take gets placeholders: a format may still raise its level, or pass it elsewhere.
   */
  function walkFor(level: unknown): Walk {
    const { rules } = attachment;
    const { length } = logger.transports;
    const isRead = length === 0 || logger.listenerCount('data') > length;
    const isWanted = !logger.silent && (isRead || logger.isLevelEnabled(level));
    return new Walk(isWanted ? rules : placeholderRules(rules), AS_ITSELF);
  }

  /** Has `log` take the redacted arguments. */
  function call(
    self: Logger,
    level: unknown,
    args: unknown[],
    isInfo: boolean,
    log: Method,
  ): Logger {
    const outer = logging;
    const walk = walkFor(level);
    const shown = walk.settle(() => redactArguments(walk, args, isInfo));
    logging = { line: walk.ledger, sources: sourcesOf(shown) };
    try {
      const { defaultMeta } = self;
      const value = spreadable(defaultMeta);
      log.apply(
        value === defaultMeta ? self : Object.create(self, { defaultMeta: { value } }),
        shown,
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
          return call(self, level, args, Boolean(read(args[0], 'message')), method);
        },
    );
  }

  wrapMethod(
    logger,
    'log',
    (log) =>
      function (this: Logger, ...args: unknown[]) {
        const level = args.length === 1 ? [] : args.splice(0, 1);
        return call(
          this,
          level[0] ?? read(args[0], 'level'),
          args,
          args.length === 1,
          function (...shown) {
            log.call(this, ...level, ...shown);
          },
        );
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
    // Whatever a format or a transport logs is another line.
    logging = undefined;
    if (!isObject(info)) return write.call(logger, info, ...rest);
    let shown = info;
    if (started === undefined) {
      const walk = walkFor(read(info, LEVEL) ?? read(info, 'level'));
      shown = walk.settle(() => redactOrFail(walk, info));
      lines.set(shown, walk.ledger);
    } else {
      new AddedFields(started.line, started.sources, ['level', 'message']).redact(info);
      lines.set(info, started.line);
    }
    return write.call(logger, shown, ...rest);
  });

  wrapMethod(logger, '_transform', (transform) => (info: object, ...rest: unknown[]) => {
    for (const transport of logger.transports) watchTransport(transport);
    withWatchedFormat(logger, [info], () => transform.call(logger, info, ...rest));
  });
}
