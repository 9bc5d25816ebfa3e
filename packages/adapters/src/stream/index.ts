import type { Writable } from 'node:stream';
import { defineHidden } from '@blackbar/classify';
import { type RedactionEngine, rulesOf } from '@blackbar/engine';
import { hasMethods } from '../shared/methods.js';
import { ProtectedStream } from './protected-stream.js';

/** Registered, so that a second copy of the library finds the first one's work. */
const PROTECTION = Symbol.for('blackbar.protectedStream');

export type { ProtectedStream };
export { outlets } from '../shared/outlets.js';

/** A later call for the same stream only changes the engine. */
export function protectStream(stream: object, engine: RedactionEngine): ProtectedStream {
  const rules = rulesOf(engine, 'withRedaction()');
  if (!hasMethods(stream, 'write', 'end')) {
    throw new TypeError(
      'withRedaction() of blackbar/stream needs a writable stream, as in withRedaction(process.stdout, engine).',
    );
  }
  if ((stream as Writable).writableObjectMode) {
    throw new TypeError(
      "withRedaction() of blackbar/stream protects text, and this stream takes objects. Use its logger's adapter, or protect the stream that it writes to.",
    );
  }
  const known = (stream as { [PROTECTION]?: ProtectedStream })[PROTECTION];
  if (known !== undefined) return Object.assign(known, { rules });
  const made = new ProtectedStream(stream as Writable, rules);
  defineHidden(stream, PROTECTION, made);
  return made;
}

/**
 * Protects a stream of text in place, as `blackbar redact` would, and returns it. An unfinished line goes
 * out after a short pause, at `end()` and at exit.
 */
export function withRedaction<S extends { write(...args: never[]): unknown; end(): unknown }>(
  stream: S,
  engine: RedactionEngine,
): S {
  protectStream(stream, engine);
  return stream;
}
