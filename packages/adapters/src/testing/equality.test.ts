import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as core from '@blackbar/classify';
import { expect, test } from 'vitest';
import { classifiedEquality } from './index.js';

const require = createRequire(import.meta.url);

require('../../test/equality-cases.cjs')({ test, expect }, core, classifiedEquality);

test('the same cases pass under jest, with the built package', () => {
  const config = {
    rootDir: join(import.meta.dirname, '../../test'),
    testRegex: String.raw`equality\.jest\.cjs$`,
    transform: {},
    watchman: false,
  };
  const args = [
    require.resolve('jest/bin/jest'),
    '--runInBand',
    '--json',
    '--config',
    JSON.stringify(config),
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({ success: true, numPassedTests: 3 });
});
