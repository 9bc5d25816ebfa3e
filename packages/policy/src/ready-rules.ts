import { DataClass } from '@blackbar/classify';
import { type OwnClasses, treatmentsOf } from '@blackbar/preset';
import { entriesOf } from './checks.js';
import type { AnyRule, Policy } from './policy.js';

export function ownClassesOf({ recommended }: Policy): OwnClasses {
  const classes = entriesOf<string>(recommended?.classes);
  return Object.fromEntries(classes.map(([kind, name]) => [kind, DataClass.parse(name)]));
}

/** The rules that a policy's `recommended` stands for, by the text of a data class. */
export function readyRulesOf(policy: Policy): Map<string, AnyRule> {
  if (policy.recommended === undefined) return new Map();
  const { key, keyId, hash = 'hmac' } = policy.recommended;
  const treatments = [...treatmentsOf(ownClassesOf(policy), key !== undefined)];
  return new Map(
    treatments.map(([id, rule]) => [
      id,
      rule.redactor === 'token' ? { ...rule, redactor: hash, key: key!, keyId } : rule,
    ]),
  );
}
