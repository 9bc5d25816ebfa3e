// SipHash-2-4 with 128 bits of output (Aumasson and Bernstein), in AssemblyScript. Every branch and
// address depends on the input's length alone.
import { INPUT, KEY, wipe, writeDigits } from './memory';

export function hash(length: usize): void {
  const k0 = load<u64>(KEY);
  const k1 = load<u64>(KEY, 8);
  let v0 = k0 ^ 0x736f6d6570736575;
  let v1 = k1 ^ 0x646f72616e646f6d ^ 0xee;
  let v2 = k0 ^ 0x6c7967656e657261;
  let v3 = k1 ^ 0x7465646279746573;
  let low: u64 = 0;

  // One step for each word, the last of which ends in the length, and one for each half of the output.
  const words = (length >> 3) + 1;
  for (let step: usize = 0; step < words + 2; step++) {
    let word: u64 = 0;
    if (step < words) {
      word = load<u64>(step << 3, INPUT);
      if (step === words - 1) word |= u64(length) << 56;
    } else if (step === words) {
      v2 ^= 0xee;
    } else {
      low = v0 ^ v1 ^ v2 ^ v3;
      v1 ^= 0xdd;
    }
    v3 ^= word;
    for (let rounds = step < words ? 2 : 4; rounds > 0; rounds--) {
      v0 += v1;
      v2 += v3;
      v1 = rotl<u64>(v1, 13) ^ v0;
      v3 = rotl<u64>(v3, 16) ^ v2;
      v0 = rotl<u64>(v0, 32) + v3;
      v2 += v1;
      v1 = rotl<u64>(v1, 17) ^ v2;
      v3 = rotl<u64>(v3, 21) ^ v0;
      v2 = rotl<u64>(v2, 32);
    }
    v0 ^= word;
  }
  writeDigits(i64x2(low, v0 ^ v1 ^ v2 ^ v3));
  wipe(length);
}
