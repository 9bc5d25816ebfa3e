// The surest way to find a secret is to know it, and a service's own are mostly in its environment.
import { existsSync } from 'node:fs';
import type { DataClass } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';
import { isDistinctive } from '@blackbar/search';

const MIN_LENGTH = 8;

/** A database's password may be `postgres`, which its logs hold for other reasons too. */
function passwordIn(value: string): string | undefined {
  if (!/^[\w+.-]+:\/\/[^/]*@/.test(value)) return undefined;
  try {
    const { password, protocol, username } = new URL(value);
    const text = decodeURIComponent(password);
    return password !== username && !protocol.startsWith(password) && isDistinctive(text, 3)
      ? text
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The values of the variables that the key rules of `ready` take for credentials, those of `keyNames`, and
 * the passwords in URLs.
 */
export function secretsIn(
  env: NodeJS.ProcessEnv,
  ready: Rules,
  credential: DataClass,
  keyNames: readonly string[],
): string[] {
  const secrets = Object.entries(env).map(([name, value = '']) => {
    const { keyRule, dataClass } = ready.root.step(name, value, env);
    const isSecret =
      keyNames.includes(name) || (dataClass ?? keyRule?.dataClass)?.id === credential.id;
    // Such a variable says where a secret is.
    const isPath = /^(?:\.{0,2}\/|~\/)[\w.-]+(?:\/[\w.-]+)*$/.test(value) && existsSync(value);
    return isSecret && !isPath ? value : passwordIn(value);
  });
  return [...new Set(secrets)].filter(
    (each): each is string => (each?.trim().length ?? 0) >= MIN_LENGTH,
  );
}
