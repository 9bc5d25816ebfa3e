import { lazyKernel } from '../kernel.js';
import type { TextHash } from '../text-hash.js';
import { KERNEL_BASE64 } from './kernel.generated.js';
import { plainSipHash } from './plain.js';

export const sipHashKernel = /* @__PURE__ */ lazyKernel(KERNEL_BASE64, 32);

/** SipHash-2-4-128 over UTF-8, as 32 hex digits. `key` has 16 bytes, and is copied. */
export function sipHash(key: Uint8Array): TextHash {
  const copy = new Uint8Array(key);
  return sipHashKernel()?.hashOf(copy) ?? plainSipHash(copy);
}
