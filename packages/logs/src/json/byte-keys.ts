import type { Place } from '@blackbar/engine';

const SLOTS = 4096;
const LONGEST_KEPT = 64;

const decoder = /* @__PURE__ */ new TextDecoder();

/** Where a key leads from one place. */
export interface ByteKey {
  readonly from: Place;
  readonly to: Place;
  readonly isStack: boolean;
  /** Tells apart the slots of equal keys under different parents. */
  readonly seed: number;
  /** The key as the line has it, with its quotes. */
  readonly bytes: Uint8Array;
}

function hasBytes(
  { bytes: known }: ByteKey,
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  if (known.length !== end - start) return false;
  for (let i = 0; i < known.length; i++) if (known[i] !== bytes[start + i]) return false;
  return true;
}

/**
 * A log's lines repeat their keys, and making a string of each would cost more than the rest of
 * the scan. A fixed table holds the latest steps. It sees keys that are passed on, never values.
 */
export class ByteKeys {
  private readonly slots = new Array<ByteKey | undefined>(SLOTS);

  /** The key is the valid string from `start` to `end`. */
  find(from: Place, seed: number, bytes: Uint8Array, start: number, end: number): ByteKey {
    let hash = seed;
    for (let at = start + 1; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
    const slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
    const known = this.slots[slot];
    if (known?.from === from && hasBytes(known, bytes, start, end)) return known;

    const key = JSON.parse(decoder.decode(bytes.subarray(start, end))) as string;
    const isKept = end - start <= LONGEST_KEPT;
    const step = {
      from,
      to: from.step(key),
      isStack: key === 'stack',
      seed: slot,
      bytes: bytes.slice(start, isKept ? end : start),
    };
    if (isKept) this.slots[slot] = step;
    return step;
  }
}
