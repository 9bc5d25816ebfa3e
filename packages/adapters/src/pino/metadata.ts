// A destination can ask pino for the logged object itself, beside the line.
import { isObject, isPlainObject, REDACTION_FAILED } from '@blackbar/classify';
import { AS_ITSELF, type Fields, Walk } from '@blackbar/engine';
import { type Call, type Logger, RULES, type Symbols } from './internals.js';

const NEEDS_METADATA = Symbol.for('pino.metadata');

/** A multistream always asks, but only to pass it on. */
export function readsRecords(stream: Logger): boolean {
  if (stream[NEEDS_METADATA] !== true) return false;
  const { streams } = stream;
  return !Array.isArray(streams) || streams.some((entry: Logger) => readsRecords(entry.stream));
}

/** The record as it was logged, but for what a serializer had to pick from an instance. */
function shownRecord(
  logger: Logger,
  symbols: Symbols,
  call: Call,
  record: Fields,
  line: string,
): unknown {
  const rules = logger[RULES]!;
  const walk = new Walk(rules, AS_ITSELF, { ledger: call.ledger });
  // A path such as `req.headers.cookie` leads through a getter of the class, where the walk does not go.
  const keys = Object.keys(logger[symbols.serializers]).filter((key) => {
    const value = record?.[key];
    const isInstance = isObject(value) && !isPlainObject(value) && !(value instanceof Error);
    return isInstance && !rules.root.step(key).isFree;
  });
  if (keys.length === 0) return walk.scrub(record);
  const parsed = JSON.parse(line) as Fields;
  const written = (parsed[logger[symbols.nestedKey] ?? ''] ?? parsed) as Fields;
  const rest = { ...record };
  for (const key of keys) rest[key] = undefined;
  return Object.assign(walk.scrub(rest) as Fields, ...keys.map((key) => ({ [key]: written[key] })));
}

/** Most destinations that ask for the record never read it. */
function defineLazily(stream: Logger, key: string, make: () => unknown): void {
  function set(value: unknown): unknown {
    Object.defineProperty(stream, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    return value;
  }
  Object.defineProperty(stream, key, {
    get: () => set(make()),
    set,
    enumerable: true,
    configurable: true,
  });
}

/** A stand-in for `logger`, whose destination gets the record and the message redacted. */
export function withRedactedMetadata(logger: Logger, symbols: Symbols, call: Call): Logger {
  const relay: Logger = {
    [NEEDS_METADATA]: true,
    write(line: string): void {
      const { lastLevel, lastTime, lastObj } = relay;
      const stream = Object.assign(logger[symbols.stream], {
        lastLevel,
        lastTime,
        lastLogger: logger,
        lastMsg: call.message,
      });
      defineLazily(stream, 'lastObj', () => {
        try {
          return shownRecord(logger, symbols, call, lastObj, line);
        } catch {
          return { error: REDACTION_FAILED };
        }
      });
      stream.write(line);
    },
  };
  return Object.create(logger, { [symbols.stream]: { value: relay } }) as Logger;
}
