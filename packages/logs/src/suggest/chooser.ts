// Chooses few rules among the candidates: at each step, the one that is worth most.
import { type Bench, gainOf } from './bench.js';
import type { Candidate } from './candidates.js';
import { harmOf, isUnfit } from './harm.js';
import { type Samples, total } from './samples.js';
import type { Outcome } from './trial.js';

/** The share of the lines with nothing to redact that all rules together may change. */
const MAX_HARM = 0.015;
/** What a harmed line and a bystander weigh against one occurrence removed. */
const LINE_PENALTY = 2;
const BYSTANDER_PENALTY = 0.5;
/** A key also fits the messages that this log happens to lack, so it is worth more than a template. */
const KEY_BONUS = 2;
/** A template has one class, so two with a hole each are better than one for two kinds of data. */
const MIXED_SHARE = 0.25;
/** Nobody reviews more rules than these. */
const MAX_RULES = 100;
/** In characters redacted. It bounds the time, and unlike a clock gives the same rules on each run. */
const MAX_WORK = 2 ** 27;

interface Entry extends Candidate {
  /** What it is worth at most. A rule loses worth as others are chosen, so an old score is a ceiling. */
  score: number;
  /** Chooses it. Set while `score` is exact, which is until the next rule is chosen. */
  take?: (() => void) | undefined;
}

/** The best comes last. */
const order = (a: Entry, b: Entry): number => a.score - b.score || b.rule.cost - a.rule.cost;

const bonusOf = ({ rule, isMixed }: Candidate): number =>
  rule.field !== 'templates' ? KEY_BONUS : isMixed ? MIXED_SHARE : 1;

export class Chooser {
  /** The values that the chosen rules take, and that seem to be other customers'. */
  private readonly others = new Set<string>();
  /** How many more lines may be harmed. */
  private allowance: number;

  constructor(
    private readonly samples: Samples,
    private readonly bench: Bench,
  ) {
    this.allowance = MAX_HARM * samples.cleanLines;
  }

  /** Leaves its choice on the bench. Returns false if it stopped at a limit, with candidates untried. */
  choose(candidates: readonly Candidate[]): boolean {
    // A rule that was refused may do no harm once another has taken its share.
    const isDone = this.round(candidates) && this.round(candidates);
    this.prune();
    return isDone;
  }

  private round(candidates: readonly Candidate[]): boolean {
    const { bench } = this;
    const ranked = (entries: readonly Entry[]): Entry[] =>
      entries
        .map((each) => ({
          ...each,
          take: undefined,
          score: Math.min(each.score, this.ceilingOf(each)),
        }))
        .filter(({ score }) => score > 0)
        .sort(order);
    const open = candidates.filter(({ rule }) => !bench.chosen.includes(rule));
    let queue = ranked(open.map((each) => ({ ...each, score: Infinity })));
    for (let best; (best = queue.pop());) {
      if (bench.chosen.length === MAX_RULES || bench.work > MAX_WORK) return false;
      if (best.take) {
        best.take();
        queue = ranked(queue);
        continue;
      }
      const rated = this.rated(best, queue.at(-1)?.score ?? 0);
      if (rated.score > 0)
        queue.splice(queue.findLastIndex((each) => order(each, rated) <= 0) + 1, 0, rated);
    }
    return true;
  }

  private ceilingOf(candidate: Candidate): number {
    const { origins } = candidate;
    const left = total([...origins.keys()], (sample) =>
      [...origins.get(sample)!].reduce(
        (sum, value) => sum + (this.bench.stateOf(sample).left.get(value) ?? 0),
        0,
      ),
    );
    return bonusOf(candidate) * left;
  }

  /** Tries a rule. `rival` is the next best score. */
  private rated(entry: Entry, rival: number): Entry {
    const { bench, others } = this;
    const { search, leaky, clean } = this.samples;
    const { rule } = entry;
    const changesIn = bench.toggling(rule);
    const changes = changesIn(leaky.filter((sample) => bench.stateOf(sample).left.size > 0));
    const gain = isUnfit(rule, changes, search) ? 0 : gainOf(changes);
    // The other samples are the many, so they wait until the rule could win.
    if (gain <= 0 || bonusOf(entry) * gain < rival)
      return { ...entry, score: bonusOf(entry) * gain };

    const rest = changesIn([
      ...leaky.filter((sample) => bench.stateOf(sample).left.size === 0),
      ...clean,
    ]);
    const all = [...changes, ...rest];
    if (isUnfit(rule, rest, search)) return { ...entry, score: 0 };
    const harm = harmOf(rule, all, search, others);
    const worth = gainOf(all) - LINE_PENALTY * harm.lines - BYSTANDER_PENALTY * harm.bystanders;
    const take = (): void => {
      bench.toggle(rule, all);
      this.allowance -= harm.lines;
      for (const text of harm.others) others.add(text);
    };
    return { ...entry, take, score: harm.lines > this.allowance ? 0 : bonusOf(entry) * worth };
  }

  /** Drops each rule without which the others take each listed value as before: whole, and under the same class. */
  private prune(): void {
    const { bench } = this;
    const { search, leaky, clean } = this.samples;
    const listedIn = ({ takes }: Outcome): string =>
      takes
        .filter(({ text }) => search.find(text).length > 0)
        .map(({ dataClass, text }) => dataClass + text)
        .sort()
        .join();
    for (const rule of bench.chosen) {
      const changesIn = bench.toggling(rule);
      const changes = changesIn(leaky);
      if (
        gainOf(changes) >= 0 &&
        changes.every(({ before, after }) => listedIn(before) === listedIn(after))
      )
        bench.toggle(rule, [...changes, ...changesIn(clean)]);
    }
  }
}
