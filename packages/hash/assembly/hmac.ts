// HMAC-SHA-256 (RFC 2104, FIPS 180-4) in AssemblyScript. The key fills the first block of both hashes,
// so their states after it are prepared once, and a short text costs two blocks and not four. Every
// branch and address depends on the input's length alone.
import { DIGITS, INPUT, KEY, wipe, writeDigits } from './memory';

/** The state of a hash under way. The digits take its place at the end. */
const STATE: usize = DIGITS;
/** Each round's word of the schedule plus its constant. It lies past the longest input. */
const SUMS: usize = INPUT + 1024;

/** Section 4.2.2. The compiler is told to put these between the key and the input. */
const K: usize = memory.data<u32>([
  0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
  0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
  0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
  0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
  0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
  0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
  0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
  0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
]);

function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shr_u(x, bits), i32x4.shl(x, 32 - bits));
}

function sigma(x: v128, first: i32, second: i32, shift: i32): v128 {
  const rotated = v128.xor(inline.always(rotate(x, first)), inline.always(rotate(x, second)));
  return v128.xor(rotated, i32x4.shr_u(x, shift));
}

function swapBytes(x: v128): v128 {
  return i8x16.shuffle(x, x, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
}

/** Section 6.2.2, step 1: the four words after the sixteen that are given. */
function schedule(w0: v128, w4: v128, w8: v128, w12: v128): v128 {
  const zero = i32x4.splat(0);
  const w1 = i32x4.shuffle(w0, w4, 1, 2, 3, 4);
  const w9 = i32x4.shuffle(w8, w12, 1, 2, 3, 4);
  let sum = i32x4.add(i32x4.add(w0, w9), inline.always(sigma(w1, 7, 18, 3)));
  // The last two words depend on the first two.
  sum = i32x4.add(sum, inline.always(sigma(i32x4.shuffle(w12, zero, 2, 3, 4, 5), 17, 19, 10)));
  return i32x4.add(sum, inline.always(sigma(i32x4.shuffle(zero, sum, 2, 3, 4, 5), 17, 19, 10)));
}

/** The standard's T1. Each round waits for `e`, so the terms that take longest after it are added last. */
function first(e: u32, f: u32, g: u32, h: u32, word: u32): u32 {
  return h + word + (g ^ (e & (f ^ g))) + (rotr<u32>(e, 6) ^ rotr<u32>(e, 11) ^ rotr<u32>(e, 25));
}

/** T1 plus the standard's T2. */
function second(a: u32, b: u32, c: u32, t1: u32): u32 {
  return (b ^ ((a ^ b) & (b ^ c))) + (rotr<u32>(a, 2) ^ rotr<u32>(a, 13) ^ rotr<u32>(a, 22)) + t1;
}

/** Section 6.2.2. Sets the state to what follows from the one at `from` and a block's words. */
function compress(from: usize, w0: v128, w4: v128, w8: v128, w12: v128): void {
  let a = load<u32>(from, 0);
  let b = load<u32>(from, 4);
  let c = load<u32>(from, 8);
  let d = load<u32>(from, 12);
  let e = load<u32>(from, 16);
  let f = load<u32>(from, 20);
  let g = load<u32>(from, 24);
  let h = load<u32>(from, 28);
  // Eight rounds a turn, after which the names are back in their places.
  for (let at: usize = 0; at < 256; at += 32) {
    v128.store(at, i32x4.add(w0, v128.load(K + at)), SUMS);
    v128.store(at, i32x4.add(w4, v128.load(K + at, 16)), SUMS + 16);
    if (at < 192) {
      w0 = inline.always(schedule(w0, w4, w8, w12));
      w4 = inline.always(schedule(w4, w8, w12, w0));
    }
    const w16 = w0;
    const w20 = w4;
    w0 = w8;
    w4 = w12;
    w8 = w16;
    w12 = w20;
    h = inline.always(first(e, f, g, h, load<u32>(at, SUMS + 0)));
    d += h;
    h = inline.always(second(a, b, c, h));
    g = inline.always(first(d, e, f, g, load<u32>(at, SUMS + 4)));
    c += g;
    g = inline.always(second(h, a, b, g));
    f = inline.always(first(c, d, e, f, load<u32>(at, SUMS + 8)));
    b += f;
    f = inline.always(second(g, h, a, f));
    e = inline.always(first(b, c, d, e, load<u32>(at, SUMS + 12)));
    a += e;
    e = inline.always(second(f, g, h, e));
    d = inline.always(first(a, b, c, d, load<u32>(at, SUMS + 16)));
    h += d;
    d = inline.always(second(e, f, g, d));
    c = inline.always(first(h, a, b, c, load<u32>(at, SUMS + 20)));
    g += c;
    c = inline.always(second(d, e, f, c));
    b = inline.always(first(g, h, a, b, load<u32>(at, SUMS + 24)));
    f += b;
    b = inline.always(second(c, d, e, b));
    a = inline.always(first(f, g, h, a, load<u32>(at, SUMS + 28)));
    e += a;
    a = inline.always(second(b, c, d, a));
  }
  v128.store(STATE, i32x4.add(v128.load(from), i32x4(a, b, c, d)));
  v128.store(STATE, i32x4.add(v128.load(from, 16), i32x4(e, f, g, h)), 16);
}

function compressBytes(from: usize, block: usize, pad: i8): void {
  const mask = i8x16.splat(pad);
  compress(
    from,
    swapBytes(v128.xor(v128.load(block), mask)),
    swapBytes(v128.xor(v128.load(block, 16), mask)),
    swapBytes(v128.xor(v128.load(block, 32), mask)),
    swapBytes(v128.xor(v128.load(block, 48), mask)),
  );
}

/** A block can be worked back from its schedule. */
function wipeSchedule(): void {
  for (let at: usize = 0; at < 256; at += 16) v128.store(at, i64x2.splat(0), SUMS);
}

function prepareState(target: usize, pad: i8): void {
  // Section 5.3.3.
  v128.store(STATE, i32x4(0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a));
  v128.store(STATE, i32x4(0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19), 16);
  compressBytes(STATE, INPUT, pad);
  v128.store(target, v128.load(STATE));
  v128.store(target, v128.load(STATE, 16), 16);
}

/** Takes a key of at most 64 bytes as the input, and leaves its inner and outer states as the key. */
export function prepare(): void {
  prepareState(KEY, 0x36);
  prepareState(KEY + 32, 0x5c);
  wipe(64);
  wipeSchedule();
}

/** Writes the first 16 bytes of the result. The input has at most 900 bytes. */
export function hash(length: usize): void {
  // Section 5.1.1. The key's block counts in each length.
  const end = (length + 72) & ~63;
  store<u8>(length, 0x80, INPUT);
  store<u32>(end, bswap<u32>(u32(length + 64) << 3), INPUT - 4);
  for (let at: usize = 0; at < end; at += 64) compressBytes(at === 0 ? KEY : STATE, INPUT + at, 0);
  const padding = i32x4(0x80000000, 0, 0, 0);
  compress(KEY + 32, v128.load(STATE), v128.load(STATE, 16), padding, i32x4(0, 0, 0, 96 * 8));
  writeDigits(swapBytes(v128.load(STATE)));
  wipe(end);
  wipeSchedule();
}
