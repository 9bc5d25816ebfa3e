import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { EMAIL, project } from '../test/command.js';

test('the version and the help are data, and a missing command is a mistake', () => {
  const { run } = project();
  expect(run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  const help = run('--help');
  expect(help).toMatchObject({ status: 0, stdout: expect.stringMatching(/keygen[^]*Exit codes/) });
  expect(run('')).toEqual({ status: 2, stdout: '', stderr: help.stdout });
});

test.each([
  [EMAIL, 'Unknown command. See `blackbar --help`.'],
  ['tokn', 'Unknown command. Did you mean token?'],
  [`keygen ${EMAIL}`, 'An argument is not valid. Allowed choices are hmac, siphash, xxh3.'],
  [`token --policy policy.json --class t/id ${EMAIL}`, 'The value is never an argument'],
  [`token --policy policy.json --class t/id --value=${EMAIL}`, 'Unknown option.'],
  [`token --policy policy.json --class ${EMAIL}`, '--class takes a data class'],
  ['token', "Required option '--class <class>' not specified. See `blackbar token --help`."],
])('blackbar %s is refused without its argument being repeated', (line, message) => {
  const { status, stdout, stderr } = project().run(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(`blackbar: ${message}`);
  expect(stderr).not.toContain('jane');
});
