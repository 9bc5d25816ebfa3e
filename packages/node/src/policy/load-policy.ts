import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { escapeControls, type RedactionEngine } from '@blackbar/engine';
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
  shownName,
  summarizePolicy,
  validatePolicy,
} from '@blackbar/policy';
import { PolicyText } from './policy-text.js';
import { readTextFile } from './text-file.js';

export interface OpenPolicy {
  readonly policy: Policy;
  readonly keyrings: Keyrings;
  readonly engine: RedactionEngine;
  /** The paths of the policy and of its key files. */
  readonly files: readonly string[];
}

function pathOf(path: string | URL): string {
  if (typeof path === 'string' && path !== '') return path;
  if ((path as URL | undefined)?.protocol === 'file:') return fileURLToPath((path as URL).href);
  throw new PolicyError([], 'Give the path of its file, as text or a file: URL.', {
    source: 'No policy',
  });
}

function readPolicy(path: string): { text: PolicyText; policy: Policy } {
  // A path that cannot be read may be a key, given in its place.
  const fail = (problem: string): Error =>
    new PolicyError([], `The policy file ${problem}`, { source: shownName(path) });
  const text = new PolicyText(escapeControls(path), readTextFile(path, fail));
  return { text, policy: text.locating(() => validatePolicy(text.value())) };
}

/** A policy with its keys and its engine, for the command. */
export function openPolicy(location: string | URL, options?: PolicyOptions): OpenPolicy {
  const path = pathOf(location);
  const { text, policy } = readPolicy(path);
  const files = [path];

  const resolveKey = ({ env, devFile, ...source }: PolicyKey): string => {
    const isDevelopment = process.env.NODE_ENV !== 'production' && process.env[env!] === undefined;
    const hasDevFile =
      isDevelopment && devFile !== undefined && existsSync(resolve(dirname(path), devFile));
    const file = hasDevFile ? devFile : source.file;
    if (file !== undefined) {
      const keyPath = resolve(dirname(path), file);
      files.push(keyPath);
      return readTextFile(keyPath, (problem) => new KeyProblem(problem));
    }
    const key = process.env[env!];
    if (typeof key === 'string') return key;
    if (isDevelopment && devFile !== undefined)
      throw new KeyProblem('is not set. Run `blackbar init` to make a key for development.');
    const why = devFile === undefined ? '' : ' NODE_ENV is production, so the file is not read.';
    throw new KeyProblem(
      `is not set. Set it to a key in base64; \`blackbar keygen\` makes one.${why}`,
    );
  };

  return text.locating(() => {
    const keyrings = resolveKeys(policy, resolveKey);
    return { policy, keyrings, engine: buildEngine(policy, keyrings, options), files };
  });
}

/**
 * Reads a policy file and its keys, and returns the engine. A mistake throws an error that gives
 * its line and column, and never shows a key. Nothing is read again later.
 */
export function loadPolicy(path: string | URL): RedactionEngine;
/** The same, with what a policy cannot say. */
export function loadPolicy(path: string | URL, options: PolicyOptions): RedactionEngine;
export function loadPolicy(path: string | URL, options?: PolicyOptions): RedactionEngine {
  return openPolicy(path, options).engine;
}

/** A valid policy. It reads no key. */
export function readPolicyFile(path: string | URL): Policy {
  return readPolicy(pathOf(path)).policy;
}

/** Validates a policy file and gives its rules as short texts. It reads no key. */
export function summarizePolicyFile(path: string | URL): PolicySummary {
  return summarizePolicy(readPolicyFile(path));
}
