import { type DataClass, placeholderOf } from '@blackbar/classify';
import type { Rules } from '@blackbar/redact';

const withoutRedactors = new WeakMap<Rules, Rules>();

/** The same rules with placeholders for tokens, for data that is not expected to be written. */
export function placeholderRules(rules: Rules): Rules {
  let derived = withoutRedactors.get(rules);
  if (derived === undefined) {
    const redactValue = (_: unknown, dataClass: DataClass): string => placeholderOf(dataClass);
    derived = Object.assign(Object.create(rules) as Rules, { redactValue });
    withoutRedactors.set(rules, derived);
  }
  return derived;
}
