import { createHmac } from 'node:crypto';
import { knownKey } from '../../hash/test/keys.js';
import { recommended } from '../src/index.js';

export const key = knownKey(32);
export const ready = recommended({ key }).build();
export const token = (text, bytes = key) =>
  createHmac('sha256', bytes).update(text).digest('hex').slice(0, 32);
export const EMAIL = 'jane@example.com';
export const JANE = token(EMAIL);
