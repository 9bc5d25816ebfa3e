// XXH3-64 with a custom secret and seed 0, for hosts that forbid WebAssembly.
// Function names follow the sections of doc/xxhash_spec.md in Cyan4973/xxHash.
import type { TextHash } from '../text-hash.js';
import { encoder } from '../utf8.js';

const PRIME32_1 = 0x9e3779b1n;
const PRIME32_2 = 0x85ebca77n;
const PRIME32_3 = 0xc2b2ae3dn;
const PRIME64_1 = 0x9e3779b185ebca87n;
const PRIME64_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME64_3 = 0x165667b19e3779f9n;
const PRIME64_4 = 0x85ebca77c2b2ae63n;
const PRIME64_5 = 0x27d4eb2f165667c5n;
const PRIME_MX1 = 0x165667919e3779f9n;
const PRIME_MX2 = 0x9fb21c651e98df25n;

const u64 = (x: bigint): bigint => BigInt.asUintN(64, x);
const word = (bytes: DataView, at: number): bigint => bytes.getBigUint64(at, true);
const halfWord = (bytes: DataView, at: number): bigint => BigInt(bytes.getUint32(at, true));
const wordPair = (bytes: DataView, at: number): bigint => word(bytes, at) ^ word(bytes, at + 8);
const rotateLeft = (x: bigint, bits: bigint): bigint => u64(x << bits) | (x >> (64n - bits));
const xorShift = (x: bigint, bits: bigint): bigint => x ^ (x >> bits);
const foldedProduct = (a: bigint, b: bigint): bigint => u64(xorShift(a * b, 64n));

function avalanche(x: bigint): bigint {
  return xorShift(u64(xorShift(u64(x), 37n) * PRIME_MX1), 32n);
}

function avalancheXxh64(x: bigint): bigint {
  return xorShift(u64(xorShift(u64(xorShift(x, 33n) * PRIME64_2), 29n) * PRIME64_3), 32n);
}

function small(input: DataView, length: number, secret: DataView): bigint {
  if (length > 8) {
    const low = wordPair(secret, 24) ^ word(input, 0);
    const high = wordPair(secret, 40) ^ word(input, length - 8);
    // Reading the three words of `low` as big-endian swaps its bytes.
    const swapped = secret.getBigUint64(24) ^ secret.getBigUint64(32) ^ input.getBigUint64(0);
    return avalanche(BigInt(length) + swapped + high + foldedProduct(low, high));
  }
  if (length >= 4) {
    let x = wordPair(secret, 8) ^ (halfWord(input, length - 4) | (halfWord(input, 0) << 32n));
    x = u64((x ^ rotateLeft(x, 49n) ^ rotateLeft(x, 24n)) * PRIME_MX2);
    return xorShift(u64((x ^ ((x >> 35n) + BigInt(length))) * PRIME_MX2), 28n);
  }
  if (length === 0) return avalancheXxh64(wordPair(secret, 56));
  const combined =
    input.getUint8(length - 1) |
    (length << 8) |
    (input.getUint8(0) << 16) |
    (input.getUint8(length >> 1) << 24);
  return avalancheXxh64(halfWord(secret, 0) ^ halfWord(secret, 4) ^ BigInt(combined >>> 0));
}

function medium(input: DataView, length: number, secret: DataView): bigint {
  const mixStep = (at: number, key: number): bigint =>
    foldedProduct(word(input, at) ^ word(secret, key), word(input, at + 8) ^ word(secret, key + 8));
  let sum = BigInt(length) * PRIME64_1;
  if (length <= 128) {
    for (let at = 0; at * 2 < length; at += 16) {
      sum += mixStep(at, at * 2) + mixStep(length - at - 16, at * 2 + 16);
    }
  } else {
    for (let at = 0; at < 128; at += 16) sum += mixStep(at, at);
    sum = avalanche(sum);
    for (let at = 128; at + 16 <= length; at += 16) sum += mixStep(at, at - 125);
    sum += mixStep(length - 16, 119);
  }
  return avalanche(sum);
}

function large(input: DataView, length: number, secret: DataView): bigint {
  // Stores into the array wrap at 64 bits.
  // prettier-ignore
  const lanes = BigUint64Array.of(
    PRIME32_3, PRIME64_1, PRIME64_2, PRIME64_3, PRIME64_4, PRIME32_2, PRIME64_5, PRIME32_1,
  );
  const accumulate = (at: number, key: number): void => {
    for (let i = 0; i < 8; i++) {
      const data = word(input, at + i * 8);
      const keyed = data ^ word(secret, key + i * 8);
      lanes[i ^ 1]! += data;
      lanes[i]! += (keyed & 0xffffffffn) * (keyed >> 32n);
    }
  };

  const secretTail = secret.byteLength - 64;
  const stripesPerBlock = secretTail >> 3;
  for (let stripe = 0; (stripe + 1) * 64 < length; stripe++) {
    accumulate(stripe * 64, (stripe % stripesPerBlock) * 8);
    if ((stripe + 1) % stripesPerBlock !== 0) continue;
    for (let i = 0; i < 8; i++) {
      lanes[i] = (xorShift(lanes[i]!, 47n) ^ word(secret, secretTail + i * 8)) * PRIME32_1;
    }
  }
  accumulate(length - 64, secretTail - 7);

  const keyedLane = (i: number): bigint => lanes[i]! ^ word(secret, 11 + i * 8);
  let sum = BigInt(length) * PRIME64_1;
  for (let i = 0; i < 8; i += 2) sum += foldedProduct(keyedLane(i), keyedLane(i + 1));
  return avalanche(sum);
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function plainXxh3(secret: Uint8Array): TextHash {
  const secretView = viewOf(secret);
  return (text) => {
    const bytes = encoder.encode(text);
    const algorithm = bytes.length <= 16 ? small : bytes.length <= 240 ? medium : large;
    return algorithm(viewOf(bytes), bytes.length, secretView).toString(16).padStart(16, '0');
  };
}
