import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LogPipeline } from '../pipeline.js';
import { searchesFor } from './encodings.js';
import { isTooShort, valuesIn } from './list.js';
import { ValueReader } from './value-reader.js';
import { ValueSearch } from './value-search.js';

const NAME = 'Zoë O\'Hara "Z"';
const base64 = (text) => Buffer.from(text).toString('base64');
const ascii = (json) =>
  json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function scan(list, log) {
  const problems = [];
  const account = { problem: ({ reason }, line) => problems.push([reason, line]) };
  const reader = new ValueReader(new ValueSearch(valuesIn(list)), account);
  const pipeline = new LogPipeline(reader, account, () => {});
  const bytes = Buffer.from(log);
  for (let at = 0; at < bytes.length; at += 50_000) pipeline.push(bytes.subarray(at, at + 50_000));
  pipeline.end();
  const rows = reader.findings.map((each) => [
    each.valueLine,
    each.place,
    each.count,
    ...each.lines,
  ]);
  return { rows, problems };
}

test('a list is read as people save it', () => {
  const list = '\ufeff ada.k \r\n\r\n\u200b#pass word\t\rada.k\n"King, ""Ada"""';
  expect(valuesIn(list)).toEqual([
    { text: 'ada.k', line: 1 },
    { text: '#pass word', line: 3 },
    { text: 'King, "Ada"', line: 5 },
  ]);
  const short = valuesIn('Ada\n12345\nKing\n123456\n王伟').filter(isTooShort);
  expect(short.map(({ line }) => line)).toEqual([1, 2]);
});

test('it finds whatever the searches of findLeaks do', () => {
  const unit = fc.constantFrom(...'abnu0125fFzZ é王😀%\\+/"\n');
  const text = (minLength, maxLength) => fc.string({ unit, minLength, maxLength });
  const percent = (value) => Buffer.from(value).toString('hex').replace(/../g, '%$&');
  const writers = fc.constantFrom(
    String,
    JSON.stringify,
    (value) => JSON.stringify(ascii(JSON.stringify(value))),
    encodeURIComponent,
    (value) => encodeURIComponent(percent(value)),
    (value) => base64(`a:${value}`).replace(/.{5}/g, '$&\r\n'),
    (value) => Buffer.from(value).toString('base64url'),
    (value) => Buffer.from(value).toString('hex').toUpperCase().replace(/../g, '$&:'),
    (value) => JSON.stringify([...Buffer.from(value)], null, 2),
  );
  fc.assert(
    fc.property(text(1, 14), writers, text(0, 3), text(0, 3), (value, write, before, after) => {
      const log = before + write(value) + after;
      fc.pre(searchesFor(value).some(({ find }) => find(log, 0)));
      expect(new ValueSearch([{ text: value, line: 1 }]).find(log)).not.toEqual([]);
    }),
  );
});

test.each([
  ['user.nick', JSON.stringify({ user: { nick: NAME } })],
  ['tags.*', ascii(JSON.stringify({ tags: ['a', NAME] }))],
  ['url', JSON.stringify({ url: `/a/${encodeURIComponent(NAME)}` }).replaceAll('/', '\\/')],
  ['log.to', JSON.stringify({ log: `${JSON.stringify({ to: NAME })}\n`, stream: 'stdout' })],
  ['data', JSON.stringify({ data: base64(ascii(JSON.stringify({ to: NAME }))) })],
  ['to', `api-1  | ${JSON.stringify({ to: NAME })}`],
  ['(text)', `{"cut":"short ${NAME}`],
  ['(text)', `x${NAME.normalize('NFD')}x`],
])('it gives the place %s', (place, line) => {
  expect(scan(`\n${NAME}`, `fine\n${line}\n`).rows).toEqual([[2, place, 1, 2]]);
});

test('tables, documents and numbers have places too', () => {
  expect(scan(NAME, `id,who\n1,"${NAME.replaceAll('"', '""')}"\n`).rows).toEqual([
    [1, 'who', 1, 2],
  ]);
  const document = JSON.stringify([{ a: { pin: 481516 } }], null, 2);
  expect(scan('481516', document).rows).toEqual([[1, 'a.pin', 1, 4]]);
});

test('no place holds a surname from a listed name', () => {
  const log = JSON.stringify({ people: { Quill: { nick: 'Wren Quill' } } });
  expect(scan('Wren Quill', log).rows).toEqual([[1, 'people.*.nick', 1, 1]]);
});

test('values that overlap are each counted once, and no place holds one', () => {
  const log = JSON.stringify({ seen: { Quill: { by: 'Wren Quill' }, n: 1 }, QUILL: 'Wren' });
  const { rows } = scan('Wren\nWren Quill\nQuill', log);
  expect(rows.map(([line, place, count]) => `${line} ${place} ${count}`).sort()).toEqual([
    '1 * 1',
    '1 seen.*.by 1',
    '2 seen.*.by 1',
    '3 seen.* 1',
    '3 seen.*.by 1',
  ]);
});

test('no cut of a huge line loses a value or counts it twice', () => {
  const line = Array.from({ length: 22_000 }, (_, at) => `${'-'.repeat(at % 7)}wquill`).join(' ');
  expect(scan('wquill', `a\n${line}\nwquill`).rows).toEqual([[1, '(text)', 22_001, 2, 3]]);
});

test('a value is found across the lines of base64, and across a collector’s split', () => {
  const mail = base64(`Dear ${NAME}, hello`).replace(/.{12}/g, '$&\n');
  expect(scan(NAME, `${mail}\n${NAME}`).rows).toEqual([[1, '(text)', 2, 1, 5]]);
  const at = '2026-01-01T00:00:00Z';
  const split = `${at} stdout P by wqu\n${at} stderr F other\n${at} stdout F ill\n`;
  expect(scan('wquill', split).rows).toEqual([[1, '(split between lines)', 1, 3]]);
});

test('a line with bad bytes is searched, and reported', () => {
  expect(scan('wquill', Buffer.from('ok\ncaf\xe9 wquill\n', 'latin1'))).toEqual({
    rows: [[1, '(text)', 1, 2]],
    problems: [['not valid UTF-8', 2]],
  });
});
