import { comparerOf, type Fingerprint, fingerprintOf, itemTypeOf } from './fingerprint.js';
import { ownClassesOf } from './hidden-state.js';
import { builtinOf, bytesOf } from './objects.js';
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

/** Whether two fingerprints that have the same key are of equal values. */
export function sameParts(a: Fingerprint, b: Fingerprint): boolean {
  try {
    return a.parts.every(
      (part, at) => part === b.parts[at] || comparerOf(part)?.call(part, b.parts[at]) === true,
    );
  } catch {
    return false;
  }
}

const isBytes = (value: object): boolean =>
  builtinOf(value) === 'bytes' && ownClassesOf(value, 'bytes').length === 0;

/** False wherever the two are not known to be equal. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return sameText(a, b);
  if (!isObject(a) || !isObject(b) || a === b) return a === b || Object.is(a, b);
  try {
    // Key material must not become a string, which could not be wiped.
    if (isBytes(a) && isBytes(b))
      return itemTypeOf(a) === itemTypeOf(b) && sameBytes(bytesOf(a), bytesOf(b));
  } catch {
    return false;
  }
  const [x, y] = [fingerprintOf(a), fingerprintOf(b)];
  return (
    typeof x.key === 'string' &&
    typeof y.key === 'string' &&
    sameText(x.key, y.key) &&
    sameParts(x, y)
  );
}
