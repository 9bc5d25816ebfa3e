// What the environment says, and how that reaches workers and child Nodes.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

export const OUTLETS = ['console', 'pino', 'winston', 'stdout', 'stderr', 'crashes'] as const;
export type Outlet = (typeof OUTLETS)[number];

const DEFAULT_POLICY = 'blackbar.json';
const INHERITED = 'blackbar.register';

export interface Settings {
  /** With none, the ready set-up applies. */
  readonly policy: string | undefined;
  readonly outlets: readonly Outlet[];
  readonly isQuiet: boolean;
  readonly env: NodeJS.ProcessEnv;
}

function outletsLess(skipped = ''): Outlet[] {
  const names = skipped
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !OUTLETS.includes(name as Outlet));
  if (unknown === undefined) return OUTLETS.filter((name) => !names.includes(name));
  // A key may have been put there by mistake.
  const shown = /^[a-z-]{1,16}$/.test(unknown) ? `"${unknown}"` : 'something';
  throw new TypeError(
    `BLACKBAR_SKIP names ${shown}, which is no outlet. They are: ${OUTLETS.join(', ')}.`,
  );
}

export function readSettings(): Settings {
  const env = {
    ...process.env,
    ...(isMainThread ? {} : (getEnvironmentData(INHERITED) as object)),
  };
  return {
    policy: env.BLACKBAR_POLICY || (existsSync(DEFAULT_POLICY) ? `./${DEFAULT_POLICY}` : undefined),
    outlets: outletsLess(env.BLACKBAR_SKIP),
    isQuiet: !/^(?:0|false|)$/i.test(env.BLACKBAR_QUIET ?? ''),
    env,
  };
}

/** A value for NODE_OPTIONS that loads `preload` first, and once. */
export function nodeOptionsWith(preload: string, options = ''): string {
  const flag = `--require "${preload.replace(/["\\]/g, '\\$&')}"`;
  // The package's name may not resolve from a child's folder, so its path takes the place of that.
  const others = options
    .replace(/(?:^|\s)(?:--import|--require|-r)[= ]\s*"?blackbar\/register"?(?=\s|$)/g, '')
    .replace(flag, '');
  return `${flag} ${others.trim()}`.trim();
}

/**
 * Has workers and child Nodes load `preload` with the same policy, wherever they run, and say nothing.
 * A worker may be given an environment of its own, so it also gets the variables `keyNames`.
 */
export function handDown(
  { policy, env }: Settings,
  keyNames: readonly string[],
  preload: string,
): void {
  if (policy !== undefined) process.env.BLACKBAR_POLICY = resolve(policy);
  process.env.BLACKBAR_QUIET = '1';
  process.env.NODE_OPTIONS = nodeOptionsWith(preload, env.NODE_OPTIONS);
  const names = ['BLACKBAR_POLICY', 'BLACKBAR_SKIP', 'BLACKBAR_QUIET', 'NODE_ENV', ...keyNames];
  setEnvironmentData(INHERITED, Object.fromEntries(names.map((name) => [name, process.env[name]])));
}
