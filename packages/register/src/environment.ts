// The surest way to find a secret is to know it, and a service's own are mostly in its environment.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import type { DataClass } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';
import { isDistinctive } from '@blackbar/search';

const MIN_LENGTH = 8;
/** The passwords that databases come with are no secret, and their logs are full of these words. */
const STOCK = /^(?:postgres|postgresql|password|rabbitmq|clickhouse|cassandra)$/;

type Variables = NodeJS.ProcessEnv;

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

/** What dotenv and its kin will load, once the application has started. A file that cannot be read has none. */
export function variablesInFiles({ NODE_ENV, DOTENV_CONFIG_PATH }: Variables): Variables[] {
  const names = ['.env', '.env.local', NODE_ENV && `.env.${NODE_ENV}`, DOTENV_CONFIG_PATH];
  return names.flatMap((name): Variables[] => {
    try {
      // A secret manager may have put a pipe there, which only the application should read.
      if (!name || !statSync(name, { throwIfNoEntry: false })?.isFile()) return [];
      return [parseEnv(readFileSync(name, 'utf8').replace(/^\ufeff/, '')) as Variables];
    } catch {
      return [];
    }
  });
}

/**
 * The values of the variables that the key rules of `ready` take for credentials, those of `keyNames`, and
 * the passwords in URLs.
 */
export function secretsIn(
  sources: readonly Variables[],
  ready: Rules,
  credential: DataClass,
  keyNames: readonly string[],
): string[] {
  const secrets = sources.flatMap((env) =>
    Object.entries(env).map(([name, value = '']) => {
      const { keyRule, dataClass } = ready.root.step(name, value, env);
      const isSecret =
        keyNames.includes(name) || (dataClass ?? keyRule?.dataClass)?.id === credential.id;
      // Such a variable says where a secret is.
      const isPath = /^(?:\.{0,2}\/|~\/)[\w.-]+(?:\/[\w.-]+)*$/.test(value) && existsSync(value);
      return isSecret && !isPath && !STOCK.test(value) ? value : passwordIn(value);
    }),
  );
  return [...new Set(secrets)].filter(
    (each): each is string => (each?.trim().length ?? 0) >= MIN_LENGTH,
  );
}
