import * as Redacted from 'effect/Redacted';
import { ascii, Identifier, inputs } from '../data.js';
import { compare, type Contender, INPUTS, type Row, rowOf } from '../measure.js';

const PEER = "Effect's Redacted.make";
const texts = inputs((at) => ascii(at, 24));
const ours: Contender = (at) => new Identifier(texts[at]!);
const theirs: Contender = (at) => Redacted.make(texts[at]!);

export function wrapping(): Row[] {
  return compare('Wrapping a string', ours, {
    name: PEER,
    run: theirs,
    isSame: false,
    floor: 1,
    goal: 3,
  });
}

/** Heap bytes that each of many live containers adds, beyond its string. */
function bytesEach(make: Contender): number {
  const held = new Array<unknown>(200_000).fill(null);
  gc!();
  const before = process.memoryUsage().heapUsed;
  for (let at = 0; at < held.length; at++) held[at] = make(at % INPUTS);
  gc!();
  return (process.memoryUsage().heapUsed - before) / held.length;
}

/** Measured once: a second round would reuse the table that the peer's first one grew. */
export function memory(): Row[] {
  return [rowOf('Memory for a container', PEER, 'B', [bytesEach(ours)], [bytesEach(theirs)])];
}
