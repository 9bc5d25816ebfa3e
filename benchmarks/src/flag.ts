// How a benchmark starts a process under `blackbar/register`, with the ready set-up and HMAC.
import { join } from 'node:path';
import { bytesFor } from './data.js';

export const FLAG = ['--import', 'blackbar/register'];

export const FLAG_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  BLACKBAR_POLICY: join(import.meta.dirname, 'flag-policy.json'),
  BLACKBAR_QUIET: '1',
  LOG_KEY: Buffer.from(bytesFor('key', 32)).toString('base64'),
};
