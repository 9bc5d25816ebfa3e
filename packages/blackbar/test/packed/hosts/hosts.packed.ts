import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import hmac from '../../../../hash/test/vectors/hmac.json';
import siphash from '../../../../hash/test/vectors/siphash.json';
import xxh3 from '../../../../hash/test/vectors/xxh3.json';
import { canonical } from '../../fixtures/canonical.js';
import { Project } from '../project.js';
import { chromium, command, node, workerd } from './starters.js';

const project = new Project();
afterAll(() => project.remove());

beforeAll(() => {
  const hosts = {
    bun: '1.5.0',
    deno: '2.9.6',
    workerd: '1.20261211.1',
    'playwright-core': '1.66.1',
  };
  project.install({ blackbar: project.pack(), ...hosts });
  project.copy(join(import.meta.dirname, 'suite.js'), 'suite.js');
  project.copy(join(import.meta.dirname, '../../fixtures/canonical.js'), 'canonical.js');
  project.write('vectors.js', `export default ${JSON.stringify({ hmac, siphash, xxh3 })};`);
});

const TOKEN = '0d0573f9cd0d00238a064cea0cd5401e';
const PLACEHOLDER = '<CLASSIFIED:contoso/customer_identifier>';
const RECORD = {
  email: TOKEN,
  card: '************5100',
  customer: { email: TOKEN, plan: 'pro' },
  headers: { From: TOKEN },
};
const RAW = /jane|hunter2|5105|68756e|104, 117/;

test.each([
  ['Node 20.19', node('20.19.3'), true],
  ['Node 24', node('24'), true],
  ['Node 26', node('26'), true],
  ['Node with --jitless', node(undefined, '--jitless'), false],
  ['Bun', command('bun/bin/bun.exe', 'run', '--no-install'), true],
  ['Deno, with no permissions', command('deno/deno', 'run', '--no-prompt'), true],
  ['workerd', workerd(), false],
  ['workerd with nodejs_compat', workerd('nodejs_compat'), false],
  ['Chromium', chromium({}), true],
  [
    'Chromium with a strict policy',
    chromium({ 'content-security-policy': "default-src 'none'; script-src 'self'" }),
    false,
  ],
])('%s', async (host, start, compilesWebAssembly) => {
  const { seen, printed } = await start(project);
  expect(seen).toEqual({
    xxh3: xxh3.map(({ token }) => token),
    hmac: hmac.map(({ hex, dotnet }) => [hex, dotnet]),
    siphash,
    xxh64: compilesWebAssembly ? 'dec2bc81c3cd46c6' : expect.stringContaining('WebAssembly'),
    loneSurrogate: [true, true, true],
    canonical: canonical.map(([, text]) => text),
    implicit: [PLACEHOLDER, PLACEHOLDER, PLACEHOLDER, `"${PLACEHOLDER}"`],
    copies: '[{},{},[]]',
    json: `{"email":"${PLACEHOLDER}","plan":"pro"}`,
    stringify: JSON.stringify(RECORD),
    redact: RECORD,
    builtins: `[[[1,"${TOKEN}"]],["${TOKEN}"],"https://a@b.example/","[2 bytes]","1"]`,
    headers: host.includes('jitless') ? null : ['a'],
    text: [`Customer { email: ${TOKEN}, plan: pro }`, `by ${TOKEN} \\n`],
    guards: {
      names: ['SyntaxError', 'TypeError', 'AbortError', 'TypeError'],
      text: expect.not.stringMatching(RAW),
    },
  });
  expect(printed).toMatch(/\bbare\b/);
  expect(printed).toMatch(new RegExp(`protected ${TOKEN} [^]*${TOKEN}`));
  expect(printed).not.toMatch(RAW);
});
