import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { knownKey } from '../../../../hash/test/keys.js';
import { Project } from '../project.js';
import { setUp } from './set-up.js';

const TOKEN = '0d0573f9cd0d00238a064cea0cd5401e';
const PLACEHOLDER = 'CLASSIFIED:standard/email';
const RAW = /jane/i;
const NEXT = 'node_modules/next/dist/bin/next';
// Without the second, a build may ask the registry about other platforms' compilers.
const OFFLINE = ['NEXT_TELEMETRY_DISABLED=1', 'NEXT_IGNORE_INCORRECT_LOCKFILE=1'];

const project = new Project();
let server, closed, url;
let log = '';

async function ask(path, options) {
  const response = await fetch(url + path, options);
  return { status: response.status, body: await response.text() };
}

const logged = (pattern) => vi.waitFor(() => expect(log).toMatch(pattern), 60_000);

beforeAll(async () => {
  const node = setUp(project, 'next', {
    next: '16.5.3',
    react: '19.3.1',
    'react-dom': '19.3.1',
    // Next installs these by itself where they are missing.
    '@types/node': '24',
    '@types/react': '19',
    typescript: '5.9.3',
  });
  project.run('env', ...OFFLINE, node, NEXT, 'build');

  const env = {
    PATH: process.env.PATH,
    LOG_KEY: Buffer.from(knownKey(32)).toString('base64'),
    EMAIL: 'jane@example.com',
    NAME: 'Jane Doe',
  };
  const command = [...OFFLINE, node, NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'];
  server = spawn('env', command, { cwd: project.folder, env });
  closed = once(server, 'close');
  for (const output of [server.stdout, server.stderr]) output.on('data', (text) => (log += text));
  await logged(/Ready/);
  [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);

  // An answer means that `register` has run. From here on, a second engine could not be made.
  await ask('/missing');
  rmSync(project.path('policy.json'));
});

afterAll(async () => {
  server?.kill('SIGKILL');
  await closed;
  project.remove();
});

test('one engine serves a page and a route handler, each with its own copy of the library', async () => {
  const copies = readdirSync(project.path('.next/server'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .filter((file) => readFileSync(project.path('.next/server', file)).includes('blackbar.spec'));
  expect(copies.length).toBeGreaterThan(1);

  await ask('/pass/log');
  expect((await ask('/api/orders')).body).toBe(`{"email":"<${PLACEHOLDER}>"}`);
  await logged(`page ${TOKEN} {"email":"${TOKEN}"}`);
  await logged(`route ${TOKEN} {"email":"${TOKEN}"}`);
});

test("Next's own report of an error is redacted", async () => {
  expect((await ask('/pass/error')).status).toBe(500);
  await logged(`Error: no account for ${TOKEN}`);
});

test.each([
  ['container', 200, PLACEHOLDER],
  ['nested', 200, PLACEHOLDER],
  ['map', 200, PLACEHOLDER],
  ['child', 200, PLACEHOLDER],
  ['spread', 200, '<output>{}</output>'],
  ['promise', 200, 'digest'],
  ['refusing', 500, 'digest'],
  ['marked', 500, 'digest'],
])('the browser gets no raw value: %s', async (what, status, shown) => {
  const page = await ask(`/pass/${what}`);
  expect(page).toEqual({ status, body: expect.stringContaining(shown) });
  // What a link's navigation fetches in place of the page.
  const payload = await ask(`/pass/${what}`, { headers: { rsc: '1' } });
  expect(payload.body).not.toContain('<html');
  expect(page.body + payload.body).not.toMatch(RAW);
});

test('it gets what was declassified', async () => {
  expect((await ask('/pass/declassified')).body).toMatch(/jane@example\.com.*Jane Doe/);
});

test('no line of the log holds a raw value', () => {
  expect(log).not.toMatch(RAW);
});

test("a refusal names the data class, where the type's name is minified", async () => {
  log = '';
  expect((await ask('/api/orders', { method: 'POST' })).status).toBe(500);
  await logged(/TypeError: \S+ cannot become text or JSON.* standard\/person_name\./);
  expect(log).not.toContain('CustomerName');
});
