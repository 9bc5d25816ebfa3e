import { DataClass } from '@blackbar/classify';
import { RedactionEngine } from '../engine.js';
import { entriesOf } from './checks.js';
import { type Keyrings, resolveKeys } from './keys.js';
import type { KeyResolver, Policy } from './policy.js';
import { redactorOf } from './redactors.js';
import { validatePolicy } from './validate.js';

export function buildEngine(policy: Policy, keyrings: Keyrings): RedactionEngine {
  const { classes, fallback, paths, unclassified, limits } = policy;
  const builder = RedactionEngine.builder();
  for (const [name, rule] of entriesOf(classes))
    builder.addClassRedactor(DataClass.parse(name), redactorOf(rule, keyrings));
  if (fallback) builder.setFallbackRedactor(redactorOf(fallback, keyrings));
  for (const [path, name] of entriesOf(paths)) builder.classifyPath(path, DataClass.parse(name));
  if (unclassified) {
    const { allow } = unclassified;
    builder.setUnclassifiedRedactor(redactorOf(unclassified, keyrings), { allow });
  }
  if (limits) builder.setLimits(limits);
  return builder.build();
}

/**
 * Makes the engine that a policy describes, or throws an error that gives the mistake's place.
 * `resolveKey` is called once for each key, during this call. The engine changes key by the clock.
 */
export function engineFromPolicy(
  // The type of an imported JSON file is too wide to be a `Policy`.
  policy: Policy | object,
  resolveKey: KeyResolver,
): RedactionEngine {
  const valid = validatePolicy(policy);
  if (typeof resolveKey !== 'function' && entriesOf(valid.keys).length > 0) {
    throw new TypeError(
      'engineFromPolicy() needs a function that finds each key, such as ({ env }) => process.env[env].',
    );
  }
  return buildEngine(valid, resolveKeys(valid, resolveKey));
}
