// What `scan --suggest` prints: a policy, and an account of what that does.
import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { Suggestion } from '@blackbar/logs';
import type { Policy } from '@blackbar/policy';
import { counted } from '../logs/totals.js';

/** What the rules add to where there is no policy. */
export const READY: Policy = { version: 1, recommended: {} };

const MAX_NAMED = 10;

/** `extends` is read from the folder of the file that has it. Standard output is taken to go to the current one. */
function specifierOf(policy: string, out: string | undefined): string {
  const path =
    out === undefined && isAbsolute(policy) ? policy : relative(dirname(out ?? '.'), policy);
  const specifier = path.replaceAll(sep, '/');
  return isAbsolute(path) || specifier.startsWith('../') ? specifier : `./${specifier}`;
}

export function policyTextOf(
  { addition }: Suggestion,
  policy: string | undefined,
  out: string | undefined,
): string {
  const base = policy === undefined ? READY : { version: 1, extends: specifierOf(policy, out) };
  return `${JSON.stringify({ ...base, ...addition }, null, 2)}\n`;
}

export function accountOf(suggestion: Suggestion, hasPolicy: boolean): string[] {
  const { rules, covered, removed, left, isWhole, changedLines } = suggestion;
  const number = (count: number): string => count.toLocaleString('en');
  const stay = [...left.values()].reduce((sum, count) => sum + count, 0);
  const lines = [...left.keys()].sort((a, b) => a - b);
  const named = `${lines.slice(0, MAX_NAMED).join(', ')}${lines.length > MAX_NAMED ? ' and more' : ''}`;
  const base = hasPolicy ? 'The policy' : 'The ready set-up';
  return [
    covered > 0 && `${base} removes ${number(covered)} of those already, where it is applied.`,
    rules > 0
      ? `The ${counted(rules, 'suggested rule')} would remove ${counted(removed, 'occurrence')}, and change ${counted(changedLines, 'line')} with no listed value. Review each rule and its class.`
      : 'There is no rule to add.',
    stay > 0 &&
      `No rule ${isWhole ? 'reaches' : 'was found for'} ${counted(stay, 'occurrence')}, of the ${lines.length === 1 ? 'value on line' : 'values on lines'} ${named}, without taking too much else. Give such a value a type or a key of its own where it is logged.`,
    !isWhole &&
      'The log has more kinds of leak than one run deals with. Redact it with this policy, and run --suggest on the result.',
  ].filter((message) => message !== false);
}
