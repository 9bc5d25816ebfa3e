// Finds the rules that would remove the listed values from a log, and says what they do.
import type { Policy } from '@blackbar/policy';
import { Bench, countOf } from './bench.js';
import { candidatesOf } from './candidates.js';
import { Chooser } from './chooser.js';
import { additionTo } from './rule.js';
import { type Samples, total } from './samples.js';
import { outcomeOf, trialRules } from './trial.js';

/** For a log too large to keep, the counts are estimates from its samples. */
export interface Suggestion {
  /** What to add to the policy. */
  readonly addition: Policy;
  readonly rules: number;
  /** The occurrences that the policy removes already, and those that the rules remove besides. */
  readonly covered: number;
  readonly removed: number;
  /** The occurrences that stay, by their value's line in the list. */
  readonly left: ReadonlyMap<number, number>;
  /** False if the log had more kinds of leak than one run deals with. */
  readonly isWhole: boolean;
  /** How many lines with no listed value the rules change. */
  readonly changedLines: number;
}

export function suggestRules(samples: Samples): Suggestion {
  const { leaky, clean, policy } = samples;
  const base = trialRules(policy);
  const bench = new Bench(samples, base);
  const shown = (): number => total(leaky, (sample) => countOf(bench.stateOf(sample)));
  const before = shown();
  const isDone = new Chooser(samples, bench).choose(candidatesOf(samples, bench, base));

  const left = new Map<number, number>();
  for (const sample of leaky)
    for (const [{ line }, count] of bench.stateOf(sample).left)
      left.set(line, (left.get(line) ?? 0) + sample.weight * count);
  const changedLines = total(clean, (sample) => {
    const lines = outcomeOf(sample.text, base).shown.split('\n');
    return bench
      .stateOf(sample)
      .shown.split('\n')
      .filter((line, at) => line !== lines[at]).length;
  });
  return {
    addition: additionTo(policy, bench.chosen),
    rules: bench.chosen.length,
    covered: total(leaky, ({ text }) => samples.occurrencesIn(text).length) - before,
    removed: before - shown(),
    left,
    isWhole: isDone && !samples.hasOverflowed,
    changedLines,
  };
}
