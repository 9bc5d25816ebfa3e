import fc from 'fast-check';
import pino from 'pino';
import { expect } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import {
  anyEngine,
  anyValue,
  recordOf,
  text,
  unclassifiedValue,
} from '../../../engine/test/arbitraries.js';
import { engine } from '../../../engine/test/engines.js';
import { withRedaction } from './index.js';

/** A new logger takes a stack trace, so each case gets a child of one of these. */
function logger(options) {
  let line;
  const root = pino(
    {
      timestamp: false,
      serializers: { b: (value) => [value], email: pino.stdSerializers.err },
      ...options,
    },
    { write: (text) => (line = text) },
  );
  return (engine, job) => {
    const log = root.child({});
    job(engine ? withRedaction(log, engine) : log);
    return line;
  };
}

const [bare, fast, nestedBare, nestedFast] = [{}, {}, { nestedKey: 'n' }, { nestedKey: 'n' }].map(
  logger,
);
// A serializer for the message sends every line the long way.
const slow = logger({
  serializers: { b: (value) => [value], email: pino.stdSerializers.err, msg: String },
});

property(
  'with nothing classified, a line is what pino writes',
  [recordOf(unclassifiedValue), text, unclassifiedValue, fc.boolean()],
  (record, message, value, isNested) => {
    const job = (log) =>
      log.child({ value }).info(record, `${message.replaceAll('%', '')} %o`, value);
    expect((isNested ? nestedFast : fast)(engine, job)).toBe(
      (isNested ? nestedBare : bare)(undefined, job),
    );
  },
);

property(
  'the fast line is the line that pino writes from a redacted copy',
  [anyEngine, recordOf(anyValue)],
  ({ engine }, record) => {
    const job = (log) => log.info(record, 'message');
    expect(fast(engine, job)).toBe(slow(engine, job));
  },
  1500,
);
