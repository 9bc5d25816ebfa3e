import { sha256 } from '@noble/hashes/sha2';

/** The form of Node's `crypto.hash`. A digest as `latin1` has one character for each byte. */
export type Sha256 = (algorithm: 'sha256', data: Uint8Array, encoding: 'latin1' | 'hex') => string;

/** For hosts without `node:crypto`. Web Crypto is no option, since redaction is synchronous. */
export const portableSha256: Sha256 = (_, data, encoding) => {
  let digest = '';
  for (const byte of sha256(data)) {
    digest += encoding === 'hex' ? byte.toString(16).padStart(2, '0') : String.fromCharCode(byte);
  }
  return digest;
};

function nodeCrypto(): { hash?: unknown; getFips?(): number } | undefined {
  // Not an import, which a bundler would try to resolve for the browser.
  return globalThis.process?.getBuiltinModule?.('node:crypto');
}

export function hostSha256(): Sha256 {
  return (nodeCrypto()?.hash as Sha256 | undefined) ?? portableSha256;
}

/** In FIPS mode, only the host's validated module may do the hashing. */
export function isFips(): boolean {
  return Boolean(nodeCrypto()?.getFips?.());
}
