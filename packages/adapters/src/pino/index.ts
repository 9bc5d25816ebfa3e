import { chainOf, defineHidden } from '@blackbar/classify';
import { AS_JSON, type Fields, type RedactionEngine, rulesOf, Walk } from '@blackbar/engine';
import { Bindings } from './bindings.js';
import { flattenBindings } from './flatten.js';
import { type Logger, renewLevelMethods, RULES, type Symbols, symbolsOf } from './internals.js';
import { Lines } from './lines.js';
import { Printer } from './printer.js';

const INSTALLED = Symbol.for('blackbar.pino.installed');

type LogMethod = (this: Logger, ...args: unknown[]) => void;
type LogHook = (this: Logger, args: unknown[], method: LogMethod, level: number) => void;

/** Ours runs last, so it sees the arguments as the user's own hook leaves them. */
function logHook(lines: Lines, own: LogHook | undefined): LogHook {
  const hook: LogHook = function (args, method) {
    lines.log(this, args, method);
  };
  if (!own) return hook;
  return function (args, method, level) {
    own.call(
      this,
      args,
      function (...changed) {
        hook.call(this, changed, method, level);
      },
      level,
    );
  };
}

/**
 * V8 keeps a logger's fifty fields in a hash table, until the logger is used as a prototype. Each line
 * reads twenty of them.
 */
function makeFieldsFast(logger: Logger): void {
  for (const key in Object.create(logger)) if (logger[key]) return;
}

/** Takes over a whole family of loggers. Those of them with no engine work as before. */
function install(root: Logger, symbols: Symbols): void {
  const printer = new Printer(root, symbols);
  const bindings = new Bindings(root, symbols, printer);
  const lines = new Lines(root, symbols, bindings, printer);
  const formatOptions = root[symbols.formatOpts];
  const { logMethod, ...hooks } = root[symbols.hooks];
  const mixin = root[symbols.mixin];
  const methods: Logger & ThisType<Logger> = {
    [symbols.hooks]: { ...hooks, logMethod: logHook(lines, logMethod) },
    [symbols.mixin]:
      mixin &&
      ((record: Fields, level: number, logger: Logger) => {
        const mixed: unknown = mixin(record, level, logger);
        return logger[RULES] ? flattenBindings(mixed as Fields, logger[RULES]) : mixed;
      }),
    [symbols.write](record: unknown, message: unknown, level: number) {
      lines.write(this, record, message, level);
    },
    [symbols.asJson](record: Fields, message: unknown, level: number, time: string) {
      return lines.asJson(this, record, message, level, time);
    },
    [symbols.stringify](value: unknown, fallback: unknown) {
      return bindings.compare(this, value, fallback);
    },
    // For `%o`, in the first call of a child whose level methods lack our hook.
    [symbols.formatOpts]: {
      stringify(value: unknown): unknown {
        const rules = lines.isInCall ? undefined : root[RULES];
        return formatOptions.stringify(rules ? new Walk(rules, AS_JSON).scrub(value) : value);
      },
    },
    child(fields: Fields, options?: Logger) {
      return bindings.child(this, fields, options);
    },
    setBindings(fields: Fields) {
      bindings.set(this, fields);
    },
    [INSTALLED]: true,
  };
  for (const key of Reflect.ownKeys(methods)) defineHidden(root, key, methods[key]);
}

/**
 * Makes a pino logger, and its children, redact all that they write. It returns the same logger.
 * Call it before making children: their bindings are text from then on.
 */
export function withRedaction<T extends object>(logger: T, engine: RedactionEngine): T {
  const target = logger as Logger;
  const symbols = symbolsOf(target);
  const rules = rulesOf(engine, 'withRedaction()');
  // A pino child inherits from its parent.
  const family = chainOf(target).filter((link) => Object.hasOwn(link, symbols.levelVal));
  const root = family.at(-1)!;
  if (root[INSTALLED] !== true) install(root, symbols);
  for (const member of family) renewLevelMethods(member, symbols);
  defineHidden(target, RULES, rules);
  makeFieldsFast(target);
  return logger;
}
