/** The secret or key of the known answers. */
export const knownKey = (length) => Uint8Array.from({ length }, (_, i) => (i * 37 + 11) & 255);
