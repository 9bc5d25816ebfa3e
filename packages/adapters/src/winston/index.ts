import { isObject } from '@blackbar/classify';
import { type RedactionEngine, rulesOf } from '@blackbar/engine';
import { attach } from '../shared/attach.js';
import { hasMethods } from '../shared/methods.js';
import { type Logger, protectLogger } from './logger.js';

function isLogger(value: unknown): value is Logger {
  return (
    hasMethods(value, 'log', 'child', 'write', 'isLevelEnabled', 'listenerCount', '_transform') &&
    isObject((value as Logger).levels) &&
    Array.isArray((value as Logger).transports)
  );
}

/** Protects a winston logger in place, with its children and transports, and returns it. */
export function withRedaction<L extends { levels: object; transports: unknown[] }>(
  logger: L,
  engine: RedactionEngine,
): L {
  const rules = rulesOf(engine, 'withRedaction()');
  if (!isLogger(logger)) {
    throw new TypeError(
      'withRedaction() needs a logger from createLogger() of winston 3.4 or a later 3, and this lacks its methods.',
    );
  }
  if (!Object.hasOwn(logger, 'levels')) {
    throw new TypeError(
      'withRedaction() got a child logger. Pass the logger from createLogger(), which covers its children.',
    );
  }
  attach(logger, rules, (attachment) => protectLogger(logger, attachment));
  return logger;
}
