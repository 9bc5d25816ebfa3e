// RFC 2104: H(key ^ opad, H(key ^ ipad, text)). `createHmac` builds a stream and prepares the key
// for each text. Two one-shot hashes over pads that are prepared once take half its time.
import type { Encoding, Mac } from './mac.js';

type OneShotHash = (algorithm: string, data: Uint8Array, encoding: 'latin1' | 'hex') => string;

const BLOCK = 64;
const DIGEST = 32;
/** The longest text, in UTF-16 units, that the reused buffer takes. */
const CAPACITY = 256;

function padded(key: Uint8Array, pad: number, room: number): Uint8Array {
  const bytes = new Uint8Array(BLOCK + room);
  for (let i = 0; i < BLOCK; i++) bytes[i] = (key[i] ?? 0) ^ pad;
  return bytes;
}

/** HMAC on the host's SHA-256, or `undefined` where there is no `node:crypto`. */
export function nativeMac(anyKey: Uint8Array, encode: Encoding): Mac | undefined {
  // Not an import, which a bundler would try to resolve for the browser.
  const hash = globalThis.process?.getBuiltinModule?.('node:crypto')?.hash as
    OneShotHash | undefined;
  if (hash === undefined) return undefined;

  const key =
    anyKey.length > BLOCK
      ? Uint8Array.from(hash('sha256', anyKey, 'latin1'), (char) => char.charCodeAt(0))
      : anyKey;
  const inner = padded(key, 0x36, CAPACITY * 3);
  const input = inner.subarray(BLOCK);
  const outer = padded(key, 0x5c, DIGEST);
  /** Views of `inner`, by the length of the input. Making one costs a tenth of the whole call. */
  const views = new Array<Uint8Array | undefined>(input.length + 1);

  const hashShort = (text: string): string => {
    const length = encode(text, input);
    const digest = hash('sha256', (views[length] ??= inner.subarray(0, BLOCK + length)), 'latin1');
    for (let i = 0; i < length; i++) input[i] = 0;
    return digest;
  };

  const hashLong = (text: string): string => {
    const bytes = new Uint8Array(BLOCK + text.length * 3);
    bytes.set(inner.subarray(0, BLOCK));
    const message = bytes.subarray(0, BLOCK + encode(text, bytes.subarray(BLOCK)));
    const digest = hash('sha256', message, 'latin1');
    message.fill(0);
    return digest;
  };

  return (text) => {
    const digest = text.length <= CAPACITY ? hashShort(text) : hashLong(text);
    for (let i = 0; i < DIGEST; i++) outer[BLOCK + i] = digest.charCodeAt(i);
    return hash('sha256', outer, 'hex');
  };
}
