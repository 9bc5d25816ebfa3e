import { type RedactionEngine, rulesOf } from '@blackbar/engine';
import { type Policy, validatePolicy } from '@blackbar/policy';
import type { Account } from './account.js';
import { type Finding, Findings, scanningEngine } from './findings.js';
import { LogReader } from './reader.js';

let ready: RedactionEngine | undefined;

/**
 * The personal data and credentials that the ready set-up finds in a program's output, as
 * `blackbar scan` reports them. A policy adds its rules and exemptions, and needs no key here.
 */
export function scanOutput(output: string, options: { policy?: Policy | object } = {}): Finding[] {
  if (typeof output !== 'string')
    throw new TypeError("scanOutput() needs the output as text. Join a list of lines with '\\n'.");
  const policy = options.policy && validatePolicy(options.policy);
  const findings = new Findings(policy);
  const account: Account = {
    wantsPlaces: true,
    match: (match, line) => findings.add(match, line),
    problem({ effect, reason }, line) {
      if (effect !== 'damaged')
        throw new RangeError(`scanOutput() could not search line ${line}: ${reason}.`);
    },
  };
  const engine = policy ? scanningEngine(policy) : (ready ??= scanningEngine());
  const reader = new LogReader(rulesOf(engine, 'scanOutput'), account, () => {});
  for (const line of output.replace(/^\ufeff/, '').split(/\r?\n/)) reader.line(line);
  reader.end();
  return findings.all;
}
