import { factsOf, isObject, isUint8Array } from '@blackbar/classify';
import { decodeBase64, KeyProblem, keySizeProblem, shownName } from '@blackbar/engine';
import { ensure, entriesOf } from './checks.js';
import { type Location, PolicyError } from './policy-error.js';
import type { HashRule, KeyResolver, Policy, PolicyKey } from './policy.js';
import { startOf } from './validate-keys.js';

export interface ResolvedKey {
  readonly source: PolicyKey;
  readonly location: Location;
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** The keys under each name, in the order in which they come into force. */
export type Keyrings = ReadonlyMap<string, readonly ResolvedKey[]>;

const MAKE_ONE = 'Make a key with `blackbar keygen hmac`, or the same with `siphash` or `xxh3`.';

export function describeSource({ env, file, devFile }: PolicyKey): string {
  if (env === undefined) return `file ${shownName(file!)}`;
  return `variable ${shownName(env)}${devFile ? ` (or in development ${shownName(devFile)})` : ''}`;
}

function bytesOfKey(key: unknown): Uint8Array {
  if (typeof key === 'string') return decodeBase64(key, MAKE_ONE);
  if (isUint8Array(key)) return key;
  if (key === undefined || key === null) throw new KeyProblem(`is missing. ${MAKE_ONE}`);
  if (isObject(key) && typeof key.then === 'function') {
    Promise.resolve(key).catch(() => {});
    throw new KeyProblem('came as a promise. Fetch the keys first: `resolveKey` is synchronous.');
  }
  throw new KeyProblem('must come from `resolveKey` as base64 text or a Uint8Array.');
}

function resolveOne(source: PolicyKey, at: Location, resolveKey: KeyResolver): ResolvedKey {
  const location = [...at, source.env === undefined ? 'file' : 'env'];
  try {
    return { source, location, start: startOf(source), bytes: bytesOfKey(resolveKey(source)) };
  } catch (error) {
    // Another's error may quote the key, so only its type and code are kept.
    const { errorName, code } = factsOf(error);
    const problem =
      error instanceof KeyProblem
        ? error.message
        : `could not be read: \`resolveKey\` threw ${errorName}${code ? ` (${code})` : ''}.`;
    throw new PolicyError(location, `The ${describeSource(source)} ${problem}`);
  }
}

/** Reads every key, future ones too, so that a missing one stops a start and not a rotation. */
export function resolveKeys(policy: Policy, resolveKey: KeyResolver): Keyrings {
  const rings = entriesOf(policy.keys).map(([name, sources]) => {
    ensure(
      sources.some((source) => startOf(source) <= Date.now()),
      ['keys', name],
      'No key is in force yet. Give one of them an earlier `from`, or none.',
    );
    const ring = sources.map((source, at) => resolveOne(source, ['keys', name, at], resolveKey));
    return [name, ring.sort((a, b) => a.start - b.start)] as const;
  });
  return new Map(rings);
}

export function checkKeyLength(key: ResolvedKey, redactor: HashRule['redactor']): void {
  const problem = keySizeProblem(redactor, key.bytes);
  ensure(!problem, key.location, `The ${describeSource(key.source)} holds a key of ${problem}`);
}
