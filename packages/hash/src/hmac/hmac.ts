import type { TextHash } from '../text-hash.js';
import { writeUtf8 } from '../utf8.js';
import { kernelHmac } from './kernel.js';
import { blockKeyOf, macOf } from './pads.js';
import { hostSha256, isFips } from './sha256.js';

/** A token is the first half of the digest. */
const TOKEN_BYTES = 16;

/** Past two blocks, the host's hash makes up for the cost of calling it. */
const SHORT_TEXT = 119;

/** A lone surrogate stays as it is, as in a .NET string. */
export function writeUtf16le(text: string, target: Uint8Array): number {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    target[2 * i] = unit;
    target[2 * i + 1] = unit >> 8;
  }
  return 2 * text.length;
}

/** The first 16 bytes of HMAC-SHA-256 over UTF-8, in hex. */
export function hmacHex(key: Uint8Array): TextHash {
  const mac = macOf(key, writeUtf8, hostSha256());
  const kernel = isFips() ? undefined : kernelHmac(blockKeyOf(key, hostSha256()));
  return (text) =>
    kernel !== undefined && text.length <= SHORT_TEXT
      ? kernel(text)
      : mac(text).slice(0, 2 * TOKEN_BYTES);
}

/** The first 16 bytes of HMAC-SHA-256 over UTF-16LE, in padded base64. */
export function hmacBase64(key: Uint8Array): TextHash {
  const mac = macOf(key, writeUtf16le, hostSha256(), 'latin1');
  return (text) => btoa(mac(text).slice(0, TOKEN_BYTES));
}
