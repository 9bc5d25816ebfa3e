// Gathers each rule that might remove what a policy leaves. Only a trial tells whether it does.
import type { Rules } from '@blackbar/engine';
import type { Range } from '@blackbar/search';
import type { ListedValue } from '../values/list.js';
import type { Bench } from './bench.js';
import { keyProposals } from './key-proposals.js';
import { classOfValue, mostFrequent } from './kinds.js';
import { type Leaf, leavesOf } from './leaves.js';
import type { Proposal, Rule } from './rule.js';
import type { Sample, Samples } from './samples.js';
import {
  HOLE,
  holesFor,
  STOP,
  type Surroundings,
  templateProposals,
} from './template-proposals.js';
import { outcomeOf, type Take } from './trial.js';
import { Wording } from './wording.js';

export interface Candidate {
  readonly rule: Rule;
  /** Whether it has several holes, for values of several classes. */
  readonly isMixed: boolean;
  /** The samples that gave rise to it, each with the values that it is meant for. */
  readonly origins: ReadonlyMap<Sample, ReadonlySet<ListedValue>>;
}

const MAX_CANDIDATES = 50_000;
/** A list of a thousand names needs no more rules than its first few do. */
const MAX_PER_LEAF = 32;
const CONTEXT = 400;
/** A value gets these classes for where it stands, whatever it is. */
const ANY_KIND = ['standard/user_content', 'blackbar/unclassified'];

/** The next customer's may have more words, of which a template's last hole would take only one. */
const IN_WORDS = /name|location|content|category|credential/;

function added<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

function surroundingsOf(
  text: string,
  hole: Range,
  all: readonly Range[],
  takes: readonly Take[],
): Surroundings {
  const masked = (from: number, to: number): string => {
    let [part, done] = ['', from];
    for (const { start, end } of all) {
      if (end <= from || start >= to) continue;
      const isTaken = takes.some((take) => take.text === text.slice(start, end));
      part += text.slice(done, Math.max(start, done)) + (isTaken ? STOP : HOLE);
      done = end;
    }
    part += text.slice(done, to);
    return takes.reduce(
      (rest, take) => (take.text.length < 4 ? rest : rest.replaceAll(take.text, STOP)),
      part,
    );
  };
  return {
    before: masked(Math.max(hole.start - CONTEXT, 0), hole.start)
      .split('\n')
      .at(-1)!,
    after: masked(hole.end, hole.end + CONTEXT).split(/\r?\n/)[0]!,
  };
}

/** The key of a leaf that is the value, or else the text before the value. */
function contextOf({ text, path, label, index }: Leaf, { start }: Range): string {
  return start > 0
    ? text.slice(Math.max(start - 40, 0), start)
    : `${path.join('.')} ${(index === undefined && label) || ''}`;
}

/** A value has the class that a rule gives it elsewhere, so that it keeps one token. */
function classesOf(
  samples: Samples,
  bench: Bench,
  contexts: Map<ListedValue, string[]>,
  rules: Rules,
): Map<ListedValue, string> {
  const given = new Map<string, string[]>();
  for (const sample of samples.leaky)
    for (const { text, dataClass } of bench.stateOf(sample).takes)
      if (!ANY_KIND.includes(dataClass)) added(given, text, dataClass);
  const own = Object.entries(samples.policy.recommended?.classes ?? {});
  return new Map(
    Array.from(contexts, ([value, before]) => {
      const detected = outcomeOf(value.text, rules).takes.find(({ text }) => text === value.text);
      const id =
        mostFrequent(given.get(value.text) ?? []) ??
        detected?.dataClass ??
        classOfValue(value.text, before);
      const mapped = own.find(
        ([kind]) => `standard/${kind.toLowerCase()}` === id.replaceAll('_', ''),
      );
      return [value, mapped?.[1] ?? id];
    }),
  );
}

export function candidatesOf(samples: Samples, bench: Bench, rules: Rules): Candidate[] {
  const wording = new Wording(samples);
  const all = new Map<string, { proposal: Proposal; origins: Map<Sample, Set<ListedValue>> }>();
  const contexts = new Map<ListedValue, string[]>();

  function note(proposal: Proposal, sample: Sample, values: readonly ListedValue[]): void {
    const name = `${proposal.field} ${proposal.text}`;
    const isRefused = proposal.field === 'templates' && all.size >= MAX_CANDIDATES;
    if (!all.has(name) && !isRefused) all.set(name, { proposal, origins: new Map() });
    const entry = all.get(name);
    if (entry === undefined) return;
    if (proposal.cost < entry.proposal.cost) entry.proposal = proposal;
    entry.origins.set(sample, new Set([...(entry.origins.get(sample) ?? []), ...values]));
  }

  for (const sample of samples.leaky) {
    const { left, takes } = bench.stateOf(sample);
    for (const leaf of left.size > 0 ? leavesOf(sample, rules) : []) {
      const stretches = samples.search.stretchesIn(leaf.text);
      for (const stretch of stretches.slice(0, MAX_PER_LEAF)) {
        const values = stretch.occurrences
          .map(({ value }) => value)
          .filter((value) => left.has(value));
        if (values.length === 0) continue;
        for (const value of values) added(contexts, value, contextOf(leaf, stretch));
        for (const proposal of keyProposals(leaf, stretch, wording)) note(proposal, sample, values);
        for (const hole of holesFor(leaf.text, stretch, stretches)) {
          const around = surroundingsOf(leaf.text, hole, stretches, takes);
          for (const proposal of templateProposals(around, wording)) note(proposal, sample, values);
        }
      }
    }
  }

  const classes = classesOf(samples, bench, contexts, rules);
  const secret = samples.policy.recommended?.classes?.Credential ?? 'standard/credential';
  return Array.from(all.values())
    .filter(({ proposal }) => !samples.search.isShownBy(proposal.text))
    .map(({ proposal, origins }) => {
      const ids = [...origins.values()].flatMap((values) =>
        [...values].map((value) => classes.get(value)!),
      );
      // A secret must not get a token, by which a guess could be checked.
      const dataClass = ids.includes(secret) ? secret : mostFrequent(ids)!;
      const cost =
        proposal.cost + Number(/[^/=]\{\}$/.test(proposal.text) && IN_WORDS.test(dataClass));
      const isMixed = proposal.text.split('{}').length > 2 && new Set(ids).size > 1;
      return { rule: { ...proposal, cost, dataClass }, origins, isMixed };
    });
}
