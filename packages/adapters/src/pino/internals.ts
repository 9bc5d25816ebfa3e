// What the adapter leans on inside pino. Its symbols are read off the logger and not imported, so
// they are those of whichever copy of pino made it.
import { chainOf, defineHidden, isObject } from '@blackbar/classify';
import type { Ledger, Rules } from '@blackbar/engine';

/** On a protected logger, and so on its children. */
export const RULES: unique symbol = Symbol.for('blackbar.pino.rules');

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- pino keeps its state under untyped symbols.
export type Logger = Record<PropertyKey, any> & { [RULES]?: Rules };
export type Serializer = (value: unknown) => unknown;

/** What the steps of one log call share. */
export interface Call {
  readonly logger: Logger;
  readonly ledger: Ledger;
  /** Once the call has begun, its message and format arguments are redacted. */
  args: unknown[];
  /** The message as it was written. */
  message: unknown;
}

const EXPECTED = {
  asJson: 'function',
  write: 'function',
  setLevel: 'function',
  stringify: 'function',
  stringifySafe: 'function',
  stringifiers: 'object',
  formatOpts: 'object',
  serializers: 'object',
  formatters: 'object',
  hooks: 'object',
  lsCache: 'object',
  stream: 'object',
  levelVal: 'number',
  chindings: 'string',
  end: 'string',
  messageKey: 'string',
  errorKey: 'string',
  nestedKeyStr: 'string',
  nestedKey: 'optional',
  mixin: 'optional',
  msgPrefix: 'optional',
} as const;

export type Symbols = { readonly [Name in keyof typeof EXPECTED]: symbol };

function unsupported(logger: Logger, lack: string): TypeError {
  return new TypeError(
    `withRedaction() cannot protect this logger of pino ${logger.version}: ${lack}. Use pino 9 or 10, in Node.`,
  );
}

export function symbolsOf(logger: Logger): Symbols {
  if (
    !isObject(logger as unknown) ||
    typeof logger.child !== 'function' ||
    typeof logger.version !== 'string'
  ) {
    throw new TypeError(
      'withRedaction() of blackbar/pino needs a pino logger. For pino-http pass its `logger`, and for Fastify `app.log`.',
    );
  }
  // Earlier ones have the same symbols, but do not tell a mixin which logger it serves.
  const [major = 0, minor = 0] = logger.version.split('.').map(Number);
  if (major < 8 || (major === 8 && minor < 21)) throw unsupported(logger, 'it is older than 8.21');
  const found = chainOf(logger).flatMap((link) => Object.getOwnPropertySymbols(link));
  const entries = Object.entries(EXPECTED).map(([name, type]) => {
    const symbol = found.find(({ description }) => description === `pino.${name}`);
    if (symbol !== undefined && (type === 'optional' || typeof logger[symbol] === type))
      return [name, symbol];
    throw unsupported(logger, `it lacks the internal \`${name}\``);
  });
  return Object.fromEntries(entries) as Symbols;
}

/** pino builds the hook into its level methods, so they are made again, with no `level-change`. */
export function renewLevelMethods(logger: Logger, symbols: Symbols): void {
  const own = Object.getOwnPropertyDescriptor(logger, 'emit');
  defineHidden(logger, 'emit', () => false);
  logger[symbols.setLevel](logger.level);
  if (own) Object.defineProperty(logger, 'emit', own);
  else delete logger.emit;
}
