// What the kernels share. The layout is that of src/kernel.ts.

export const DIGITS: usize = 0;
export const KEY: usize = 64;
export const INPUT: usize = 384;

/** Writes 16 bytes as hex digits. The look-up is in a register, so no address depends on them. */
export function writeDigits(bytes: v128): void {
  const high = i8x16.shr_u(bytes, 4);
  const low = v128.and(bytes, i8x16.splat(15));
  const alphabet = i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102);
  const first = i8x16.shuffle(high, low, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  // prettier-ignore
  const last = i8x16.shuffle(high, low, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  v128.store(DIGITS, i8x16.swizzle(alphabet, first));
  v128.store(DIGITS, i8x16.swizzle(alphabet, last), 16);
}

/** Zeroes the input, so that no raw value stays. All that lies past an input is therefore zero. */
export function wipe(length: usize): void {
  if (length > 512) memory.fill(INPUT, 0, length);
  else for (let at: usize = 0; at < length; at += 16) v128.store(at, i64x2.splat(0), INPUT);
}
