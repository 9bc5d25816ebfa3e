import { existsSync } from 'node:fs';
import { CommandError } from './command-error.js';
import { say } from './io/standard-streams.js';

export const DEFAULT_POLICY = 'blackbar.json';

export const POLICY_HELP = `the policy; ./${DEFAULT_POLICY} by default`;

/** The policy that was named, or else the one in the current folder, if there is one. */
export async function policyPath(
  given: string | undefined,
  isQuiet = false,
): Promise<string | undefined> {
  if (given !== undefined || !existsSync(DEFAULT_POLICY)) return given;
  if (!isQuiet) await say(`Using ./${DEFAULT_POLICY}.`);
  return DEFAULT_POLICY;
}

export async function requiredPolicyPath(given: string | undefined): Promise<string> {
  const path = await policyPath(given);
  if (path !== undefined) return path;
  throw new CommandError(
    `There is no ./${DEFAULT_POLICY}. Name a policy with --policy <file>, or make one with \`blackbar init\`.`,
  );
}
