import { isUtf8 } from 'node:buffer';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32';

/**
 * Tells the encoding from the first four bytes: by a byte-order mark, or else by the zero bytes
 * of a first character that is ASCII, as in JSON and base64.
 */
export function detectEncoding([a, b, c, d]: Uint8Array): Encoding {
  const startsLittle = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if (startsLittle) return c === 0 && d === 0 ? 'UTF-32' : 'UTF-16LE';
  if (a === 0 && b === 0) return (c === 0xfe && d === 0xff) || (c === 0 && d) ? 'UTF-32' : 'UTF-8';
  return (a === 0xfe && b === 0xff) || (a === 0 && b !== undefined) ? 'UTF-16BE' : 'UTF-8';
}

/** The text without its byte-order mark, or `undefined` where the bytes are not valid. */
export function decodeText(bytes: Buffer, encoding = detectEncoding(bytes)): string | undefined {
  let text: string;
  if (encoding === 'UTF-8') {
    text = bytes.toString();
    if (text.includes('\ufffd') && !isUtf8(bytes)) return undefined;
  } else {
    if (encoding === 'UTF-32' || bytes.length % 2 === 1) return undefined;
    text = (encoding === 'UTF-16LE' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
    if (/\p{Surrogate}/u.test(text)) return undefined;
  }
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
