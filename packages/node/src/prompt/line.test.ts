import { expect, test } from 'vitest';
import { PipedLine, TypedLine } from './line.js';

function read(line, input, chunkSize) {
  const bytes = Buffer.from(input);
  for (let at = 0; at < bytes.length && line.outcome === undefined; at += chunkSize) {
    line.feed(bytes.subarray(at, at + chunkSize));
  }
  return [Buffer.from(line.bytes).toString(), line.outcome];
}

test.each([
  ['backspace over 1 to 4 bytes', 'aé€😀\x7f\x7f\b\x7fok\r', 'ok'],
  ['backspace on an empty line', '\x7f\x7fok\r', 'ok'],
  ['Ctrl-U', 'wrong\x15ok\r', 'ok'],
  ['Ctrl-W', 'one twö  \x17ok\r', 'one ok'],
  ['Ctrl-D inside a line', 'o\x04k\r', 'ok'],
  ['arrow and function keys', 'o\x1b[D\x1bOA\x1b[1;5C\x1b[3~k\r', 'ok'],
  ['a bracketed paste', '\x1b[200~ök\x1b[201~\r', 'ök'],
  ['the Escape key', 'o\x1bk\x1b\r', 'ok'],
  ['Enter inside a sequence', 'ok\x1b[1\r', 'ok'],
  ['other controls', 'o\x00\x1a\tk\n', 'o\tk'],
  ['a long paste', `${'é'.repeat(3000)}\r`, 'é'.repeat(3000)],
])('a typed line handles %s, however it is split', (_name, input, text) => {
  for (const size of [1, 2, 3, 10_000]) {
    expect(read(new TypedLine(), input, size)).toEqual([text, 'entered']);
  }
});

test('a piped line keeps every byte but its ending', () => {
  for (const size of [1, 2, 100]) {
    expect(read(new PipedLine(), ' é\x7f\x03\r\x1b[D \r\nnext', size)).toEqual([
      ' é\x7f\x03\r\x1b[D ',
      'entered',
    ]);
  }
});

test('at the end of input a piped line counts and a typed one does not', () => {
  const outcomes = [new PipedLine(), new TypedLine()].map((line) => {
    line.feed(Buffer.from('half'));
    line.end();
    return line.outcome;
  });
  expect(outcomes).toEqual(['entered', 'ended']);
});

test('wipe zeroes the line and the buffer that it outgrew', () => {
  const line = new PipedLine();
  line.feed(Buffer.from('abc'));
  const early = line.bytes;
  line.feed(Buffer.alloc(1000, 'x'));
  line.wipe();
  expect(new Set([...early, ...line.bytes])).toEqual(new Set([0]));
});
