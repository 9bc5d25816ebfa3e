/** HMAC-SHA-256 under one key, over the bytes that an `Encoding` gives a text, as 64 hex digits. */
export type Mac = (text: string) => string;

/** Writes `text` into `target`, which has three bytes for each UTF-16 unit, and returns the count. */
export type Encoding = (text: string, target: Uint8Array) => number;
