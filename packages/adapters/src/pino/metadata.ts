// A destination can ask pino for the logged object itself, beside the line.
import type { Logger } from './internals.js';

const NEEDS_METADATA = Symbol.for('pino.metadata');

/** A multistream always asks, but only to pass it on. */
export function readsRecords(stream: Logger): boolean {
  if (stream[NEEDS_METADATA] !== true) return false;
  const { streams } = stream;
  return !Array.isArray(streams) || streams.some((entry: Logger) => readsRecords(entry.stream));
}

/** A stand-in for `logger`, whose destination gets what `redact` makes of the record and message. */
export function withRedactedMetadata(
  logger: Logger,
  streamKey: symbol,
  redact: (record: unknown, message: unknown) => { lastObj: unknown; lastMsg: unknown },
): Logger {
  const relay: Logger = {
    [NEEDS_METADATA]: true,
    write(line: string): void {
      const { lastLevel, lastTime, lastObj, lastMsg } = relay;
      const metadata = { lastLevel, lastTime, lastLogger: logger, ...redact(lastObj, lastMsg) };
      Object.assign(logger[streamKey], metadata).write(line);
    },
  };
  return Object.create(logger, { [streamKey]: { value: relay } }) as Logger;
}
