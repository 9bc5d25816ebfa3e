import { shownName } from '@blackbar/engine';
import {
  type Check,
  checkFields,
  checkFlag,
  type Checks,
  checkText,
  count,
  ensure,
  isRecord,
  listOf,
  matching,
  oneOf,
} from './checks.js';
import type { PolicyRule } from './policy.js';

/** The longest fixed replacement. A slip of the keyboard must not ask for gigabytes. */
const MAX_LENGTH = 1024;

export function keyNameCheck(keyNames: readonly string[]): Check {
  return (value, at) => {
    if (keyNames.includes(value as string)) return;
    const known = keyNames.map(shownName).join(', ') || 'none';
    ensure(false, at, `This must be a name under \`keys\`, never a key. The names are: ${known}.`);
  };
}

function optionsByRedactor(keyNames: readonly string[]): Record<PolicyRule['redactor'], Checks> {
  const char = matching(/^[^]$/u, 'This must be one character, in quotes.');
  const tag = checkFlag;
  const key = keyNameCheck(keyNames);
  const normalize = listOf('steps', oneOf(['trim', 'lowercase', 'nfc']));
  return {
    replace: { char, length: count(0, MAX_LENGTH), tag },
    erase: { tag },
    passthrough: { tag },
    insert: { text: checkText, tag },
    mask: { keepFirst: count(0), keepLast: count(0), char },
    xxh3: { key, normalize },
    hmac: { key, normalize, format: oneOf(['hex', 'dotnet']) },
    siphash: { key, normalize },
  };
}

/** Checks a rule that may use the keys `keyNames`, and may have the fields `more`. */
export function ruleCheck(keyNames: readonly string[], more: Checks = {}): Check {
  const options = optionsByRedactor(keyNames);
  const redactor = oneOf(Object.keys(options));
  return (rule, at) => {
    ensure(
      isRecord(rule) && rule.redactor !== undefined,
      at,
      'A rule is an object that names its redactor, as in { "redactor": "erase" }.',
    );
    redactor(rule.redactor, [...at, 'redactor']);
    const name = rule.redactor as PolicyRule['redactor'];
    const checks: Checks = { redactor, ...options[name], ...more };
    checkFields(rule, at, `This ${name} rule`, checks);
    if ('text' in checks) ensure(rule.text !== undefined, at, 'Add the `text` to insert.');
    if ('key' in checks) ensure(rule.key !== undefined, at, 'Add `key`: a name under `keys`.');
  };
}
