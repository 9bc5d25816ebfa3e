import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, tempProject } from '../../../lint/test/temp-project.js';

const policyFor = (classes) => ({ version: 1, keys: { logs: [{ env: 'UNSET_KEY' }] }, classes });
const HMAC = { redactor: 'hmac', key: 'logs' };

const folder = tempProject({
  'a.ts': `import { taxonomy } from 'blackbar';\ntaxonomy('t', ['A', 'B']);\ntaxonomy('u', [] as string[]);`,
  'whole.json': policyFor({ 't/a': HMAC, 't/b': { redactor: 'mask', keepLast: 4 } }),
  'stale.json': policyFor({ 't/a': HMAC, 't/c': HMAC }),
  'broken.json': { version: 1, clases: {} },
});

const readyFolder = tempProject({
  'a.ts': `import { classified, Classified, Standard, taxonomy } from 'blackbar';
taxonomy('t', ['A']);
@classified(Standard.Email) export class Email extends Classified<string> {}`,
  'ready.json': {
    ...policyFor({ 'standard/location': HMAC }),
    recommended: { key: 'logs', classes: { Phone: 't/a' } },
    keyNames: { badge: 't/typo', town: 'standard/location' },
  },
});

function audit(args, cwd = folder, installed = root) {
  const command = [join(installed, 'dist/cli.js'), 'audit', ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8', env: {} });
}

test('shows each redactor with no key at hand, and keeps warnings out of the data', () => {
  const { status, stdout, stderr } = audit(['--policy', 'whole.json']);
  expect(stdout).toContain('  t/a    -            hmac, key logs     a.ts:2\n');
  expect(stdout).toContain('  t/b    -            mask, keep last 4  a.ts:2\n');
  expect(stderr).toMatch(/^blackbar: warning: a.ts:3: This taxonomy's list of members .*\n$/);
  expect(status).toBe(0);
});

test("passes a policy that extends an installed package's", () => {
  const service = tempProject({
    'node_modules/acme/package.json': { name: 'acme', peerDependencies: { blackbar: '*' } },
    'node_modules/acme/index.js': `exports.Acme = require('blackbar').taxonomy('acme', ['Contact', 'Health']);`,
    'node_modules/acme/index.d.ts': `export const Acme: Record<'Contact' | 'Health', import('blackbar').DataClass>;`,
    'node_modules/acme/policy.json': policyFor({ 'acme/contact': HMAC, 'acme/health': HMAC }),
    'policy.json': { version: 1, extends: 'acme/policy.json', paths: { to: 'acme/contact' } },
    'a.ts': `import { Acme } from 'acme';\nAcme.Contact.classify(1);`,
  });
  const { status, stdout, stderr } = audit(['--policy', 'policy.json'], service);
  expect(stdout).toMatch(/acme\/health +- +hmac, key logs +node_modules\/acme\/index.js:1\n/);
  expect(stdout).toMatch(/classify +- +acme\/contact/);
  expect([stderr, status]).toEqual(['', 0]);
});

test('fails where the policy and the source disagree, and still gives the inventory', () => {
  const { status, stdout, stderr } = audit(['.', '--policy', 'stale.json', '--format', 'json']);
  expect(JSON.parse(stdout).problems).toMatchObject([
    { kind: 'no-rule', dataClass: 't/b' },
    { kind: 'no-class', dataClass: 't/c' },
  ]);
  expect(stderr).toContain('blackbar: t/b (a.ts:2) has no rule.');
  expect(status).toBe(1);
});

test('knows the Standard classes, and what a ready policy does with them', () => {
  const { status, stdout } = audit(['--policy', 'ready.json', '--format', 'json'], readyFolder);
  expect(JSON.parse(stdout)).toMatchObject({
    classes: [{ dataClass: 't/a', redactor: 'hmac, key logs, digits and a leading +' }],
    types: [{ dataClass: 'standard/email' }],
    warnings: [],
    problems: [
      { kind: 'no-class', dataClass: 't/typo', message: expect.stringMatching('key name badge') },
    ],
  });
  expect(status).toBe(1);
});

test('writes a page', () => {
  expect(audit(['--format', 'html']).stdout).toMatch(
    /^<!doctype html>[^]*<td>t\/b<\/td>[^]*<\/html>\n$/,
  );
});

test.each([
  [['missing.json'], 'There is no missing.json.'],
  [['--policy', 'broken.json'], 'clases'],
  [['--format', 'xml'], 'table, json, html'],
])('stops at %j', (args, message) => {
  expect(audit(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('says how to add ts-morph where it is missing', () => {
  const manifest = readFileSync(join(root, 'package.json'), 'utf8');
  const needed = Object.keys(JSON.parse(manifest).dependencies);
  const bare = tempProject(
    { 'node_modules/blackbar/package.json': manifest },
    Object.fromEntries(needed.map((name) => [name, join(root, 'node_modules', name)])),
  );
  const installed = join(bare, 'node_modules/blackbar');
  cpSync(join(root, 'dist'), join(installed, 'dist'), { recursive: true });
  expect(audit([], bare, installed)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm install --save-dev ts-morph@28\n'),
  });
});
