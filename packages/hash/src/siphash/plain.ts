// SipHash-2-4-128 for hosts without WebAssembly. Each 64-bit word is two 32-bit halves, the low one
// first: the time of a bigint's arithmetic depends on its value.
import type { TextHash } from '../text-hash.js';
import { encoder } from '../utf8.js';

const [V0, V1, V2, V3] = [0, 2, 4, 6];

/** "somepseudorandomlygeneratedbytes" */
const START = [
  0x70736575, 0x736f6d65, 0x6e646f6d, 0x646f7261, 0x6e657261, 0x6c796765, 0x79746573, 0x74656462,
];

/** `v[a] += v[b]`, and then `v[b] = rotate(v[b], bits) ^ v[a]`. */
function mix(v: Int32Array, a: number, b: number, bits: number): void {
  const [own, low, high] = [v[a]!, v[b]!, v[b + 1]!];
  const sum = (own + low) | 0;
  const carry = ((own & low) | ((own | low) & ~sum)) >>> 31;
  v[a] = sum;
  v[a + 1]! += high + carry;
  v[b] = ((low << bits) | (high >>> (32 - bits))) ^ sum;
  v[b + 1] = ((high << bits) | (low >>> (32 - bits))) ^ v[a + 1]!;
}

function swapHalves(v: Int32Array, at: number): void {
  [v[at], v[at + 1]] = [v[at + 1]!, v[at]!];
}

function rounds(v: Int32Array, count: number): void {
  for (let round = 0; round < count; round++) {
    mix(v, V0, V1, 13);
    swapHalves(v, V0);
    mix(v, V2, V3, 16);
    mix(v, V0, V3, 21);
    mix(v, V2, V1, 17);
    swapHalves(v, V2);
  }
}

/** Half of the output, as hex. */
function squeeze(v: Int32Array): string {
  rounds(v, 4);
  let digits = '';
  for (let nibble = 0; nibble < 16; nibble++) {
    const half = nibble >> 3;
    const word = v[V0 + half]! ^ v[V1 + half]! ^ v[V2 + half]! ^ v[V3 + half]!;
    const digit = (word >>> (((nibble & 7) ^ 1) << 2)) & 15;
    digits += String.fromCharCode(48 + digit + (((9 - digit) >> 31) & 39));
  }
  return digits;
}

export function plainSipHash(key: Uint8Array): TextHash {
  const words = new DataView(key.buffer, key.byteOffset);
  const start = Int32Array.from(START, (word, at) => word ^ words.getInt32((at % 4) * 4, true));
  start[V1]! ^= 0xee;

  return (text) => {
    const bytes = new Uint8Array(text.length * 3 + 8);
    const { written } = encoder.encodeInto(text, bytes);
    const end = (written & ~7) + 8;
    bytes[end - 1] = written;
    const input = new DataView(bytes.buffer);
    const v = start.slice();
    for (let at = 0; at < end; at += 8) {
      const [low, high] = [input.getInt32(at, true), input.getInt32(at + 4, true)];
      v[V3]! ^= low;
      v[V3 + 1]! ^= high;
      rounds(v, 2);
      v[V0]! ^= low;
      v[V0 + 1]! ^= high;
    }
    bytes.fill(0);
    v[V2]! ^= 0xee;
    const first = squeeze(v);
    v[V1]! ^= 0xdd;
    return first + squeeze(v);
  };
}
