import { INPUT, KEY, lazyKernel } from '../kernel.js';
import type { TextHash } from '../text-hash.js';
import { KERNEL_BASE64 } from './kernel.generated.js';

export const hmacKernel = /* @__PURE__ */ lazyKernel(KERNEL_BASE64, 32);

/**
 * The first 16 bytes of HMAC-SHA-256 in hex, where the kernel runs. `key` has at most 64 bytes, and
 * a text at most 300 UTF-16 units.
 */
export function kernelHmac(key: Uint8Array): TextHash | undefined {
  const shared = hmacKernel()?.shared;
  if (shared === undefined) return undefined;
  const { memory, exports, hash } = shared;
  // A call that was cut off may have left its text there, and the key is read as a whole block.
  memory.fill(0, INPUT, INPUT + 64);
  memory.set(key, INPUT);
  (exports.prepare as () => void)();
  shared.unload();
  const states = memory.slice(KEY, KEY + 64);
  return (text) => hash(text, states);
}
