// XXH3-64 with a custom secret and seed 0, in AssemblyScript. Function names follow the sections
// of doc/xxhash_spec.md in Cyan4973/xxHash.
import { INPUT, KEY as SECRET, wipe, writeDigits } from './memory';

const PRIME32_1: u64 = 0x9e3779b1;
const PRIME32_2: u64 = 0x85ebca77;
const PRIME32_3: u64 = 0xc2b2ae3d;
const PRIME64_1: u64 = 0x9e3779b185ebca87;
const PRIME64_2: u64 = 0xc2b2ae3d27d4eb4f;
const PRIME64_3: u64 = 0x165667b19e3779f9;
const PRIME64_4: u64 = 0x85ebca77c2b2ae63;
const PRIME64_5: u64 = 0x27d4eb2f165667c5;
const PRIME_MX1: u64 = 0x165667919e3779f9;
const PRIME_MX2: u64 = 0x9fb21c651e98df25;

/** The two halves of the 128-bit product, xored. WebAssembly has no wide multiplication. */
function foldedProduct(a: u64, b: u64): u64 {
  const aLow = a & 0xffffffff;
  const bLow = b & 0xffffffff;
  const aHigh = a >> 32;
  const bHigh = b >> 32;
  const first = aHigh * bLow + ((aLow * bLow) >> 32);
  const second = aLow * bHigh + (first & 0xffffffff);
  return (a * b) ^ (aHigh * bHigh + (first >> 32) + (second >> 32));
}

function avalanche(x: u64): u64 {
  x = (x ^ (x >> 37)) * PRIME_MX1;
  return x ^ (x >> 32);
}

function avalancheXxh64(x: u64): u64 {
  x = (x ^ (x >> 33)) * PRIME64_2;
  x = (x ^ (x >> 29)) * PRIME64_3;
  return x ^ (x >> 32);
}

function secretPair(offset: usize): u64 {
  return load<u64>(offset, SECRET) ^ load<u64>(offset, SECRET + 8);
}

function small(length: usize): u64 {
  if (length > 8) {
    const low = inline.always(secretPair(24)) ^ load<u64>(INPUT);
    const high = inline.always(secretPair(40)) ^ load<u64>(length, INPUT - 8);
    const product = inline.always(foldedProduct(low, high));
    return inline.always(avalanche(u64(length) + bswap<u64>(low) + high + product));
  }
  if (length >= 4) {
    const combined = u64(load<u32>(length, INPUT - 4)) | (u64(load<u32>(INPUT)) << 32);
    let x = inline.always(secretPair(8)) ^ combined;
    x = (x ^ rotl<u64>(x, 49) ^ rotl<u64>(x, 24)) * PRIME_MX2;
    x = (x ^ ((x >> 35) + u64(length))) * PRIME_MX2;
    return x ^ (x >> 28);
  }
  if (length === 0) return avalancheXxh64(secretPair(56));
  const combined =
    u32(load<u8>(length, INPUT - 1)) |
    (u32(length) << 8) |
    (u32(load<u8>(INPUT)) << 16) |
    (u32(load<u8>(length >> 1, INPUT)) << 24);
  return avalancheXxh64(u64(load<u32>(SECRET) ^ load<u32>(SECRET + 4) ^ combined));
}

function mixStep(at: usize, secretAt: usize): u64 {
  const low = load<u64>(at, INPUT) ^ load<u64>(secretAt, SECRET);
  const high = load<u64>(at, INPUT + 8) ^ load<u64>(secretAt, SECRET + 8);
  return inline.always(foldedProduct(low, high));
}

function medium(length: usize): u64 {
  let sum = u64(length) * PRIME64_1;
  if (length <= 128) {
    for (let at: usize = 0; at * 2 < length; at += 16) {
      sum += inline.always(mixStep(at, at * 2));
      sum += inline.always(mixStep(length - at - 16, at * 2 + 16));
    }
  } else {
    for (let at: usize = 0; at < 128; at += 16) sum += inline.always(mixStep(at, at));
    sum = avalanche(sum);
    for (let at: usize = 128; at + 16 <= length; at += 16) sum += mixStep(at, at - 125);
    sum += mixStep(length - 16, 119);
  }
  return inline.always(avalanche(sum));
}

/** One accumulation step for two of the eight lanes. */
function accumulate(lanes: v128, data: v128, secret: v128): v128 {
  const keyed = v128.xor(data, secret);
  const low = i32x4.shuffle(keyed, keyed, 0, 2, 0, 2);
  const high = i32x4.shuffle(keyed, keyed, 1, 3, 1, 3);
  const swapped = i32x4.shuffle(data, data, 2, 3, 0, 1);
  return i64x2.add(lanes, i64x2.add(swapped, i64x2.extmul_low_i32x4_u(low, high)));
}

function scramble(lanes: v128, secretAt: usize): v128 {
  const mixed = v128.xor(v128.xor(lanes, i64x2.shr_u(lanes, 47)), v128.load(secretAt, SECRET));
  return i64x2.mul(mixed, i64x2.splat(PRIME32_1));
}

function merge(lanes: v128, secretAt: usize): u64 {
  const keyed = v128.xor(lanes, v128.load(secretAt, SECRET));
  return foldedProduct(i64x2.extract_lane(keyed, 0), i64x2.extract_lane(keyed, 1));
}

function large(length: usize, secretLength: usize): u64 {
  let a = i64x2(PRIME32_3, PRIME64_1);
  let b = i64x2(PRIME64_2, PRIME64_3);
  let c = i64x2(PRIME64_4, PRIME32_2);
  let d = i64x2(PRIME64_5, PRIME32_1);
  const blockEnd = (secretLength - 64) & ~7;
  const lastStripe = length - 64;
  let at: usize = 0;
  let key: usize = 0;
  for (;;) {
    // The last stripe is the input's last 64 bytes, under its own part of the secret.
    if (at >= lastStripe) {
      at = lastStripe;
      key = secretLength - 71;
    }
    a = inline.always(accumulate(a, v128.load(at, INPUT), v128.load(key, SECRET)));
    b = inline.always(accumulate(b, v128.load(at, INPUT + 16), v128.load(key, SECRET + 16)));
    c = inline.always(accumulate(c, v128.load(at, INPUT + 32), v128.load(key, SECRET + 32)));
    d = inline.always(accumulate(d, v128.load(at, INPUT + 48), v128.load(key, SECRET + 48)));
    if (at === lastStripe) break;
    at += 64;
    key += 8;
    if (key === blockEnd) {
      a = inline.always(scramble(a, secretLength - 64));
      b = inline.always(scramble(b, secretLength - 48));
      c = inline.always(scramble(c, secretLength - 32));
      d = inline.always(scramble(d, secretLength - 16));
      key = 0;
    }
  }
  const merged = merge(a, 11) + merge(b, 27) + merge(c, 43) + merge(d, 59);
  return avalanche(u64(length) * PRIME64_1 + merged);
}

export function hash(length: usize, secretLength: usize): void {
  const value =
    length <= 16 ? small(length) : length <= 240 ? medium(length) : large(length, secretLength);
  inline.always(writeDigits(i64x2.splat(bswap<u64>(value))));
  inline.always(wipe(length));
}
