// The byte scanner's check of JSON's syntax (RFC 8259) in UTF-8. Each `endOf` takes a token's start and
// returns its end, or STOP. None checks bounds: a line is followed by LF, which ends every token.
import { BACKSLASH, QUOTE } from './tokens.js';

export const STOP = -1;

function byteSet(has: (char: string) => boolean): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(has(String.fromCharCode(byte))));
}

const PLAIN = byteSet((char) => char >= ' ' && char !== '"' && char !== '\\');
const SHORT_ESCAPE = byteSet((char) => '"\\/bfnrt'.includes(char));
const HEX = byteSet((char) => /[\da-fA-F]/.test(char));

export function skipSpace(bytes: Uint8Array, at: number): number {
  for (; ; at++) {
    const byte = bytes[at]!;
    if (byte > 0x20 || (byte !== 0x20 && byte !== 0x09 && byte !== 0x0d)) return at;
  }
}

function endOfEscape(bytes: Uint8Array, start: number): number {
  if (SHORT_ESCAPE[bytes[start + 1]!]) return start + 2;
  if (bytes[start + 1] !== 0x75) return STOP;
  for (let at = start + 2; at < start + 6; at++) if (!HEX[bytes[at]!]) return STOP;
  return start + 6;
}

export function endOfString(bytes: Uint8Array, start: number): number {
  const plain = PLAIN;
  for (let at = start + 1; at !== STOP; at = endOfEscape(bytes, at)) {
    while (plain[bytes[at]!] === 1) at++;
    if (bytes[at] !== BACKSLASH) return bytes[at] === QUOTE ? at + 1 : STOP;
  }
  return STOP;
}

function endOfDigits(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at]! >= 0x30 && bytes[at]! <= 0x39) at++;
  return at === start ? STOP : at;
}

export function endOfNumber(bytes: Uint8Array, start: number): number {
  let at = bytes[start] === 0x2d ? start + 1 : start;
  at = bytes[at] === 0x30 ? at + 1 : endOfDigits(bytes, at);
  if (at !== STOP && bytes[at] === 0x2e) at = endOfDigits(bytes, at + 1);
  if (at === STOP || (bytes[at]! | 0x20) !== 0x65) return at;
  const sign = bytes[at + 1];
  return endOfDigits(bytes, sign === 0x2b || sign === 0x2d ? at + 2 : at + 1);
}

/** `true`, `false` or `null`, if one starts with this byte. */
export function wordFor(byte: number): string | undefined {
  return byte === 0x74 ? 'true' : byte === 0x66 ? 'false' : byte === 0x6e ? 'null' : undefined;
}

export function endOfWord(bytes: Uint8Array, start: number, word: string): number {
  for (let at = 1; at < word.length; at++)
    if (bytes[start + at] !== word.charCodeAt(at)) return STOP;
  return start + word.length;
}
