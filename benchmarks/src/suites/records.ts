import { createRequire } from 'node:module';
import { getJsonLinesFormatter, type LogRecord, type Sink } from '@logtape/logtape';
import { redactByField } from '@logtape/redaction';
import { withRedaction } from 'blackbar/logtape';
import { builder, censor, HASHED_PATHS, inputs, MASKED_PATH, order } from '../data.js';
import { compare, type Contender, INPUTS, type Row } from '../measure.js';

type FastRedact = (options: object) => (record: object) => string;
const fastRedact = createRequire(import.meta.url)('fast-redact') as FastRedact;

const engine = builder().build();
const raw = inputs((at) => order(at, false));
const wrapped = inputs((at) => order(at, true));

export function stringify(): Row[] {
  const redact = fastRedact({
    paths: [...HASHED_PATHS, MASKED_PATH],
    censor: (value: unknown, path: string[]) => censor(value, path.at(-1)),
  });
  return compare(
    'engine.stringify, XXH3',
    (at) => engine.stringify(wrapped[at]),
    { name: 'fast-redact', run: (at) => redact(raw[at]!), isSame: true },
    { name: 'JSON.stringify', run: (at) => JSON.stringify(raw[at]), isSame: false },
  );
}

function logTape(records: Record<string, unknown>[], protect: (sink: Sink) => Sink): Contender {
  const format = getJsonLinesFormatter();
  let last = '';
  const sink = protect((record) => void (last = format(record)));
  const logged = records.map((properties): LogRecord => ({
    category: ['shop'],
    level: 'info',
    message: ['placed'],
    rawMessage: 'placed',
    timestamp: 0,
    properties,
  }));
  return (at) => {
    sink(logged[at]!);
    return last;
  };
}

export function logTapeLine(): Row[] {
  // Its action is not told the key, so a card is known by its first digit.
  const action = (value: unknown): string =>
    censor(value, /^5/.test(value as string) ? 'card' : undefined);
  const theirs = logTape(raw, (sink) =>
    redactByField(sink, { fieldPatterns: ['id', 'email', 'ip', 'card'], action }),
  );
  const ours = logTape(wrapped, (sink) => withRedaction(sink, engine));
  return compare('LogTape line, 3 XXH3 and a mask', ours, {
    name: '@logtape/redaction',
    run: theirs,
    isSame: true,
  });
}

/** One large record beside the same data as small ones. A ratio of 1 is linear time. */
export function scale(): Row[] {
  return [10, 100].flatMap((count) => {
    const large = inputs((at) =>
      Array.from({ length: count }, (_, step) => wrapped[(at + step) % INPUTS]),
    );
    return compare(
      `engine.stringify, XXH3, ${count} times the size`,
      (at) => engine.stringify(large[at]),
      {
        name: `${count} calls on one order each`,
        run: (at) => `[${large[at]!.map((record) => engine.stringify(record)).join(',')}]`,
        isSame: true,
      },
    );
  });
}
