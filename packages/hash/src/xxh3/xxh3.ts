import type { TextHash } from '../text-hash.js';
import { lazyKernel } from '../kernel.js';
import { KERNEL_BASE64 } from './kernel.generated.js';
import { plainXxh3 } from './plain.js';

export const xxh3Kernel = /* @__PURE__ */ lazyKernel(KERNEL_BASE64, 16);

/** XXH3-64 over UTF-8, as 16 hex digits. `secret` has 136 to 256 bytes, and is copied. */
export function xxh3(secret: Uint8Array): TextHash {
  const copy = new Uint8Array(secret);
  return xxh3Kernel()?.hashOf(copy) ?? plainXxh3(copy);
}
