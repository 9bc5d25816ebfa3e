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
  matching,
  tableOf,
} from './checks.js';
import type { Location } from './policy-error.js';
import { type Policy, searchesText } from './policy.js';
import { checkKeys } from './validate-keys.js';
import { ruleCheck } from './validate-rule.js';
import { checkReadyKey, searchChecks } from './validate-search.js';

function ruleNameProblem(name: string): string | undefined {
  if (name === 'blackbar/unclassified')
    return 'A rule here would not turn on strict mode. Move it to `unclassified`, beside `classes`.';
  return classProblem(name);
}

const checkSpecifier = matching(
  /^[^\0]+$/,
  'This must name a policy file: by its path, as in ./team.json, or in a package, as in @acme/privacy/policy.json.',
);

function checkVersion(policy: unknown): asserts policy is Record<string, unknown> {
  ensure(
    isRecord(policy),
    [],
    typeof policy === 'string'
      ? 'A policy is an object, not text. Parse it first, or read its file with loadPolicy from blackbar/node.'
      : 'A policy is an object, such as { "version": 1, "classes": { } }.',
  );
  ensure(policy.version !== undefined, [], 'A policy needs "version": 1.');
  ensure(
    policy.version === 1,
    ['version'],
    'This release of blackbar reads only "version": 1, as a number.',
  );
}

/** The files that a policy extends, each with its place in it. */
export function extendedBy(policy: unknown): [specifier: string, at: Location][] {
  // First, because a later version's fields would all be unknown.
  checkVersion(policy);
  const given = policy.extends;
  const all: [unknown, Location][] = Array.isArray(given)
    ? given.map((each, index) => [each, ['extends', index]])
    : given === undefined
      ? []
      : [[given, ['extends']]];
  for (const each of all) checkSpecifier(...each);
  return all as [string, Location][];
}

/** Checks a policy's `keys`, and gives their names. */
export function keyNamesOf({ keys }: Policy): string[] {
  if (keys !== undefined) checkKeys(keys, ['keys']);
  return entriesOf(keys).map(([name]) => name);
}

/** Checks each of one file's other fields. Its rules may use the keys `keyNames`. */
export function checkLayer(policy: Policy, keyNames: readonly string[]): void {
  const rule = ruleCheck(keyNames);
  const checked: Check = () => {};
  checkFields(policy, [], 'A policy', {
    $schema: checkText,
    version: checked,
    keys: checked,
    extends: checked,
    classes: tableOf(ruleNameProblem, rule),
    fallback: rule,
    paths: tableOf(pathProblem, checkClass),
    ...searchChecks(keyNames),
    unclassified: ruleCheck(keyNames, { allow: listOf('paths', checkPath) }),
    limits: (value, at) =>
      checkFields(value, at, '`limits`', { depth: count(1), values: count(1) }),
  });
}

/** Checks what one field requires of another, which may stand in another file. */
export function checkWhole(policy: Policy): void {
  ensure(
    policy.searchText !== false || !searchesText(policy),
    ['searchText'],
    '`recommended` and `patterns` always search text, and so do `templates`. Remove this field, or those.',
  );
  checkReadyKey(policy);
}

/** For a policy that is no file. Throws a `PolicyError` at the first mistake, and reads no key and no clock. */
export function validatePolicy(given: unknown): Policy {
  ensure(
    extendedBy(given).length === 0,
    ['extends'],
    'Only a file can extend another. Read this policy with loadPolicy from blackbar/node.',
  );
  const policy = given as Policy;
  checkLayer(policy, keyNamesOf(policy));
  checkWhole(policy);
  return policy;
}
