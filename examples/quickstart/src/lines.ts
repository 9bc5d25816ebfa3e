import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

async function* textOf(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of createReadStream(path)) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // readline would also end a line at these two, which JSON allows in a string.
    yield decoder.decode(chunk, { stream: true }).replace(/[\u2028\u2029]/g, escape);
  }
  yield decoder?.decode() ?? '';
}

function escape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16)}`;
}

/** The lines of a UTF-8 or UTF-16 file, with or without a byte-order mark. */
export function linesOf(path: string): AsyncIterable<string> {
  return createInterface({ input: Readable.from(textOf(path)), crlfDelay: Infinity });
}
