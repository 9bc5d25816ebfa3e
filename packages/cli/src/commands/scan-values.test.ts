import { mkdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { hmac, project } from '../../test/command.js';

const LOG = `{"level":30,"borrower":"wquill","msg":"lent to Wren Quill"}\nfine\n7/Wren%20Quill\n`;
const LIST = 'wquill\n\nWren Quill\nunseen-value\n';
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', ' \r\n')}`, 'utf16le');

test('it names each value by its line, and reads no policy', () => {
  const { run, write } = project();
  write('blackbar.json', 'broken');
  write('list', utf16(LIST));
  expect(run('scan --values list', gzipSync(LOG))).toEqual({
    status: 1,
    stderr: '',
    stdout: `VALUE   PLACE     ENCODING  COUNT  FIRST LINES
line 1  borrower  plain     1      1
line 3  msg       plain     1      1
line 3  (text)    url       1      3

Found 2 of 3 listed values, 3 times in 3 lines.
`,
  });
  expect(run('scan --values list', 'fine\n')).toEqual({
    status: 0,
    stderr: '',
    stdout: 'Found none of 3 listed values in 1 line.\n',
  });
});

test("no report or message holds a value, even in a file's name", () => {
  const { run, write } = project();
  write('list', LIST);
  write('wren_quill.log', utf16(LOG));
  const json = JSON.parse(run('scan --values list --format json wren_quill.log').stdout);
  expect(json).toMatchObject({ version: 1, files: [{ name: '*.log', lines: 3 }], problems: [] });
  expect(json.findings[0]).toEqual({
    file: '*.log',
    dataClass: 'listed/value',
    place: 'borrower',
    count: 1,
    lines: [1],
    valueLine: 1,
    encodings: ['plain'],
  });
  expect(json.values).toEqual([
    { line: 1, count: 1 },
    { line: 3, count: 2 },
    { line: 4, count: 0 },
  ]);
  const page = run('scan --values list --format html wren_quill.log').stdout;
  expect(page).toContain('<h2>The value on line 3</h2>');
  expect(page).not.toMatch(/quill/i);
  expect(run('scan --values list wquill.log').stderr).toContain('*.log does not exist');
});

test('it warns of a short value, and calls no unread line clean', () => {
  const { run, write } = project();
  write('list', 'Zoë Quill\nzq');
  expect(run('scan --values list', Buffer.from('Zo\xeb Quill\n', 'latin1'))).toEqual({
    status: 1,
    stdout: expect.stringContaining('Some lines could not be read'),
    stderr: expect.stringMatching(/value on line 2 is too short.*\n.*line 1 was not read in full/),
  });
});

test.each([
  ['--values empty', 'lists nothing'],
  ['--values list --out list', 'never changed'],
  ['--suggest', 'Add --values'],
])('it refuses %s', (flags, cause) => {
  const { run, write } = project();
  write('empty', '\r\n \n');
  write('list', LIST);
  expect(run(`scan ${flags}`, LOG)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('--suggest writes a policy that loads from its own folder, and counts what stays', () => {
  const { run, write, path } = project();
  write('list', LIST);
  mkdirSync(path('more'));
  const { status, stderr } = run(
    'scan --values list --suggest --policy policy.json --out more/p.json',
    LOG,
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('No rule reaches 1 occurrence, of the value on line 3'),
  ]);
  expect(JSON.parse(readFileSync(path('more/p.json'), 'utf8')).extends).toBe('../policy.json');
  const next = '{"borrower":"ivasko","msg":"lent to Igor V Vasko","user":{"email":"a@b.c"}}\n';
  expect(JSON.parse(run('redact --policy more/p.json', next).stdout)).toEqual({
    borrower: '[user_id]',
    msg: 'lent to [person_name]',
    user: { email: `1:${hmac('a@b.c')}` },
  });
});
