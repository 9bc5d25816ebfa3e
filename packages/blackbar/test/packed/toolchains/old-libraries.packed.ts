import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Project } from '../project.js';

const OLD = {
  '@logtape/logtape': '1.0.0',
  '@opentelemetry/api': '1.9.0',
  '@opentelemetry/sdk-logs': '0.57.2',
  '@opentelemetry/sdk-trace-base': '1.30.1',
  '@sentry/node': '9',
  eslint: '8.57.1',
  pino: '8.21.0',
  'ts-morph': '22',
  typescript: '5.5',
  'typescript-eslint': '7',
  winston: '2',
  zod: '3.25.76',
};
const OTHERS = {
  'logs-208': 'npm:@opentelemetry/sdk-logs@0.208.0',
  'pino-7': 'npm:pino@7',
  'sentry-7': 'npm:@sentry/node@7',
};

const project = new Project();
let tarball;
beforeAll(() => void (tarball = project.pack()));
afterAll(() => project.remove());

function newProject() {
  const other = new Project();
  onTestFinished(() => other.remove());
  return other;
}

function tryOut(where, use, library) {
  where.copy(join(import.meta.dirname, 'old-libraries.js'), 'use.js');
  return JSON.parse(where.run(process.execPath, 'use.js', use, library));
}

describe('beside old versions of every optional library', () => {
  beforeAll(() => {
    project.install({ ...OLD, ...OTHERS, blackbar: tarball }, '--strict-peer-deps');
    project.write('tsconfig.json', { compilerOptions: { module: 'nodenext' }, files: ['a.ts'] });
    project.write(
      'a.ts',
      `import { Declassifiable } from 'blackbar';
       class Email extends Declassifiable<string> {}
       console.log(new Email('a').declassify());`,
    );
  });

  test.each([
    ['pino', 'pino', ['box', 'field', 'message', 'path']],
    ['logtape', '@logtape/logtape', ['box', 'field', 'message', 'path']],
    ['logs', 'logs-208', ['box', 'field', 'late', 'path']],
  ])('%s protects %s', (use, library, places) => {
    const words = places.map((place) => `token-${place}`);
    expect(tryOut(project, use, library)).toEqual({ words });
  });

  test.each([
    ['pino', 'pino-7', 'Use pino 9 or 10'],
    ['winston', 'winston', 'winston 3.4 or a later 3'],
    ['sentry', '@sentry/node', 'Use @sentry/node 11'],
    ['sentry', 'sentry-7', 'Use @sentry/node 11'],
    ['traces', '@opentelemetry/sdk-trace-base', 'sdk-trace-base 2'],
    ['logs', '@opentelemetry/sdk-logs', 'sdk-logs 0.208'],
    ['zod', 'zod', 'npm install zod@4'],
  ])('%s refuses %s, and nothing is sent', (use, library, fix) => {
    expect(tryOut(project, use, library)).toEqual({
      words: [],
      refusal: expect.stringContaining(fix),
    });
  });

  test('the audit refuses ts-morph 22', () => {
    expect(() => project.run('node_modules/.bin/blackbar', 'audit')).toThrow('ts-morph@28');
  });

  test('the lint rules find a leak under ESLint 8', () => {
    project.write(
      'eslint.config.js',
      `import blackbar from 'blackbar/eslint';
       import { parser } from 'typescript-eslint';
       const languageOptions = { parser, parserOptions: { project: true } };
       export default [{ files: ['*.ts'], languageOptions }, blackbar.configs.recommended];`,
    );
    expect(() => project.run('node_modules/.bin/eslint', 'a.ts')).toThrow(
      /3:\d+ +error .* blackbar\/no-leak/,
    );
  });
});

test('npm installs it beside pre-releases', () => {
  const other = newProject();
  const names = Object.keys(OLD);
  // Only the version counts in an install, so an empty package stands for each.
  const folders = names.map((name, at) => {
    mkdirSync(other.path(`${at}`));
    other.write(`${at}/package.json`, { name, version: '99.0.0-beta.1' });
    return [name, `file:./${at}`];
  });
  other.install({ ...Object.fromEntries(folders), blackbar: tarball }, '--strict-peer-deps');
  expect(other.run('npm', 'ls', 'zod')).toContain('zod@99.0.0-beta.1 deduped');
});

test('under pnpm with no hoisting, the entries find the libraries that they import', () => {
  const other = newProject();
  const dependencies = { blackbar: `file:${tarball}`, zod: '4.1.0', 'ts-morph': '24' };
  other.write('package.json', { type: 'module', dependencies });
  other.run('npx', '--yes', 'pnpm@10.34.9', 'install', '--config.hoist=false');
  expect(tryOut(other, 'zod', 'zod')).toEqual({ words: ['token-box'] });

  other.write('tsconfig.json', { compilerOptions: { module: 'nodenext' }, files: ['a.ts'] });
  other.write('a.ts', `import { taxonomy } from 'blackbar'; taxonomy('shop', ['Email']);`);
  // Not through pnpm's own script, which puts every package on NODE_PATH.
  const audit = other.run(process.execPath, 'node_modules/blackbar/bin/blackbar.js', 'audit');
  expect(audit).toContain('shop/email');
});
