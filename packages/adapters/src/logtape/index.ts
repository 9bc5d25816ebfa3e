import { type RedactionEngine, rulesOf } from '@blackbar/engine';
import { keepMarks } from './marks.js';
import { type LogRecord, redactRecord } from './record.js';

/** Gives a sink that redacts each record and passes it to `sink`, and is disposed of like it. */
export function withRedaction<S extends (record: never) => unknown>(
  sink: S,
  engine: RedactionEngine,
): S {
  const rules = rulesOf(engine, 'withRedaction()');
  if (typeof sink !== 'function') {
    throw new TypeError(
      'withRedaction() needs a LogTape sink, as in withRedaction(getConsoleSink(), engine).',
    );
  }
  keepMarks();
  const redacting = (record: LogRecord): unknown => sink(redactRecord(record, rules) as never);
  for (const key of Reflect.ownKeys(sink)) {
    if (key in redacting || key === 'prototype') continue;
    const value: unknown = Reflect.get(sink, key);
    Reflect.set(redacting, key, typeof value === 'function' ? value.bind(sink) : value);
  }
  return redacting as unknown as S;
}
