export { buildEngine, engineFromPolicy, type PolicyOptions } from './engine-from-policy.js';
export { KeyProblem } from '@blackbar/engine';
export { describeSource, type Keyrings, resolveKeys } from './keys.js';
export { isHashRule, type Policy, type PolicyKey } from './policy.js';
export { type Location, PolicyError } from './policy-error.js';
export { periodsOf } from './redactors.js';
export { indexInForce } from './rotation.js';
export { shownName } from '@blackbar/engine';
export {
  classesWithRules,
  describeRule,
  type PolicySummary,
  policyWarnings,
  ruleFor,
  summarizePolicy,
} from './summary.js';
export { mergePolicies } from './merge.js';
export { checkLayer, checkWhole, extendedBy, keyNamesOf, validatePolicy } from './validate.js';
export { freshKeySize, HASH_NAMES, type HashName } from '@blackbar/engine';
export { type AnyRule, type PolicyRule } from './policy.js';
export { ownClassesOf, readyRulesOf } from './ready-rules.js';
