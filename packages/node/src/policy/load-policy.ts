import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RedactionEngine } from '@blackbar/engine';
import {
  buildEngine,
  KeyProblem,
  type Keyrings,
  type Policy,
  PolicyError,
  type PolicyKey,
  type PolicyOptions,
  type PolicySummary,
  resolveKeys,
  summarizePolicy,
} from '@blackbar/policy';
import { type Layer, PolicyFiles } from './policy-files.js';
import { readTextFile, whereLooked } from './text-file.js';

/** The `devFile` that `blackbar init` makes. */
export const DEV_KEY_FILE = '.blackbar.key';

export interface OpenPolicy {
  readonly policy: Policy;
  readonly keyrings: Keyrings;
  readonly engine: RedactionEngine;
  /** The paths of the policy's files and of its key files. */
  readonly files: readonly string[];
  /** The policy's files, the one that was named last. */
  readonly layers: readonly Layer[];
}

function pathOf(path: string | URL): string {
  if (typeof path === 'string' && path !== '') return path;
  if ((path as URL | undefined)?.protocol === 'file:') return fileURLToPath((path as URL).href);
  throw new PolicyError([], 'Give the path of its file, as text or a file: URL.', {
    source: 'No policy',
  });
}

/** A policy with its keys and its engine, for the command and the preload. */
export function openPolicy(
  location: string | URL,
  options?: PolicyOptions,
  variables: NodeJS.ProcessEnv = process.env,
): OpenPolicy {
  const source = new PolicyFiles(pathOf(location));
  const { policy, layers } = source;
  const files = layers.map(({ path }) => path);

  const resolveKey = (entry: PolicyKey): string => {
    const { env, devFile } = entry;
    const { path } = layers.find(({ policy: { keys = {} } }) =>
      Object.values(keys).flat().includes(entry),
    )!;
    const isDevelopment = variables.NODE_ENV !== 'production' && variables[env!] === undefined;
    // An installed package holds no developer's key, so that is also looked for beside the service's policy.
    const devPaths =
      isDevelopment && devFile !== undefined
        ? [path, layers.at(-1)!.path].map((each) => resolve(dirname(each), devFile))
        : [];
    const file = devPaths.find((each) => existsSync(each)) ?? entry.file;
    if (file !== undefined) {
      const keyPath = resolve(dirname(path), file);
      files.push(keyPath);
      return readTextFile(keyPath, (problem) => new KeyProblem(problem + whereLooked(file, path)));
    }
    const key = variables[env!];
    if (typeof key === 'string') return key;
    if (devPaths.length > 0) {
      throw new KeyProblem(
        devFile === DEV_KEY_FILE
          ? 'is not set. Run `blackbar init` to make a key for development.'
          : `is not set. Make that file with \`blackbar keygen\` and --out, and keep it out of version control.${whereLooked(devFile!, layers.at(-1)!.path)}`,
      );
    }
    const why = devFile === undefined ? '' : ' NODE_ENV is production, so the file is not read.';
    throw new KeyProblem(
      `is not set. Set it to a key in base64; \`blackbar keygen\` makes one.${why}`,
    );
  };

  return source.locating(() => {
    const keyrings = resolveKeys(policy, resolveKey);
    return { policy, keyrings, engine: buildEngine(policy, keyrings, options), files, layers };
  });
}

/**
 * Reads a policy file, those that it extends and its keys, and returns the engine. A mistake throws an
 * error that gives its file, line and column, and never shows a key. Nothing is read again later.
 */
export function loadPolicy(path: string | URL): RedactionEngine;
/** The same, with what a policy cannot say. */
export function loadPolicy(path: string | URL, options: PolicyOptions): RedactionEngine;
export function loadPolicy(path: string | URL, options?: PolicyOptions): RedactionEngine {
  return openPolicy(path, options).engine;
}

/** A valid policy. It reads no key. */
export function readPolicyFile(path: string | URL): Policy {
  return new PolicyFiles(pathOf(path)).policy;
}

/** Validates a policy file and gives its rules as short texts. It reads no key. */
export function summarizePolicyFile(path: string | URL): PolicySummary {
  return summarizePolicy(readPolicyFile(path));
}
