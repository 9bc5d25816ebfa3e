// Text that a collector has written as base64, or as a list of bytes.
import type { Fields } from '@blackbar/engine';

export interface Encoded {
  readonly text: string;
  encode(text: string): unknown;
}

/** The bodies of a HAR, of API Gateway, of Kinesis and Pub/Sub, and OTLP's bytes. */
export const mayBeBase64 = (key: string | number): boolean =>
  key === 'text' || key === 'body' || key === 'data' || key === 'bytesValue';

const bytesOf = (text: string): number[] => Array.from(new TextEncoder().encode(text));

function toBase64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

/** Gives nothing for an image, or for a word that only looks like base64. */
export function inBase64(value: string): Encoded | undefined {
  if (value.length < 12 || value.length % 4 !== 0 || /[^A-Za-z\d+/=]/.test(value)) return undefined;
  try {
    const binary = atob(value);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return { text, encode: toBase64 };
  } catch {
    return undefined;
  }
}

const isByte = (item: unknown): boolean => typeof item === 'number' && item === (item & 255);

/** journald gives a message with colour codes as bytes, and Node a `Buffer`. */
export const mayBeBytes = (key: string | number): boolean => key === 'MESSAGE' || key === 'data';

export function inBytes(holder: Fields, key: string | number, data: unknown): Encoded | undefined {
  const mayBe = mayBeBytes(key) && (key !== 'data' || holder.type === 'Buffer');
  if (!mayBe || !Array.isArray(data) || !data.every(isByte)) return undefined;
  return { text: new TextDecoder().decode(Uint8Array.from(data)), encode: bytesOf };
}
