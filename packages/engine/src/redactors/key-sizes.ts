/** In bytes, for each hash. A new key has the size of SHA-256's digest, or of XXH3's default secret. */
const SIZES = {
  hmac: { least: 32, most: Infinity, needs: '32 or more', fresh: 32 },
  siphash: { least: 16, most: 16, needs: '16', fresh: 16 },
  xxh3: { least: 136, most: 256, needs: '136 to 256', fresh: 192 },
};

export type HashName = keyof typeof SIZES;

export const HASH_NAMES = /* @__PURE__ */ Object.keys(SIZES) as HashName[];

export function freshKeySize(hash: HashName): number {
  return SIZES[hash].fresh;
}

/** What is wrong with the size of a key, if anything. The words follow "holds a key of" or "has". */
export function keySizeProblem(hash: HashName, { length }: Uint8Array): string | undefined {
  const { least, most, needs } = SIZES[hash];
  if (length >= least && length <= most) return undefined;
  return `${length} bytes, and ${hash} needs ${needs}. Make one with \`blackbar keygen ${hash}\`.`;
}
