// Holds what the rules chosen so far make of each sample, and tries one rule more or less.
import type { Rules } from '@blackbar/engine';
import { mergePolicies } from '@blackbar/policy';
import { gistOf } from '../values/gist.js';
import type { ListedValue } from '../values/list.js';
import { additionTo, type Rule } from './rule.js';
import type { Sample, Samples } from './samples.js';
import { type Outcome, outcomeOf, trialRules } from './trial.js';

export interface State extends Outcome {
  /** How often each listed value is still shown. */
  readonly left: ReadonlyMap<ListedValue, number>;
}

/** A sample whose output a trial has changed. */
export interface Change {
  readonly sample: Sample;
  readonly before: State;
  readonly after: State;
}

/** Building an engine takes about as long as redacting so many characters. */
const BUILD_COST = 10_000;

export const countOf = ({ left }: State): number => [...left.values()].reduce((a, b) => a + b, 0);

/** How many occurrences in the log these changes remove. */
export const gainOf = (changes: readonly Change[]): number =>
  changes.reduce(
    (sum, { sample, before, after }) => sum + sample.weight * (countOf(before) - countOf(after)),
    0,
  );

/** False only if a rule cannot apply to a sample. What is in base64 has no gist of its own. */
function concernOf({ field, text }: Rule): (sample: Sample) => boolean {
  const cues = text.split(field === 'templates' ? '{}' : '.').map(gistOf);
  return (sample) => cues.every((cue) => sample.gist.includes(cue)) || sample.isEncoded;
}

export class Bench {
  chosen: readonly Rule[] = [];
  /** What the trials have cost, in characters redacted. */
  work = 0;
  private readonly states = new Map<Sample, State>();

  /** `base` are the rules of the samples' policy. */
  constructor(
    private readonly samples: Samples,
    private readonly base: Rules,
  ) {}

  stateOf(sample: Sample): State {
    // A sample that no trial has changed is as the policy alone leaves it.
    if (!this.states.has(sample)) this.states.set(sample, this.run(sample, this.base));
    return this.states.get(sample)!;
  }

  /** Gives a function that says what would change in some samples if `rule` were added, or dropped if it is chosen. */
  toggling(rule: Rule): (samples: readonly Sample[]) => Change[] {
    const { policy } = this.samples;
    this.work += BUILD_COST;
    const rules = trialRules(mergePolicies([policy, additionTo(policy, this.toggled(rule))]));
    return (samples) =>
      samples
        .filter(concernOf(rule))
        .map((sample) => ({
          sample,
          before: this.stateOf(sample),
          after: this.run(sample, rules, this.stateOf(sample)),
        }))
        .filter(({ before, after }) => before !== after);
  }

  /** `changes` are those that `toggling` gave for all samples. */
  toggle(rule: Rule, changes: readonly Change[]): void {
    this.chosen = this.toggled(rule);
    for (const { sample, after } of changes) this.states.set(sample, after);
  }

  private toggled(rule: Rule): Rule[] {
    const { chosen } = this;
    return chosen.includes(rule) ? chosen.filter((each) => each !== rule) : [...chosen, rule];
  }

  private run(sample: Sample, rules: Rules, earlier?: State): State {
    this.work += sample.text.length;
    const outcome = outcomeOf(sample.text, rules);
    if (outcome.shown === earlier?.shown) return earlier;
    const left = new Map<ListedValue, number>();
    for (const { value } of this.samples.occurrencesIn(outcome.shown))
      left.set(value, (left.get(value) ?? 0) + 1);
    return { ...outcome, left };
  }
}
