export { buildEngine, engineFromPolicy } from './engine-from-policy.js';
export { describeSource, KeyProblem, type Keyrings, resolveKeys } from './keys.js';
export { isHashRule, type Policy, type PolicyKey } from './policy.js';
export { type Location, PolicyError } from './policy-error.js';
export { normalizerOf, periodsOf } from './redactors.js';
export { indexInForce } from './rotation.js';
export { shownName } from './shown-name.js';
export {
  describeRule,
  type PolicySummary,
  policyWarnings,
  ruleFor,
  summarizePolicy,
} from './summary.js';
export { validatePolicy } from './validate.js';
