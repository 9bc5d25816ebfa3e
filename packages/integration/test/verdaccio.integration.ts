// A public application, unchanged, as its operator would run it: at its most verbose, with the flag.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { app, EMAIL, JANE } from './under-flag.js';

const manifest = createRequire(import.meta.url).resolve('verdaccio/package.json');
const VERDACCIO = join(dirname(manifest), 'bin/verdaccio');

const NAME = 'zquill';
const PASSWORD = 'Tr0ub4dor-lantern';
const WRONG_PASSWORD = 'Tr0ub4dor-lanturn';
const BARE_PASSWORD = 'Zig7Moth9';
const USER_ROUTE = '/-/user/org.couchdb.user:';

// It has no uplinks and no audit middleware, so it calls no other host.
const config = (format) => `
storage: ./storage
auth: { htpasswd: { file: ./htpasswd } }
uplinks: {}
packages: { '**': { access: $authenticated, publish: $authenticated } }
web: { gravatar: false }
log: { type: stdout, format: ${format}, level: trace }
`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Does what `npm adduser`, `npm login`, `npm token create`, the web page, `npm search` and `npm logout` do. */
async function visit(origin) {
  async function send(status, method, path, authorization?, body?) {
    const answer = await fetch(origin + path, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: { 'content-type': 'application/json', ...(authorization && { authorization }) },
    });
    expect([path, answer.status]).toEqual([path, status]);
    return answer.json();
  }
  const user = { name: NAME, password: PASSWORD, email: EMAIL };
  const basic = btoa(`${NAME}:${PASSWORD}`);
  const signedUp = await send(201, 'PUT', USER_ROUTE + NAME, undefined, user);
  await send(401, 'PUT', USER_ROUTE + NAME, undefined, { ...user, password: WRONG_PASSWORD });
  // The parser's error quotes the end of the body.
  await send(400, 'PUT', USER_ROUTE + NAME, undefined, `{"password":${BARE_PASSWORD}}`);
  const loggedIn = await send(201, 'PUT', USER_ROUTE + NAME, `Basic ${basic}`, user);
  const bearer = `Bearer ${loggedIn.token}`;
  const made = await send(200, 'POST', '/-/npm/v1/tokens', bearer, {
    password: PASSWORD,
    readonly: false,
    cidr_whitelist: [],
  });
  const web = await send(200, 'POST', '/-/verdaccio/sec/login', undefined, {
    username: NAME,
    password: PASSWORD,
  });
  await send(200, 'GET', '/-/verdaccio/data/packages', `Bearer ${web.token}`);
  await send(200, 'GET', `/-/v1/search?text=${EMAIL}&size=20`, bearer);
  await send(200, 'GET', '/-/v1/search?text=left-pad', `Basic ${basic}`);
  await send(200, 'DELETE', `/-/user/token/${encodeURIComponent(loggedIn.token)}`, bearer);
  await send(404, 'GET', '/left-pad', `Bearer ${made.token}`);
  return {
    password: PASSWORD,
    wrongPassword: WRONG_PASSWORD,
    barePassword: BARE_PASSWORD,
    email: EMAIL,
    basic,
    firstToken: signedUp.token,
    loginToken: loggedIn.token,
    madeToken: made.token,
    webToken: web.token,
  };
}

/** All that Verdaccio writes during a visit, and the names of the visit's values that stand in it. */
async function run(flags, format) {
  const address = `127.0.0.1:${await freePort()}`;
  const { child, output, done } = app({ 'config.yaml': config(format) }).start(
    [...flags, VERDACCIO, '--config', './config.yaml', '--listen', address],
    { env: { DEBUG: '*' }, isMerged: true },
  );
  await vi.waitFor(() => expect(output.stdout).toContain('http address'), 90_000);
  const values = await visit(`http://${address}`);
  await vi.waitFor(() => expect(output.stdout).toMatch(/404.*GET \/left-pad/), 20_000);
  child.kill();
  const { stdout } = await done;
  const isShown = (value) => stdout.includes(value) || stdout.includes(encodeURIComponent(value));
  return { stdout, shown: Object.keys(values).filter((name) => isShown(values[name])) };
}

test('without the flag, its output has the values', async () => {
  const { shown } = await run([], 'json');
  expect(shown).toEqual(expect.arrayContaining(['barePassword', 'email', 'basic', 'loginToken']));
});

test.each(['json', 'pretty'])(
  'under the flag, its %s output has the routes and statuses, and none of the values',
  async (format) => {
    const { stdout, shown } = await run(['--import', 'blackbar/register'], format);
    expect(shown).toEqual([]);
    expect(stdout).not.toContain('blackbar: Warning');
    for (const [status, request] of [
      [201, `PUT ${USER_ROUTE}`],
      [400, `PUT ${USER_ROUTE}`],
      [401, `PUT ${USER_ROUTE}`],
      [200, 'POST /-/npm/v1/tokens'],
      [200, 'POST /-/verdaccio/sec/login'],
      [200, `GET /-/v1/search\\?text=${JANE}&size=20`],
      [200, 'DELETE /-/user/token/'],
      [404, 'GET /left-pad'],
    ])
      expect(stdout).toMatch(new RegExp(`${status}, user: .*req: '${request}`));
    // A line of `debug`, which goes past the logger.
    expect(stdout).toContain(`router dispatching GET /-/v1/search?text=${JANE}&size=20`);
  },
);
