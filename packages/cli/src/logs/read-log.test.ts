import { gzipSync } from 'node:zlib';
import { LogPipeline } from '@blackbar/logs';
import { engineFromPolicy } from '@blackbar/policy';
import { describe, expect, test } from 'vitest';
import { feed } from './read-log.js';
import { Totals } from './totals.js';

const policy = {
  version: 1,
  classes: { 't/id': { redactor: 'replace' } },
  paths: { 'user.name': 't/id', 'user.friends': 't/id' },
};
const engine = engineFromPolicy(policy);
const searching = engineFromPolicy({ ...policy, searchText: true });

/** Through one buffer that is overwritten, as a file is read. */
async function* chunksOf(bytes, size) {
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size)
    yield buffer.subarray(0, bytes.copy(buffer, 0, at, Math.min(at + size, bytes.length)));
}

async function redact(input, size = 65_536, searches = false) {
  const totals = new Totals();
  let output = '';
  const failures = [];
  await feed(
    chunksOf(Buffer.from(input), size),
    searches ? searching : engine,
    (more) => void (output += more),
    totals,
  ).catch((error) => failures.push(error.message));
  return {
    output,
    messages: [...totals.problemMessages.map((message) => message.slice(2)), ...failures],
  };
}

// In UTF-16, U+0A0A and U+0100 have the bytes of a newline between them.
const NOTE = '"note":"😀\u0a0a\u0100\u0a0a\ufffd"';
const LINE = `{"user":{"name":"Zoë"},${NOTE}}`;
const REDACTED = `{"user":{"name":"****"},${NOTE}}\n`;
const marker = (line, reason = 'not JSON') =>
  `{"blackbar":"withheld","line":${line},"reason":"${reason}"}\n`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['as it is', (text) => text],
  ['no final newline', (text) => text.trimEnd()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a byte-order mark on each record', (text) => text.replaceAll(/^\{/gm, '\ufeff{')],
  ['UTF-16LE', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE with no mark', utf16],
  ['gzip', (text) => gzipSync(text)],
  ['gzip of UTF-16', (text) => gzipSync(utf16(`\ufeff${text}`))],
  [
    'two gzip members',
    (text) => Buffer.concat([text.slice(0, 9), text.slice(9)].map((part) => gzipSync(part))),
  ],
  ['gzip padded with zeros', (text) => Buffer.concat([gzipSync(text), Buffer.alloc(9)])],
])('a log, %s, in chunks of any size', async (_, save) => {
  for (const size of [1, 2, 3, 7, 50, 1000]) {
    expect(await redact(save(`${LINE}\n\n \t\n${LINE}\n${LINE}\n`), size)).toEqual({
      output: `${REDACTED}\n\n${REDACTED}${REDACTED}`,
      messages: [],
    });
    expect(await redact(save(`${LINE}\nplain\n${LINE}\n`), size, true)).toEqual({
      output: `${REDACTED}plain\n${REDACTED}`,
      messages: [],
    });
  }
  // A long line comes in pieces, which must not cut a character.
  const list = (line) => `[${Array(3000).fill(line.trim())}]\n`;
  expect((await redact(save(list(LINE)), 4099, true)).output === list(REDACTED)).toBe(true);
});

test('an empty log gives nothing', async () => {
  expect(await redact('')).toEqual({ output: '', messages: [] });
});

test.each([
  'Zoë',
  '{"user":{"name":"Zo',
  '{"user":{"name":',
  '{"user":[',
  '{',
  `${LINE} x`,
  '\0\0',
])('the bad line %j costs only itself', async (bad) => {
  expect(await redact(`${LINE}\n${bad}\n${LINE}\n${bad}`)).toEqual({
    output: REDACTED + marker(2) + REDACTED + marker(4),
    messages: [expect.stringMatching('^line 2 and 1 more were withheld: not JSON.')],
  });
});

test('a line that is not valid in its encoding is withheld', async () => {
  const latin1 = Buffer.from('{"note":"Zoë"}\n', 'latin1');
  expect(await redact(Buffer.concat([latin1, latin1, Buffer.from(LINE)]))).toEqual({
    output: marker(1, 'not valid UTF-8') + marker(2, 'not valid UTF-8') + REDACTED,
    messages: [expect.stringMatching('^line 1 and 1 more were withheld: not valid UTF-8.')],
  });
  const halves = Buffer.concat([utf16(`{"a":"\ud800"}\n${LINE}\n{}`), Buffer.of(0x0a)]);
  expect((await redact(halves)).output).toBe(
    marker(1, 'not valid UTF-16LE') + REDACTED + marker(3, 'not valid UTF-16LE'),
  );
});

describe('pretty-printed JSON', () => {
  const record = { user: { friends: ['Al', 'Zoë'] } };
  const pretty = JSON.stringify(record, null, 2);

  test.each([
    ['one record', pretty],
    ['several', `${pretty}\n${pretty}`],
    ['a list', JSON.stringify([record, record], null, '\t')],
    ['with no indent', pretty.replace(/^ +/gm, '')],
    ['with whole objects on lines', '{"user":{"friends":[\n{"a":"Al"},\n{"a":"Zoë"}\n]}}'],
    ['with a whole object for a value', '{"user":\n{"name":"Al"}\n}'],
    ['wrapped', '{"user":{"friends":["Al",\n  "Zoë"\n]}}'],
  ])('%s gets one message, and no line of it is passed on', async (_, text) => {
    const lines = text.split('\n');
    expect(await redact(text)).toEqual({
      output: lines.map((_, at) => marker(at + 1)).join(''),
      messages: [
        expect.stringMatching(`^line 1 and ${lines.length - 1} more .* pretty-printed.*searchText`),
      ],
    });
  });

  test('records around it are still redacted', async () => {
    expect(await redact(`${LINE}\nfriends [\n  "Zoë"\n]\n${LINE}\n`)).toEqual({
      output: REDACTED + marker(2) + marker(3) + marker(4) + REDACTED,
      messages: [expect.stringMatching('^line 2 and 2 more ')],
    });
  });
});

test('a list of records on one line gets one warning', async () => {
  expect(await redact('[{}]\n[{}]\n')).toEqual({
    output: '[{}]\n[{}]\n',
    messages: [expect.stringMatching('^line 1 and 1 more .* JSON but not an object')],
  });
});

test.each([
  [`${LINE}\r${LINE}\r`, 'end in CR alone'],
  [Buffer.from('fffe00007b000000', 'hex'), 'is UTF-32'],
  [Buffer.from('28b52ffd0458', 'hex'), 'is packed with zstd'],
])('a form that is not read is named: %#', async (input, cause) => {
  expect((await redact(input)).messages).toEqual([expect.stringContaining(cause)]);
});

test('gzip that is cut short gives all that it holds', async () => {
  expect(await redact(gzipSync(`${LINE}\n`.repeat(5000)).subarray(0, -4))).toEqual({
    output: REDACTED.repeat(5000),
    messages: [expect.stringContaining('cut short')],
  });
});

test.each([5, 1000])('data after gzip is not skipped in silence, in chunks of %i', async (size) => {
  const input = Buffer.concat([gzipSync(`${LINE}\n`), Buffer.alloc(9), gzipSync(LINE)]);
  expect(await redact(input, size)).toEqual({
    output: REDACTED,
    messages: [expect.stringContaining('has other data after')],
  });
});

test('a line may have 64 MiB, and a longer one is not held', () => {
  const written = [];
  const pipeline = new LogPipeline(engine, new Totals(), (text) => written.push(text));
  const spaces = Buffer.alloc(2 ** 20, ' ');
  const fill = (mebibytes) => {
    for (let n = 0; n < mebibytes; n++) pipeline.push(spaces);
  };
  const push = (text) => (pipeline.push(Buffer.from(text)), written.splice(0).join(''));

  fill(63);
  expect(push(`${'{}'.padEnd(2 ** 20)}\r\n`)).toBe('{}\n');
  fill(64);
  expect(push(' \n')).toBe(marker(2, 'over 64 MiB'));
  fill(200);
  // The second collection waits for the first to free its buffers.
  globalThis.gc();
  globalThis.gc();
  expect(process.memoryUsage().arrayBuffers).toBeLessThan(32 * 2 ** 20);
  expect(push(`\n${LINE}\n`)).toBe(marker(3, 'over 64 MiB') + REDACTED);
});

describe('where text is searched', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const record = (name, note = 'a') => `{"user":{"name":"${name}"},"note":"${note}"}`;

  test.each([
    ['on one line', ','],
    ['indented', ',\n'],
  ])('a bad byte costs an export one string: %s', async (_, between) => {
    const log = (name, bad) => {
      const records = Array(9000).fill(record(name)).with(4500, record(name, bad));
      return `[${records.join(between)}]\n`;
    };
    const { output, messages } = await redact(latin1(log('Jane', 'caf\xe9')), 65_536, true);
    expect(output === log('****', '[Truncated]')).toBe(true);
    const line = between === ',' ? 1 : 4501;
    expect(messages).toEqual([expect.stringMatching(`^line ${line} was cut: not valid UTF-8.`)]);
  });

  test.each(['"hunter2"', '4821', '{"a":["]"]}'])(
    'a bad byte in a key costs its value too: %s',
    async (value) => {
      const { output } = await redact(latin1(`{"contrase\xf1a":${value},"a":1}\n`), 7, true);
      expect(output).toBe('{"[Truncated]":"[Truncated]","a":1}\n');
    },
  );

  test('a bad byte costs a table one cell, and text one line', async () => {
    const table = await redact(latin1('note,user.name\r\ncaf\xe9,Jane\r\n'), 7, true);
    expect(table.output).toBe('note,user.name\n[Truncated],****\n');
    const text = await redact(latin1('a\ncaf\xe9 b\nc\n'), 7, true);
    expect(text.output).toBe(`a\n${marker(2, 'not valid UTF-8')}c\n`);
  });

  test('lines may end in CR alone', async () => {
    const log = '\ufeffid,user.name\r1,Jane\r2,John\r';
    const utf16 = () => Buffer.from(log, 'utf16le');
    for (const bytes of [log, utf16(), utf16().swap16()])
      expect((await redact(bytes, 65_536, true)).output).toBe('id,user.name\n1,****\n2,****\n');
  });
});
