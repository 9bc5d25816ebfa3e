import assert from 'node:assert/strict';

/** Does the work for input `at`, and returns its output. */
export type Contender = (at: number) => unknown;

/** How many different inputs each contender cycles through. */
export const INPUTS = 256;

const ROUNDS = 41;
const BATCH_MS = 12;
const WARM_UP_MS = 1500;

/** A median, with the first and third quartiles. */
export interface Spread {
  median: number;
  low: number;
  high: number;
}

function spreadOf(samples: readonly number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round((sorted.length - 1) * share)]!;
  return { median: at(0.5), low: at(0.25), high: at(0.75) };
}

/** Holds the outputs, so that no work can be optimised away. */
const outputs = new Array<unknown>(INPUTS);

/** Nanoseconds a call. */
function time(contender: Contender, calls: number): number {
  let bytes = 0;
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const output = contender(call % INPUTS);
    // V8 joins the pieces of a string only when it is first read.
    if (typeof output === 'string') bytes += output.charCodeAt(0);
    outputs[call % INPUTS] = output;
  }
  const elapsed = performance.now() - start;
  outputs[0] = bytes;
  return (elapsed * 1e6) / calls;
}

function callsPerBatch(contender: Contender): number {
  let calls = 1;
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS;) {
    calls = Math.min(calls * 4, Math.ceil((BATCH_MS * 1e6) / time(contender, calls)));
  }
  return calls;
}

/** Each contender's time a call, in each round. They take turns, and a different one starts each round. */
export function race(contenders: readonly Contender[]): number[][] {
  const calls = contenders.map(callsPerBatch);
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const at = (round + turn) % contenders.length;
      times[at]!.push(time(contenders[at]!, calls[at]!));
    }
  }
  return times;
}

/** One line of the report. */
export interface Row {
  work: string;
  peer: string;
  unit: 'ns' | 'B';
  ours: number;
  theirs: number;
  /** The peer's cost over ours, round by round. Above 1, blackbar is ahead. */
  ratio: Spread;
  floor?: number;
  goal?: number;
}

export function rowOf(
  work: string,
  peer: string,
  unit: Row['unit'],
  ours: number[],
  theirs: number[],
): Row {
  const ratio = spreadOf(ours.map((cost, round) => theirs[round]! / cost));
  return { work, peer, unit, ours: spreadOf(ours).median, theirs: spreadOf(theirs).median, ratio };
}

export interface Peer extends Pick<Row, 'floor' | 'goal'> {
  name: string;
  run: Contender;
  /** Whether it must give our output for every input. */
  isSame: boolean;
}

export function compare(work: string, ours: Contender, ...peers: Peer[]): Row[] {
  for (const { name, run } of peers.filter(({ isSame }) => isSame)) {
    for (let at = 0; at < INPUTS; at++)
      assert.equal(ours(at), run(at), `${work}: ${name} gives other output`);
  }
  const [own, ...others] = race([ours, ...peers.map(({ run }) => run)]);
  return peers.map(({ name, floor, goal }, at) => ({
    ...rowOf(work, name, 'ns', own!, others[at]!),
    floor,
    goal,
  }));
}
