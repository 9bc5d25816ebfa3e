import { hmac } from '@noble/hashes/hmac';
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { Encoding, Mac } from './mac.js';

/** For hosts without `node:crypto`. Web Crypto is no option, since redaction is synchronous. */
export function portableMac(key: Uint8Array, encode: Encoding): Mac {
  const keyed = hmac.create(sha256, key);
  return (text) => {
    const bytes = new Uint8Array(text.length * 3);
    const digest = keyed
      .clone()
      .update(bytes.subarray(0, encode(text, bytes)))
      .digest();
    return bytesToHex(digest);
  };
}
