import { canonicalText } from './canonical-text.js';
import { kindOf } from './kind.js';
import { bytesOf } from './objects.js';
import { isObject } from './protocol.js';

// Both loops visit every position, wherever the first difference is.

function sameText(a: string, b: string): boolean {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= a.charCodeAt(i) ^ b.charCodeAt(i % b.length);
  return difference === 0;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= a[i]! ^ b[i % b.length]!;
  return difference === 0;
}

/** Objects compare by their canonical text, or by identity where they have none. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return sameText(a, b);
  if (!isObject(a) || !isObject(b)) return a === b || Object.is(a, b);
  try {
    const kind = kindOf(a);
    if (kind !== kindOf(b)) return false;
    return kind === 'bytes'
      ? sameBytes(bytesOf(a), bytesOf(b))
      : sameText(canonicalText(a), canonicalText(b));
  } catch {
    return a === b;
  }
}
