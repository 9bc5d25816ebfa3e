// RFC 2104: H(key ^ opad, H(key ^ ipad, text)). `createHmac` builds a stream and prepares the key
// for each text. Two one-shot hashes over pads that are prepared once take half its time.
import type { TextHash } from '../text-hash.js';
import type { Sha256 } from './sha256.js';

/** Writes `text` into `target`, which has three bytes for each UTF-16 unit, and returns the count. */
type Encoding = (text: string, target: Uint8Array) => number;

const BLOCK = 64;
const DIGEST = 32;
/** The longest text, in UTF-16 units, that the reused buffer takes. */
const CAPACITY = 256;

function padded(key: Uint8Array, pad: number, room: number): Uint8Array {
  const bytes = new Uint8Array(BLOCK + room);
  for (let i = 0; i < BLOCK; i++) bytes[i] = (key[i] ?? 0) ^ pad;
  return bytes;
}

/** A copy of the key, or its digest if it is longer than a block. */
export function blockKeyOf(key: Uint8Array, hash: Sha256): Uint8Array {
  return key.length > BLOCK
    ? Uint8Array.from(hash('sha256', key, 'latin1'), (char) => char.charCodeAt(0))
    : Uint8Array.from(key);
}

/** HMAC-SHA-256 under one key, in the form `output`. */
export function macOf(
  anyKey: Uint8Array,
  encode: Encoding,
  hash: Sha256,
  output: 'latin1' | 'hex' = 'hex',
): TextHash {
  const key = blockKeyOf(anyKey, hash);
  const inner = padded(key, 0x36, CAPACITY * 3);
  const input = inner.subarray(BLOCK);
  const outer = padded(key, 0x5c, DIGEST);
  /** Views of `inner`, by the length of the input. Making one costs a tenth of the whole call. */
  const views = new Array<Uint8Array | undefined>(input.length + 1);

  return (text) => {
    let digest: string;
    if (text.length <= CAPACITY) {
      const length = encode(text, input);
      digest = hash('sha256', (views[length] ??= inner.subarray(0, BLOCK + length)), 'latin1');
      for (let i = 0; i < length; i++) input[i] = 0;
    } else {
      const bytes = padded(key, 0x36, text.length * 3);
      digest = hash(
        'sha256',
        bytes.subarray(0, BLOCK + encode(text, bytes.subarray(BLOCK))),
        'latin1',
      );
      bytes.fill(0);
    }
    for (let i = 0; i < DIGEST; i++) outer[BLOCK + i] = digest.charCodeAt(i);
    return hash('sha256', outer, output);
  };
}
