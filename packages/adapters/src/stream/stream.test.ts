import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { inspect } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { RedactionEngine, SimpleRedactor } from '@blackbar/engine';
import { recommended, Standard } from '@blackbar/preset';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { EMAIL, JANE, key, ready, token } from '../../../preset/test/ready.js';
import { protectStream, withRedaction } from './index.js';

function protect(engine = ready, options = {}) {
  const chunks = [];
  const write = (chunk, _, done) => (chunks.push(chunk), done());
  const stream = withRedaction(new Writable({ write, ...options }), engine);
  return { stream, bytes: () => Buffer.concat(chunks), text: () => String(Buffer.concat(chunks)) };
}

function through(chunks, engine) {
  const { stream, bytes } = protect(engine);
  for (const chunk of chunks) stream.write(chunk);
  stream.end();
  return bytes();
}

const PLAIN = RedactionEngine.builder().build();
const PEM_LINE = 'MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj';
const PEM = (body) => `-----BEGIN PRIVATE KEY-----\n${body}-----END PRIVATE KEY-----\n`;
const user = (name, email) => `${inspect({ name, email, plan: 'pro' }, { compact: false })}\n`;

/** Each message, and what it becomes. */
const MESSAGES = [
  [`sent to ${EMAIL}\n`, `sent to ${JANE}\n`],
  [`\x1b[31mnaïve 世界\x1b[0m ${EMAIL}\r\n`, `\x1b[31mnaïve 世界\x1b[0m ${JANE}\r\n`],
  [`{"user":{"id":7},"n":1.50}\n`, `{"user":{"id":"${token('7')}"},"n":1.50}\n`],
  ['{\n  "password": "wq7Zk2pL"\n}\n', '{\n  "password": "[credential]"\n}\n'],
  [user('job', EMAIL), user('job', JANE)],
  [
    'Error: Failed query: select $1\nparams: Zelda\n    at run (a.js:1:1)\n',
    'Error: Failed query: select $1\nparams: [user_content]\n    at run (a.js:1:1)\n',
  ],
  [
    'login password=wq7Zk2pL\n    at wq7Zk2pL\n',
    'login password=[credential]\n    at [credential]\n',
  ],
  [`Sending mail... to ${EMAIL}\n`, `Sending mail... to ${JANE}\n`],
  ['Trying wq7Zk2pL... password=wq7Zk2pL\n', 'Trying [credential]... password=[credential]\n'],
  ['Building... password=Building\n', 'Building... password=[credential]\n'],
  ['50%\r100%\n', '50%\r100%\n'],
  ['\n', '\n'],
];

test.each(MESSAGES)('%j', (message, shown) => {
  expect(String(through([message]))).toBe(shown);
});

test('a private key is taken over several lines', () => {
  const lines = PEM(`${PEM_LINE}\n${PEM_LINE}\n`).split(/(?<=\n)/);
  const shown = String(through([...lines, 'next\n']));
  expect(shown).toMatch(/\[credential\][^]*\nnext\n$/);
  expect(shown).not.toContain(PEM_LINE.slice(20, 40));
});

const part = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...MESSAGES.map(([each]) => Buffer.from(each))) },
  fc.string().map((text) => Buffer.from(text)),
  fc.uint8Array().map((bytes) => Buffer.from(bytes)),
);

property(
  'any way of cutting the bytes into writes gives the same output',
  [fc.array(part), fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 })],
  (parts, sizes) => {
    const all = Buffer.concat(parts);
    const chunks = [];
    for (let at = 0; at < all.length; at += chunks.at(-1).length)
      chunks.push(all.subarray(at, at + sizes[chunks.length % sizes.length]));
    expect(through(chunks)).toEqual(through([all]));
  },
  100,
);

property(
  'bytes with nothing to redact pass unchanged',
  [
    fc.array(
      fc.oneof(
        fc.uint8Array(),
        fc.constantFrom(...'\n\r{}[]",:|\t \ufeff').map((char) => Buffer.from(char)),
      ),
      { maxLength: 60, size: 'max' },
    ),
  ],
  (parts) => void expect(through(parts, PLAIN)).toEqual(Buffer.concat(parts)),
  300,
);

test('binary data passes unchanged, and text after it is redacted', () => {
  const noise = createHash('shake256', { outputLength: 200_000 }).digest();
  expect(through([noise]).equals(noise)).toBe(true);
  expect(String(gunzipSync(through([gzipSync(EMAIL, { level: 0 })])))).toBe(EMAIL);
  expect(through([Buffer.from([0xff, 0, 10]), `to ${EMAIL}\n`]).toString('latin1')).toBe(
    `\xff\0\nto ${JANE}\n`,
  );
});

test('text with a zero, in Latin-1 or written as UTF-16 is still searched', () => {
  expect(String(through([`\0 ${EMAIL}\n`]))).toBe(`\0 ${JANE}\n`);
  expect(through([Buffer.from(`café ${EMAIL}\n`, 'latin1')]).toString('latin1')).toBe(
    `café ${JANE}\n`,
  );
  const { stream, bytes } = protect();
  stream.end(`to ${EMAIL}\n`, 'utf16le');
  expect(bytes().toString('utf16le')).toBe(`to ${JANE}\n`);
});

test('a whole line is out when its callback runs, and an unfinished one after a pause', async () => {
  const { stream, text } = protect();
  await new Promise((done) => stream.write(`to ${EMAIL}\npassword=`, done));
  expect(text()).toBe(`to ${JANE}\n`);
  await vi.waitFor(() => expect(text()).toBe(`to ${JANE}\npassword=`));
  stream.write('wq7Zk2pL ok\n{\n');
  await vi.waitFor(() => expect(text()).toBe(`to ${JANE}\npassword=[credential] ok\n{\n`));
  stream.end(`bye ${EMAIL}`);
  expect(text()).toContain(`{\nbye ${JANE}`);
});

test('a progress bar that never pauses still appears', async () => {
  const { stream, text } = protect();
  const timer = setInterval(() => stream.write('\rworking'), 5);
  await vi
    .waitFor(() => expect(text()).toMatch(/^(\rworking)+$/), 10_000)
    .finally(() => clearInterval(timer));
});

test('a line with no end is held only in part, and loses no value at the cuts', () => {
  const { stream, text } = protect();
  const unit = `${'x'.repeat(300)} ${EMAIL} `;
  for (let at = 0; at < 8; at++) stream.write(unit.repeat(1000));
  expect(text().length).toBeGreaterThan(4000 * unit.length);
  stream.end();
  expect(text() === unit.replace(EMAIL, JANE).repeat(8000)).toBe(true);
});

test('back-pressure, errors and order hold', async () => {
  const seen = [];
  const write = (chunk, _, done) => (seen.push(String(chunk)), setImmediate(done));
  const slow = withRedaction(new Writable({ write, highWaterMark: 64 }), ready);
  expect(slow.write(`${'x'.repeat(100)}\n`)).toBe(false);
  await pipeline(
    Readable.from(Array.from({ length: 50 }, (_, at) => [`${at} jane@`, 'example.com\n']).flat()),
    slow,
  );
  expect(seen.slice(1).join('')).toBe(
    Array.from({ length: 50 }, (_, at) => `${at} ${JANE}\n`).join(''),
  );

  const broken = withRedaction(
    new Writable({ write: (_, __, done) => done(new Error('full')) }),
    ready,
  );
  const failed = once(broken, 'error');
  expect(await new Promise((done) => broken.write('a\n', done))).toMatchObject({ message: 'full' });
  await failed;
  expect(() => protect().stream.write(7)).toThrow(/chunk/);
});

test("an engine's own results stay, and a second call only changes the engine", () => {
  const line = `${ready.stringify({ userId: 'u1', email: EMAIL, password: 'x', cardNumber: '5105105105105100' })}\n`;
  expect(String(through([line]))).toBe(line);
  const { stream, text } = protect(recommended().build());
  withRedaction(stream, recommended({ key }).build()).write('userId=u2\n');
  expect(text()).toBe(`userId=${token('u2')}\n`);
});

test('an engine that searches no text applies its paths, and passes other lines', () => {
  const engine = RedactionEngine.builder()
    .setFallbackRedactor(new SimpleRedactor())
    .classifyPath('to', Standard.Email)
    .build();
  expect(String(through(['started\n{"to":"abc"}\n'], engine))).toBe('started\n{"to":"***"}\n');
});

test('it refuses what is no stream of text, and printing a stream shows nothing that it holds', () => {
  expect(() => withRedaction({}, ready)).toThrow(/needs a writable stream/);
  expect(() => withRedaction(new PassThrough({ objectMode: true }), ready)).toThrow(
    /takes objects/,
  );
  const { stream } = protect();
  stream.write(EMAIL);
  expect(inspect(stream, { showHidden: true, depth: 9 })).not.toMatch(/jane|6a 61 6e 65/);
  stream.end();
});

test.each([
  ['a blank line', '\nbuilt,linked\n'],
  ['a line with no comma', 'done\nbuilt,linked\n'],
  ['an access log', 'GET /a 200 "Mozilla/5.0 (KHTML, like Gecko) Chrome"\n'],
  ['a sentence', 'built, linked, signed\n'],
])('a table ends at %s', (_, next) => {
  const log = `${next}retry 1: a, b, c\nx,y,z\n`;
  expect(String(through([`id,password\n1,abc\n${log}`]))).toBe(
    `id,password\n1,[credential]\n${log}`,
  );
});

test('a table goes on after one row with a cell too many, and where its rows start with a time', () => {
  expect(String(through(['id,password\n1,abc\n2,d,ef\n3,ghi\n']))).toMatch(
    /^id,password\n1,\[credential\]\n\{"blackbar":"withheld".*\n3,\[credential\]\n$/,
  );
  const table = (cell) => `time,password\n${`2026-01-01 10:00,${cell}\n`.repeat(2)}`;
  expect(String(through([table('abc')]))).toBe(table('[credential]'));
});

test.each([
  ['', 'Building... ', 'Building... '],
  ['', '\x1b[1mCompiling 3 files...', '\x1b[1mCompiling 3 files...'],
  ['', 'Inviting Zelda... ', ''],
  ['password,id\n', 'Building... ', ''],
])('after %j, of %j there goes out at once %j', (before, status, shown) => {
  const { stream, text } = protect();
  stream.write(before + status);
  expect(text()).toBe(before + shown);
  stream.end();
});

test("a label goes out before a neighbour's line, and half a value does not", () => {
  const [out, err] = [protect(), protect()];
  protectStream(err.stream, ready).neighbours = [protectStream(out.stream, ready)];
  for (const [part, shown] of [
    ['Zelda, password: ', 'Zelda, password: '],
    ['wq7Zk2pL\nto jane@exa', 'Zelda, password: [credential]\n'],
    ['mple.com\n', `Zelda, password: [credential]\nto ${JANE}\n`],
  ]) {
    out.stream.write(part);
    err.stream.write('warn\n');
    expect(out.text()).toBe(shown);
  }
  out.stream.write(`${'x'.repeat(4000)}\ncard 5105 1051 `);
  err.stream.write('warn\n');
  expect(out.text()).toMatch(/x\n$/);
  out.stream.end();
});

const MAIL = `hello\nmail ${EMAIL}\nand more text\n`;

test.each([
  ['zip', `PK\x03\x04\x14\0\0\0a.txt${MAIL}PK\x01\x02`],
  ['tar', `${`${'a.txt'.padEnd(100, '\0')}0000644`.padEnd(257, '\0')}ustar\0${MAIL}\0\0`],
  ['protobuf', `\n\x10${EMAIL}\x10\x07\x1a\x03abc`],
])('a stream that starts as %s passes unchanged, unless it comes as a string', (_, file) => {
  const bytes = Buffer.from(file);
  expect(through([bytes])).toEqual(bytes);
  expect(through([...bytes].map((byte) => Buffer.of(byte)))).toEqual(bytes);
  expect(String(through([file]))).toContain(JANE);
  expect(String(through([Buffer.from('started\n'), bytes]))).toContain(JANE);
});

test('a string ends a binary file', () => {
  expect(String(through([Buffer.from('PK\x03\x04\n'), MAIL]))).toContain(JANE);
});
