import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { engineFromPolicy } from '@blackbar/policy';
import { loadPolicy } from '@blackbar/node/policy';
import { expect, test } from 'vitest';
import { knownKey } from '../../../hash/test/keys.js';
import { base64, EMAIL, hmac, project } from '../../test/command.js';

const PACKAGE = 'node_modules/@acme/privacy';
const COMPANY = {
  version: 1,
  keys: { logs: [{ id: '1', file: 'keys/log' }] },
  recommended: {
    key: 'logs',
    classes: { Email: 'acme/contact', Phone: 'acme/contact' },
    normalizeByKind: true,
  },
  classes: { 'acme/health': { redactor: 'insert', text: '[health]' } },
  paths: { 'visit.reason': 'acme/health' },
  exempt: ['usage'],
};

/** A service beside the company's package. Its own `key` differs from the company's. */
function service(policy, files = {}) {
  const folder = project({ version: 1, ...policy });
  const all = {
    [`${PACKAGE}/package.json`]: {
      exports: { '.': './index.js', './policy.json': './policy.json' },
    },
    [`${PACKAGE}/index.js`]: '',
    [`${PACKAGE}/policy.json`]: COMPANY,
    [`${PACKAGE}/keys/log`]: base64(knownKey(32)),
    key: base64(knownKey(40)),
    ...files,
  };
  for (const [name, data] of Object.entries(all)) {
    mkdirSync(dirname(folder.path(name)), { recursive: true });
    folder.write(name, typeof data === 'string' ? data : JSON.stringify(data, null, 2));
  }
  return { ...folder, load: () => loadPolicy(folder.path('policy.json')) };
}

test("a service adds its paths to the company's rules and keys", () => {
  const { load } = service({
    extends: '@acme/privacy/policy.json',
    classes: { 'team/ref': { redactor: 'hmac', key: 'logs' } },
    paths: { ref: 'team/ref' },
    exempt: ['stats'],
  });
  const [usage, stats] = [{ token: 'a' }, { token: 'b' }];
  const record = { email: 'Jane@Example.com', visit: { reason: 'flu' }, ref: 'r1', usage, stats };
  expect(load().redact(record)).toEqual({
    email: `1:${hmac(EMAIL)}`,
    visit: { reason: '[health]' },
    ref: `1:${hmac('r1')}`,
    usage,
    stats,
  });
});

test('the later file wins, and a file that is reached twice applies once', () => {
  const text = (value) => ({ 'acme/health': { redactor: 'insert', text: value } });
  const company = '@acme/privacy/policy.json';
  const { load } = service(
    { extends: ['./a.json', 'b.json'], keys: { logs: [{ file: 'key' }] }, limits: { depth: 9 } },
    {
      'a.json': { version: 1, extends: company, classes: text('A'), limits: { values: 50 } },
      'b.json': {
        version: 1,
        extends: company,
        recommended: { classes: { Phone: 'acme/health' } },
      },
    },
  );
  expect(load().redact({ visit: { reason: 'flu' }, email: EMAIL, phone: '5550109999' })).toEqual({
    visit: { reason: 'A' },
    email: hmac(EMAIL, knownKey(40)),
    phone: 'A',
  });
  expect(load().redact(Array(60).fill(0)).at(-1)).toBe('[Truncated]');
});

test('check names the file of each rule', () => {
  const { run } = service({ extends: '@acme/privacy/policy.json', paths: { note: 'acme/health' } });
  const { status, stdout, stderr } = run('check --policy policy.json');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^acme\/health .* @acme\/privacy\/policy\.json$/m);
  expect(stdout).toMatch(/^acme\/contact .* @acme\/privacy\/policy\.json$/m);
  expect(stdout).toMatch(/^visit\.reason .* @acme\/privacy\/policy\.json$/m);
  expect(stdout).toMatch(/^note .* {2}policy\.json$/m);
  expect(stdout).toMatch(/^logs .* @acme\/privacy\/policy\.json$/m);
  expect(stdout).toMatch(/^blackbar\/secret .* \(default\)$/m);
});

test.each([
  [{ extends: './gone.json' }, {}, /policy\.json:1:\d+: extends: \.\/gone\.json does not exist/],
  [
    { extends: ['./a.json'] },
    { 'a.json': { version: 1, extends: '@acme/gone/p.json' } },
    /a\.json:3:\d+: extends: @acme\/gone\/p\.json is neither/,
  ],
  [{ extends: '@acme/privacy/other.json' }, {}, /is not exported by its package/],
  [
    { extends: '@acme/privacy/policy.json' },
    { [`${PACKAGE}/package.json`]: { exports: { './policy.json': { import: './policy.json' } } } },
    /an `import` condition is not read/,
  ],
  [{ extends: '@acme/privacy' }, {}, /is a package's code/],
  [{ extends: [7] }, {}, /extends\[0\]: This must name a policy file/],
  [
    { extends: './a.json' },
    { 'a.json': { version: 1, extends: './policy.json' } },
    /a\.json:3:\d+: .*cycle: policy\.json extends a\.json extends policy\.json/,
  ],
  [
    { extends: './a.json' },
    { 'a.json': { version: 1, pahts: {} } },
    /a\.json:3:3: pahts: Unknown field/,
  ],
  [{ extends: './a.json' }, { 'a.json': '{ "version": 1, }' }, /a\.json:1:\d+: Not valid JSON/],
  [
    { extends: './a.json' },
    { 'a.json': { version: 1, keys: { k: [{ file: 'no' }] } } },
    /a\.json:6:\d+: keys\.k\[0\]\.file: /,
  ],
  [
    { extends: '@acme/privacy/policy.json', searchText: false },
    {},
    / policy\.json:1:\d+: searchText: /,
  ],
])('a mistake names the file at fault: %j', (policy, files, message) => {
  const { status, stderr } = service(policy, files).run('check --policy policy.json');
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('a missing file is reported with the folder that it was looked for from', () => {
  const company = '@acme/privacy/policy.json';
  const messageOf = (policy) =>
    service({ extends: company }, { [`${PACKAGE}/policy.json`]: { version: 1, ...policy } }).run(
      'check --policy policy.json',
    ).stderr;
  const where = /looked for from \S+@acme.privacy\.$/m;
  expect(messageOf({ extends: './gone.json' })).toMatch(where);
  expect(messageOf({ extends: 'gone.json' })).toMatch(where);
  expect(messageOf({ keys: { logs: [{ file: 'gone' }] } })).toMatch(where);
});

test("a shared policy's key for development lies beside the service's policy", () => {
  const serviceWith = (devFile) => {
    const shared = { ...COMPANY, keys: { logs: [{ env: 'UNSET_KEY', devFile }] } };
    const policy = { version: 1, extends: '@acme/privacy/policy.json' };
    return service({}, { [`${PACKAGE}/policy.json`]: shared, 'blackbar.json': policy });
  };
  const usual = serviceWith('.blackbar.key');
  expect(usual.run('check').stderr).toContain('Run `blackbar init`');
  expect([usual.run('init').status, usual.run('check').status]).toEqual([0, 0]);

  const own = serviceWith('dev.key');
  expect(own.run('check').stderr).toContain('Make that file with `blackbar keygen`');
  expect([own.run('keygen hmac --out dev.key').status, own.run('check').status]).toEqual([0, 0]);
});

test('a policy that is no file cannot extend one', () => {
  expect(() => engineFromPolicy({ version: 1, extends: './a.json' }, () => '')).toThrow(
    /loadPolicy/,
  );
});

test.each(['email', 'acme/contact'])(
  'token --lines keeps a list in step, for the class %s',
  (name) => {
    const keys = [
      { id: 1, file: `${PACKAGE}/keys/log` },
      { id: 2, file: 'key', from: '2020-01-01T00:00Z' },
    ];
    const { run } = service({ extends: '@acme/privacy/policy.json', keys: { logs: keys } });
    const both = (text) => `1:${hmac(text)}\t2:${hmac(text, knownKey(40))}\n`;
    const list = '\ufeffJane@Example.com \r\n\r\nada@example.org\r\n';
    const { stdout, stderr } = run(`token --policy policy.json --lines --class ${name}`, list);
    expect(stdout).toBe(`${both(EMAIL)}\n${both('ada@example.org')}`);
    expect(stderr).toMatch(/Lines with no value: 1\./);
  },
);

test('token tells the kinds of a shared class by their shapes', () => {
  const { run } = service({ extends: '@acme/privacy/policy.json' });
  const { stdout } = run('token --policy policy.json --class acme/contact', '+1 (415) 555-0123');
  expect(stdout).toBe(`1:${hmac('+14155550123')}\n`);
});
