import type { TextHash } from './text-hash.js';
import { encoder } from './utf8.js';

/** The library's memory grows to fit its largest input for good, so long texts go in pieces. */
const PIECE = 16_384;

/** XXH64 over UTF-8, as 16 hex digits. */
export async function xxh64(seed: bigint): Promise<TextHash> {
  // Loaded here, or every bundle would hold it: the module does work as it loads.
  const { default: xxhash } = await import('xxhash-wasm');
  const library = await xxhash();
  return (text) => {
    if (text.length <= PIECE) return library.h64ToString(text, seed);
    const bytes = encoder.encode(text);
    const state = library.create64(seed);
    for (let at = 0; at < bytes.length; at += PIECE) state.update(bytes.subarray(at, at + PIECE));
    return state.digest().toString(16).padStart(16, '0');
  };
}
