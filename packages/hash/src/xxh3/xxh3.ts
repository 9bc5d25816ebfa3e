import type { TextHash } from '../text-hash.js';
import { kernelXxh3 } from './kernel.js';
import { plainXxh3 } from './plain.js';

/** XXH3-64 over UTF-8, as 16 hex digits. `secret` has 136 to 256 bytes, and is copied. */
export function xxh3(secret: Uint8Array): TextHash {
  const copy = new Uint8Array(secret);
  return kernelXxh3(copy) ?? plainXxh3(copy);
}
