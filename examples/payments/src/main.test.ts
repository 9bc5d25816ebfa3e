import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

function run(input) {
  const options = { cwd: import.meta.dirname, encoding: 'utf8', env: {}, input };
  return spawnSync(process.execPath, ['--import', 'tsx', 'main.ts'], options);
}

test('a card shows as its preview, and becomes a token with a preview of its own', () => {
  const { stdout, stderr, status } = run('5105 1051 0510 5100\n');
  expect([stderr, status]).toEqual(['', 0]);
  expect(stdout.replace(/tok_…[0-9a-f]{4}/g, 'tok_…abcd').split('\n')).toEqual([
    'Card:  5***********5100',
    'Token: tok_…abcd',
    'Logged by accident: <CLASSIFIED:contoso/payment> { label: "single use", preview: "tok_…abcd" } {"card":"<CLASSIFIED:contoso/payment>"}',
    '',
  ]);
});

test("a declined card is not quoted, although the gateway's error quotes it", () => {
  expect(run('4000000000000002\n')).toMatchObject({
    stdout: 'Card:  4***********0002\n',
    stderr: 'The gateway refused the card, with status 402.\n',
    status: 1,
  });
});

test('a mistyped card is not shown', () => {
  expect(run('5105105105105101\n')).toMatchObject({
    stdout: '',
    stderr: 'That is not a card number. Check the digits and try again.\n',
    status: 1,
  });
});
