import { type DataClass, placeholderOf, TEXT_USE } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';

const PLACEHOLDER = {
  redactText: (_: string, dataClass: DataClass) => placeholderOf(dataClass),
  [TEXT_USE]: () => 'ignores',
};

const withoutRedactors = new WeakMap<Rules, Rules>();

/** The same rules with placeholders for tokens, for data that is not expected to be written. */
export function placeholderRules(rules: Rules): Rules {
  let derived = withoutRedactors.get(rules);
  if (derived === undefined) {
    derived = rules.withRedactor(PLACEHOLDER);
    withoutRedactors.set(rules, derived);
  }
  return derived;
}
