import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const TIME = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

test('only the expiry time shows, in the status and in the crash', () => {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--import', 'tsx', 'main.ts'], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    env: { CLIENT_SECRET: 'kq7Zx9-Vw3mPt' },
  });
  expect(status).toBe(1);
  expect(stdout.replace(/^Not protected: .+\n/gm, '').replace(TIME, 'TIME')).toBe(
    'Started: { expiresAt: TIME }\nStatus: {"expiresAt":"TIME"}\n',
  );
  expect(stderr).toContain('at requestGrant');
  expect(stderr.replace(/\n {4}at [^\n{]+[^\n{ ]/g, '').replace(TIME, 'TIME')).toBe(
    "Error: The token could not be refreshed. { service: { expiresAt: 'TIME' } }\n" +
      "Caused by: RedactedError: A guarded function threw Error. Its message is withheld, as it may quote sensitive data. { errorName: 'Error' }\n",
  );
  expect(stdout + stderr).not.toMatch(/kq7Zx9|at_[0-9a-f]{32}/);
});
