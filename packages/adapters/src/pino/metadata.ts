// A destination can ask pino for the logged object itself, beside the line.
import { AS_ITSELF, type Rules, Walk } from '@blackbar/redact';
import type { Logger } from './internals.js';

const NEEDS_METADATA = Symbol.for('pino.metadata');

/** A multistream always asks, but only to pass it on. */
export function readsRecords(stream: Logger): boolean {
  if (stream[NEEDS_METADATA] !== true) return false;
  const { streams } = stream;
  return !Array.isArray(streams) || streams.some((entry: Logger) => readsRecords(entry.stream));
}

/** A stand-in for `logger`, whose destination gets a redacted `lastObj`. */
export function withRedactedMetadata(logger: Logger, streamKey: symbol, rules: Rules): Logger {
  const relay: Logger = {
    [NEEDS_METADATA]: true,
    write(line: string): void {
      const { lastLevel, lastTime, lastMsg } = relay;
      const lastObj = new Walk(rules, AS_ITSELF).scrub(relay.lastObj);
      Object.assign(logger[streamKey], {
        lastLevel,
        lastTime,
        lastMsg,
        lastObj,
        lastLogger: logger,
      }).write(line);
    },
  };
  return Object.create(logger, { [streamKey]: { value: relay } }) as Logger;
}
