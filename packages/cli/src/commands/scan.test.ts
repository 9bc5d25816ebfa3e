import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { EMAIL, project } from '../../test/command.js';

const LOG = `${JSON.stringify({ req: { headers: { cookie: 'a=b' } }, msg: `to ${EMAIL}` })}\nfine\nto ${EMAIL}\n`;

test('it gives places, counts and lines, and nothing once the log is redacted', () => {
  const { run } = project();
  expect(run('scan', LOG)).toEqual({
    status: 1,
    stderr: '',
    stdout: `KIND                 PLACE               COUNT  FIRST LINES
standard/email       msg                 1      1
standard/email       (text)              1      3
standard/credential  req.headers.cookie  1      1

Found 3 values of 2 kinds in 3 lines.
`,
  });
  const redacted = run('redact --quiet', LOG);
  expect(redacted).toMatchObject({ status: 0, stderr: '' });
  expect(run('scan', redacted.stdout)).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Found nothing in 3 lines.\n.*no rule matched.*\n.*--values/),
    stderr: '',
  });
});

test('JSON and the page hold the same, for files in any encoding', () => {
  const { run, write, path } = project();
  write('<a>.gz', gzipSync(LOG));
  write('b.log', Buffer.from(`\ufeff${LOG.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const { files, findings } = JSON.parse(run('scan --format json <a>.gz b.log').stdout);
  expect(files).toEqual([
    { name: '<a>.gz', lines: 3 },
    { name: 'b.log', lines: 3 },
  ]);
  const [a, b] = files.map(({ name }) =>
    findings.filter(({ file }) => file === name).map((each) => ({ ...each, file: '' })),
  );
  expect([a.length, a]).toEqual([3, b]);

  expect(run('scan --format html --out page.html <a>.gz').status).toBe(1);
  const page = readFileSync(path('page.html'), 'utf8');
  expect(page).toContain('<code>req.<wbr>headers.<wbr>cookie</code><td>&#60;a&#62;.gz');
  expect(page).not.toContain('jane');
});

test("a policy's exemptions count, with no key, and a line that cannot be read fails it", () => {
  const { run, write } = project();
  write(
    'blackbar.json',
    JSON.stringify({
      version: 1,
      keys: { a: [{ env: 'UNSET' }] },
      recommended: { key: 'a' },
      exempt: ['owner'],
    }),
  );
  expect(run('scan', JSON.stringify({ owner: EMAIL }))).toMatchObject({
    status: 0,
    stderr: 'blackbar: Using ./blackbar.json.\n',
  });
  expect(run('scan', Buffer.from('caf\xe9 au lait\n', 'latin1'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('line 1 was withheld'),
  });
});

test('an empty log gets a warning', () => {
  const { status, stderr } = project().run('scan', '');
  expect([status, stderr]).toEqual([0, expect.stringContaining('The input is empty')]);
});
