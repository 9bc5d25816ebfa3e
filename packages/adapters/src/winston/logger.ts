// winston copies the fields of its arguments, which loses their marks, and joins an error's message
// to the call's own. So arguments are redacted as they are given, and what winston adds to them,
// the default meta and the children's, in `write`.
import { isContainer, isObject, REDACTION_FAILED, tryRead } from '@blackbar/classify';
import { type Fields, type Ledger, Walk } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { placeholderRules } from '../shared/derived-rules.js';
import { redactFormatted } from '../shared/format-arguments.js';
import { hasMarks, spreadable } from '../shared/marks.js';
import { hasMethods, type Method, wrapMethod } from '../shared/methods.js';
import { outlets, writingRedacted } from '../shared/outlets.js';
import { AddedFields } from './added.js';
import { type Format, lines, WatchedFormat, watchTransport } from './formats.js';
import { FOR_FORMATS } from './hidden-fields.js';
import { LEVEL, redactInfo } from './info.js';

export interface Logger {
  levels: Record<string, number>;
  transports: { format?: Format; writableLength?: number }[];
  readableFlowing?: boolean | null;
  readableLength?: number;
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

const OWN_KEYS = ['level', 'message'];

/** With one of these in the message, winston leaves the meta for `splat()`. */
const HAS_TOKEN = /%[scdjifoO%]/;

/** The objects whose fields winston puts into the info, for these arguments. A text of its own making is in none. */
function sourcesOf(args: unknown[], isInfo: boolean): unknown[] {
  const first = args[0];
  if (typeof first === 'string') return HAS_TOKEN.test(first) ? [{ message: first }] : [args[1]];
  if (!isObject(first)) return [args[1]];
  // An object is the message, unless it is an info that has one once it is redacted.
  const asMessage = { message: first };
  if (!isInfo) return [args[1] ?? first, asMessage];
  // winston writes the default meta into an info, so only what is there now is known.
  const [message, stack, cause] = ['message', 'stack', 'cause'].map((key) => tryRead(first, key));
  return [{ ...first, message, stack, cause }, asMessage];
}

function redactOrFail(walk: Walk, info: Fields): Fields {
  try {
    return redactInfo(walk, info);
  } catch {
    return { level: tryRead(info, 'level'), message: REDACTION_FAILED };
  }
}

/** The arguments after the level. A lone one may become the info itself. */
function redactArguments(walk: Walk, args: unknown[], isInfo: boolean): unknown[] {
  const first = args[0];
  if (typeof first === 'string') return redactFormatted(walk, first, args.slice(1));
  if (isInfo && isObject(first) && !isContainer(first)) return [redactOrFail(walk, first)];
  return args.map((value) => walk.scrub(value));
}

export function protectLogger(logger: Logger, attachment: Attachment): void {
  let logging: Call | undefined;
  /** The info on its way from `write` to `_transform`, which takes its ledger. */
  let writing: { readonly info: object; line: Ledger | undefined } | undefined;

  /**
   * winston formats every info and leaves the level to its transports. One that none of them will
   * take gets placeholders: a format may still raise its level, or pass it elsewhere.
   */
  function walkFor(level: unknown): Walk {
    const { rules } = attachment;
    const { length } = logger.transports;
    const isRead = length === 0 || logger.listenerCount('data') > length;
    const isWanted = !logger.silent && (isRead || logger.isLevelEnabled(level));
    return new Walk(isWanted ? rules : placeholderRules(rules), FOR_FORMATS);
  }

  /** Has `log` take the redacted `args`, after the level if it `isLeveled`. */
  function call(
    self: Logger,
    log: Method,
    level: unknown,
    isLeveled: boolean,
    args: unknown[],
    isInfo: boolean,
  ): Logger {
    const outer = logging;
    const walk = walkFor(level);
    const shown = walk.settle(() => redactArguments(walk, args, isInfo));
    logging = { line: walk.ledger, sources: sourcesOf(shown, isInfo) };
    try {
      const { defaultMeta } = self;
      const value = spreadable(defaultMeta);
      const target = value === defaultMeta ? self : Object.create(self, { defaultMeta: { value } });
      if (isLeveled) log.call(target, level, ...shown);
      else log.apply(target, shown);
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
          return call(self, method, level, false, args, Boolean(tryRead(args[0], 'message')));
        },
    );
  }

  wrapMethod(
    logger,
    'log',
    (log) =>
      function (this: Logger, ...args: unknown[]) {
        return args.length <= 1
          ? call(this, log, tryRead(args[0], 'level'), false, args, true)
          : call(this, log, args[0], true, args.slice(1), args.length === 2);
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
    let line = started?.line;
    if (started === undefined) {
      const walk = walkFor(tryRead(info, LEVEL) ?? tryRead(info, 'level'));
      shown = walk.settle(() => redactOrFail(walk, info));
      line = walk.ledger;
    } else {
      new AddedFields(started.line, started.sources, OWN_KEYS).redact(info);
    }
    const outer = writing;
    const own = (writing = { info: shown, line });
    try {
      return write.call(logger, shown, ...rest);
    } finally {
      writing = outer;
      // The stream has put it in its buffer.
      if (own.line !== undefined) lines.set(shown, own.line);
    }
  });

  function takeLineOf(info: object): Ledger | undefined {
    if (writing?.info !== info) return lines.get(info);
    const { line } = writing;
    writing.line = undefined;
    return line;
  }

  wrapMethod(logger, '_transform', (transform) => (...args: [info: object]) => {
    // An info that has to wait may meet a transport or a format that is not there yet.
    let isPassedOn = logger.readableFlowing !== true || logger.readableLength !== 0;
    for (const transport of logger.transports) {
      if (transport.format || outlets().release) watchTransport(transport);
      if (transport.format || transport.writableLength !== 0) isPassedOn = true;
    }
    const line = takeLineOf(args[0]);
    if (isPassedOn && line !== undefined) lines.set(args[0], line);
    if (line === undefined) return transform.apply(logger, args);
    writingRedacted(() =>
      logger.format
        ? new WatchedFormat(logger, line).during(transform, args)
        : transform.apply(logger, args),
    );
  });
}
