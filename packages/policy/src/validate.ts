import { pathProblem } from '@blackbar/engine';
import {
  type Check,
  checkClass,
  checkFields,
  checkPath,
  checkText,
  classProblem,
  count,
  ensure,
  entriesOf,
  isRecord,
  listOf,
  tableOf,
} from './checks.js';
import { type Policy, searchesText } from './policy.js';
import { checkKeys } from './validate-keys.js';
import { ruleCheck } from './validate-rule.js';
import { checkKeyId, searchChecks } from './validate-search.js';

function ruleNameProblem(name: string): string | undefined {
  if (name === 'blackbar/unclassified')
    return 'A rule here would not turn on strict mode. Move it to `unclassified`, beside `classes`.';
  return classProblem(name);
}

/** Throws a `PolicyError` at the first mistake. It reads no key and no clock. */
export function validatePolicy(policy: unknown): Policy {
  ensure(
    isRecord(policy),
    [],
    typeof policy === 'string'
      ? 'A policy is an object, not text. Parse it first, or read its file with loadPolicy from blackbar/node.'
      : 'A policy is an object, such as { "version": 1, "classes": { } }.',
  );
  // First, because a later version's fields would all be unknown.
  const version: Check = (value, at) =>
    ensure(value === 1, at, 'This release of blackbar reads only "version": 1, as a number.');
  ensure(policy.version !== undefined, [], 'A policy needs "version": 1.');
  version(policy.version, ['version']);

  // Before the rules, which are checked against its names.
  if (policy.keys !== undefined) checkKeys(policy.keys, ['keys']);
  const keyNames = entriesOf(policy.keys as Policy['keys']).map(([name]) => name);
  const rule = ruleCheck(keyNames);

  checkFields(policy, [], 'A policy', {
    $schema: checkText,
    version,
    keys: () => {},
    classes: tableOf(ruleNameProblem, rule),
    fallback: rule,
    paths: tableOf(pathProblem, checkClass),
    ...searchChecks(keyNames),
    unclassified: ruleCheck(keyNames, { allow: listOf('paths', checkPath) }),
    limits: (value, at) =>
      checkFields(value, at, '`limits`', { depth: count(1), values: count(1) }),
  });
  ensure(
    policy.searchText !== false || !searchesText(policy as unknown as Policy),
    ['searchText'],
    '`recommended` and `patterns` always search text. Remove this field, or those.',
  );
  checkKeyId(policy as unknown as Policy);
  return policy as unknown as Policy;
}
