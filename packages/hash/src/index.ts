export { hmacBase64, hmacHex } from './hmac/hmac.js';
export { sipHash } from './siphash/siphash.js';
export type { TextHash } from './text-hash.js';
export { xxh3 } from './xxh3/xxh3.js';
export { xxh64 } from './xxh64.js';
