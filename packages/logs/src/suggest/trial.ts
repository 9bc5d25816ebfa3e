// Runs a policy over a sample, as `blackbar redact` would.
import { canonicalText } from '@blackbar/classify';
import { type Rules, rulesOf } from '@blackbar/engine';
import { engineFromPolicy, isHashRule, type Policy, type PolicyRule } from '@blackbar/policy';
import type { Account } from '../account.js';
import { keepingOldResults } from '../old-results.js';
import { LogReader } from '../reader.js';

/** A value that a rule took. */
export interface Take {
  readonly text: string;
  readonly dataClass: string;
  /** In its sample, from 1. */
  readonly line: number;
}

export interface Outcome {
  readonly shown: string;
  readonly takes: readonly Take[];
}

const keyless = (rule: PolicyRule): PolicyRule =>
  isHashRule(rule) ? { redactor: 'insert', text: '[token]' } : rule;

/** A policy's rules, with a marker for each token, so that they need no key. */
export function trialRules(policy: Policy): Rules {
  const { recommended, classes = {}, fallback, unclassified } = policy;
  const own: Policy = {
    ...policy,
    keys: undefined,
    searchText: true,
    recommended: recommended && { classes: recommended.classes, strict: recommended.strict },
    classes: Object.fromEntries(Object.entries(classes).map(([id, rule]) => [id, keyless(rule)])),
    fallback: fallback && keyless(fallback),
    unclassified: unclassified && { ...keyless(unclassified), allow: unclassified.allow },
  };
  const engine = engineFromPolicy(own, () => undefined);
  return keepingOldResults(rulesOf(engine, 'scan'));
}

export function outcomeOf(text: string, rules: Rules): Outcome {
  const takes: Take[] = [];
  const account: Account = {
    // The line of a match comes with its place.
    wantsPlaces: text.includes('\n'),
    match: ({ value, dataClass }, line) =>
      takes.push({ text: canonicalText(value), dataClass: dataClass.id, line }),
    problem() {},
  };
  let shown = '';
  const reader = new LogReader(rules, account, (part) => (shown += part));
  for (const line of text.split('\n')) reader.line(line);
  reader.end();
  return { shown, takes };
}

/** What was taken in `after`, and not in `before`. */
export function newTakes(before: Outcome, after: Outcome): Take[] {
  const counts = new Map<string, number>();
  for (const { text } of before.takes) counts.set(text, (counts.get(text) ?? 0) + 1);
  return after.takes.filter(
    ({ text }) => counts.set(text, (counts.get(text) ?? 0) - 1).get(text)! < 0,
  );
}
