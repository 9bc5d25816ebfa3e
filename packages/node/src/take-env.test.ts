import { execFileSync } from 'node:child_process';
import { Declassifiable, RedactedError } from '@blackbar/classify';
import { afterEach, expect, test, vi } from 'vitest';
import { SECRET } from '../test/programs.js';
import { takeEnv } from './take-env.js';

class Key extends Declassifiable {}

afterEach(() => vi.unstubAllEnvs());

test('the variable is wrapped, and a child process lacks it', () => {
  vi.stubEnv('TEST_KEY', SECRET);
  const inChild = () => String(execFileSync('/bin/sh', ['-c', 'printf %s "${TEST_KEY-unset}"']));
  expect(inChild()).toBe(SECRET);
  const key = takeEnv('TEST_KEY', { into: Key });
  expect([key instanceof Key, key.declassify(), inChild()]).toEqual([true, SECRET, 'unset']);
  expect(() => takeEnv('TEST_KEY', { into: Key })).toThrow('TEST_KEY is not set');
});

test('a missing or empty variable is an error that names it', () => {
  vi.stubEnv('TEST_EMPTY', '');
  expect(() => takeEnv('TEST_MISSING', { into: Key })).toThrow('TEST_MISSING is not set');
  expect(() => takeEnv('toString', { into: Key })).toThrow('toString is not set');
  expect(() => takeEnv('TEST_EMPTY', { into: Key })).toThrow('TEST_EMPTY is empty');
});

test('a value given as the name is not quoted', () => {
  vi.stubEnv('TEST_KEY', SECRET);
  for (const name of [SECRET, 'postgres://u:p@h', undefined, '']) {
    expect(() => takeEnv(name, { into: Key })).toThrow(
      /^takeEnv\(\) needs the name of a variable, not its value: takeEnv\('API_KEY', { into: ApiKey }\)\.$/,
    );
  }
});

test('the variable stays where it cannot be wrapped', () => {
  class Checked extends Declassifiable {
    constructor(value) {
      super(value);
      throw new RangeError(`bad: ${value}`);
    }
  }
  vi.stubEnv('TEST_KEY', SECRET);
  expect(() => takeEnv('TEST_KEY')).toThrow('`into` of takeEnv() needs a class');
  expect(() => takeEnv('TEST_KEY', { into: Checked })).toThrow(RedactedError);
  expect(process.env.TEST_KEY).toBe(SECRET);
});
