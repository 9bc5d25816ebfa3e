import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { knownKey } from '../../hash/test/keys.js';
import { app, EMAIL, JANE, token } from './under-flag.js';

const ROOT = join(import.meta.dirname, '../../..');
const U1 = token('u1');
const ESM = "import pino from 'pino'; import winston from 'winston';";
const CJS = "const { pino } = require('pino'); const winston = require('winston');";
const BARE = '{ base: null, timestamp: false }';

const EVERY_OUTLET = `
  process.stdout.write('one userId=u1\\n');
  pino(${BARE}).info({ userId: 'u1' });
  process.stderr.write('three jane@');
  process.stderr.write('example.com,\\n');
  console.log('four', { userId: 'u1' });
  winston.createLogger({ transports: [new winston.transports.Console()] }).info('five', { userId: 'u1' });
  pino(${BARE}, process.stdout).info({ userId: 'u1' });
  pino(${BARE}, pino.destination({ dest: 'pino.log', sync: true })).child({ to: '${EMAIL}' }).info('a');
  winston.add(new winston.transports.File({ filename: 'winston.log' })).info('to ${EMAIL}');`;

const EVERY_LINE = `one userId=${U1}
{"level":30,"userId":"${U1}"}
three ${JANE},
four { userId: '${U1}' }
{"level":"info","message":"five","userId":"${U1}"}
{"level":30,"userId":"${U1}"}
`;

test.each([
  [['--import', 'blackbar/register', 'app.mjs'], {}],
  [['--require', 'blackbar/register', 'app.mjs'], {}],
  [['--import', 'blackbar/register', 'app.cjs'], {}],
  [['app.cjs'], { NODE_OPTIONS: '--require blackbar/register' }],
  [['--require', 'blackbar/register', 'app.mjs'], { NODE_OPTIONS: '--import=blackbar/register' }],
])('every outlet is redacted once, in order: %j %j', async (args, env) => {
  const { cwd, start } = app({ 'app.mjs': ESM + EVERY_OUTLET, 'app.cjs': CJS + EVERY_OUTLET });
  expect(await start(args, { env, isMerged: true }).done).toMatchObject({
    stdout: EVERY_LINE,
    status: 0,
  });
  expect(readFileSync(join(cwd, 'pino.log'), 'utf8')).toBe(
    `{"level":30,"to":"${JANE}","msg":"a"}\n`,
  );
  expect(readFileSync(join(cwd, 'winston.log'), 'utf8')).toBe(
    `{"level":"info","message":"to ${JANE}"}\n`,
  );
});

describe('settings', () => {
  const files = { 'app.cjs': `console.log('${EMAIL}'); process.stderr.write('${EMAIL}\\n');` };

  test('it says what it protects, and with no policy makes no tokens', async () => {
    const { run } = app({ ...files, 'blackbar.json': undefined });
    const { stdout, stderr } = await run('app.cjs', { env: { BLACKBAR_QUIET: '' } });
    expect(stdout).toBe('[email]\n');
    expect(stderr).toMatch(
      /^blackbar: Protecting console, pino, winston, stdout, stderr, crashes, with the ready set-up and no tokens\..*\n\[email\]\n$/,
    );
  });

  test('BLACKBAR_SKIP leaves outlets alone', async () => {
    const { stdout, stderr } = await app(files).run('app.cjs', {
      env: { BLACKBAR_SKIP: 'stdout, console' },
    });
    expect([stdout, stderr]).toEqual([`${EMAIL}\n`, `${JANE}\n`]);
  });

  test.each([
    [{ BLACKBAR_SKIP: 'stdot' }, /"stdot", which is no outlet\. They are: console/],
    [{ BLACKBAR_POLICY: 'gone.json' }, /gone\.json: The policy file does not exist/],
    [{ LOG_KEY: undefined }, /blackbar\.json:1:\d+: .*LOG_KEY is not set/],
  ])('with %j the program does not start', async (env, message) => {
    const result = await app(files).run('app.cjs', { env });
    expect(result).toEqual({ stdout: '', stderr: expect.stringMatching(message), status: 1 });
  });

  test('credentials in the environment are found wherever they stand', async () => {
    const env = {
      SMTP_PASSWORD: 'marmalade sky',
      DB_URL: 'pg://app:x7%21Kq9Lm2@db/a',
      API_KEY: 'short',
      REGION: 'eu-north-1',
    };
    const source =
      "console.log('got', ...['SMTP_PASSWORD', 'LOG_KEY', 'API_KEY', 'REGION'].map((name) => process.env[name]), 'x7!Kq9Lm2');";
    const { stdout } = await app({ 'app.cjs': source }).run('app.cjs', { env });
    expect(stdout).toBe('got [credential] [credential] short eu-north-1 [credential]\n');
  });

  test('so are those of a .env file, which the application loads later', async () => {
    const files = {
      '.env': '\ufeffSMTP_PASSWORD="marmalade sky"\r\nDB_PASSWORD=postgres\r\n',
      '.env.local/pyvenv.cfg': '',
      'app.cjs': "console.log('postgres refused marmalade sky')",
    };
    expect((await app(files).run('app.cjs')).stdout).toBe('postgres refused [credential]\n');
  });

  test('it warns of a logger that is an ES module', async () => {
    const logtape = createRequire(join(ROOT, 'packages/adapters/')).resolve('@logtape/logtape');
    const source = `import { getLogger } from '${logtape.replace(/cjs$/, 'js')}';
      console.log(getLogger('a').parent === getLogger('b').parent);`;
    const { stdout, stderr } = await app({ 'app.mjs': source }).run('app.mjs');
    expect(stderr).toMatch(/^blackbar: Warning: LogTape is not protected by the flag\..*\n$/);
    expect(stdout).toBe('true\n');
  });

  test('the command is left to redact for itself', async () => {
    const { start } = app({ 'app.log': 'userId=u1\n' });
    const args = [join(ROOT, 'bin/blackbar.js'), 'redact', '--quiet', 'app.log'];
    const env = { NODE_OPTIONS: '--import blackbar/register' };
    expect((await start(args, { env }).done).stdout).toBe(`userId=${U1}\n`);
  });

  test('it warns of a logger that it cannot cover, also when quiet', async () => {
    const source = `require('bunyan').createLogger({ name: 'a' }).info({ userId: 'u1' }, 'x');`;
    const { stdout, stderr } = await app({ 'app.cjs': source }).run('app.cjs');
    expect(stderr).toMatch(/^blackbar: Warning: bunyan is not protected by the flag\..*\n$/);
    expect(JSON.parse(stdout).userId).toBe(U1);
  });
});

test('a logger that the application protects keeps its own engine', async () => {
  const source = `${ESM}
    import { recommended, Standard } from 'blackbar';
    import { withRedaction as forPino } from 'blackbar/pino';
    import { withRedaction as forWinston } from 'blackbar/winston';
    const own = recommended({ key: new Uint8Array([${knownKey(40)}]) }).suppressRedaction(Standard.Email).build();
    const record = () => ({ userId: 'u1', email: '${EMAIL}' });
    forPino(pino(${BARE}, process.stdout), own).info(record());
    forWinston(winston.createLogger({ transports: [new winston.transports.Console()] }), own).info('a', record());`;
  const { stdout } = await app({ 'app.mjs': source }).run('app.mjs');
  const shown = { userId: token('u1', knownKey(40)), email: EMAIL };
  expect(stdout.trim().split('\n').map(JSON.parse)).toMatchObject([shown, shown]);
});

test("the tokens of the application's own engine pass the console", async () => {
  const source = `import { HmacRedactor, RedactionEngine, Standard } from 'blackbar';
    const redactor = new HmacRedactor({ key: new Uint8Array([${knownKey(40)}]) });
    const own = RedactionEngine.builder().setFallbackRedactor(redactor).build();
    console.log(own.stringify({ userId: Standard.UserId.classify('u1') }));`;
  const { stdout } = await app({ 'app.mjs': source }).run('app.mjs');
  expect(JSON.parse(stdout)).toEqual({ userId: token('u1', knownKey(40)) });
});

test("winston's lines are redacted once, also when a file holds them back", async () => {
  const source = `${ESM}
    const { Console, File } = winston.transports;
    const log = winston.createLogger({ transports: [new Console(), new File({ filename: 'a.log' })] });
    for (let at = 0; at < 4000; at++) log.info('a', { userId: 'u' + at });`;
  const { stdout } = await app({ 'app.mjs': source }).run('app.mjs');
  const ids = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).userId);
  expect(ids.filter((id, at) => id !== token(`u${at}`))).toEqual([]);
  expect(ids).toHaveLength(4000);
});

test('Fastify finds a transport that stands beside the application', async () => {
  const { stdout } = await app({
    'lines.cjs': "module.exports = () => require('fs').createWriteStream('', { fd: 1 });",
    'app.cjs': `require('fastify')({ logger: { transport: { target: './lines.cjs' } } }).log.info('${EMAIL}');`,
  }).run('app.cjs');
  expect(JSON.parse(stdout).msg).toBe(JANE);
});

test("workers, child Nodes and pino's transports are covered, and redacted once", async () => {
  const { start } = app({
    'job.cjs': `${CJS} console.log('job', { userId: 'u1' }); process.stdout.write('to ${EMAIL}');`,
    'transport.cjs':
      "module.exports = () => new (require('stream').Writable)({ write: (line, _, done) => (console.log(String(line).trim()), done()) });",
    'app.mjs': `${ESM}
      import { spawn, spawnSync } from 'node:child_process';
      import { once } from 'node:events';
      import { resolve } from 'node:path';
      import { Worker } from 'node:worker_threads';
      const job = resolve('job.cjs');
      await once(new Worker(job, { env: {} }), 'exit');
      console.log();
      spawnSync(process.execPath, [job], { stdio: 'inherit', cwd: '/' });
      console.log();
      const child = spawn(process.execPath, [job]);
      child.stdout.pipe(process.stdout);
      await once(child, 'close');
      console.log();
      pino({ ...${BARE}, transport: { target: resolve('transport.cjs') } }).info({ userId: 'u1' });
      process.stdin.resume();`,
  });
  const { child, output, done } = start(['--import', 'blackbar/register', 'app.mjs']);
  const job = `job { userId: '${U1}' }\nto ${JANE}\n`;
  await vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(/"level"|Error/), 50_000);
  child.stdin.end();
  expect(await done).toEqual({
    stdout: `${job.repeat(3)}{"level":30,"userId":"${U1}"}\n`,
    stderr: '',
    status: 0,
  });
});

test('the output of a child Node that is waited for is redacted once', async () => {
  const { run } = app({
    'job.cjs': `const [id, code] = process.argv.slice(2);
      console.log({ userId: id + '-out' });
      console.error({ userId: id + '-err' });
      process.exitCode = Number(code ?? 0);`,
    'app.mjs': `import { execFileSync, execSync, spawnSync } from 'node:child_process';
      process.stdout.write(execFileSync(process.execPath, ['job.cjs', 'a']));
      const { stdout, stderr } = spawnSync(process.execPath, ['job.cjs', 'b'], { encoding: 'utf8' });
      console.log(stderr + stdout.trim());
      try {
        execSync('node job.cjs c 1');
      } catch (error) {
        process.stdout.write(error.stdout);
      }`,
  });
  const ids = ['a', 'b', 'c'].flatMap((id) => [`${id}-err`, `${id}-out`]);
  expect((await run('app.mjs', { isMerged: true })).stdout).toBe(
    ids.map((id) => `{ userId: '${token(id)}' }\n`).join(''),
  );
});

describe('a worker that would not inherit the flag', () => {
  // pino writes straight to the descriptor, past the parent's streams.
  const job = `require('pino')(${BARE}).info({ userId: 'u1' });`;
  const line = `{"level":30,"userId":"${U1}"}\n`;
  const starting = (options) =>
    app({
      'job.cjs': job,
      'app.mjs': `import { SHARE_ENV, Worker } from 'node:worker_threads';
        class Pooled extends Worker {}
        const options = ${options};
        const worker = new Pooled(options.eval ? ${JSON.stringify(job)} : './job.cjs', options);
        if (!(worker instanceof Pooled && worker instanceof Worker)) process.exitCode = 3;`,
    });

  test.each([
    '{ env: {} }',
    '{ env: {}, execArgv: [] }',
    '{ eval: true }',
    '{ eval: true, env: {} }',
    '{ eval: true, env: SHARE_ENV }',
  ])('is covered with %s', async (options) => {
    const env = { NODE_OPTIONS: '--max-old-space-size=512 --import blackbar/register' };
    const result = await starting(options).start(['app.mjs'], { env }).done;
    expect(result).toEqual({ stdout: line, stderr: '', status: 0 });
  });

  test('is started and warned of, where Node refuses the options', async () => {
    const { start } = starting('{ eval: true, env: SHARE_ENV }');
    const { stderr, status } = await start(['--expose-gc', '--import=blackbar/register', 'app.mjs'])
      .done;
    expect([stderr, status]).toEqual([expect.stringMatching(/^blackbar: Warning: A worker/), 0]);
  });
});

describe('the program behaves as before', () => {
  test.each([
    ['process.exit(3)', 3, ''],
    ["process.kill(process.pid, 'SIGTERM')", 'SIGTERM', ''],
    [`throw new Error('no ${EMAIL}')`, 1, `Error: no ${JANE}\n`],
    [`Promise.reject({ password: 'x' })`, 1, "Uncaught { password: '[credential]' }"],
    [
      `process.on('uncaughtException', (e) => { throw e; }); throw new Error('no ${EMAIL}')`,
      7,
      `Error: no ${JANE}\n`,
    ],
    ["process.on('exit', () => process.stderr.write('last'))", 0, 'last'],
  ])('nothing is lost at %s', async (end, status, error) => {
    const result = await app({
      'app.cjs': `process.stdout.write('a: {\\nb ${EMAIL}'); ${end}`,
    }).run('app.cjs');
    expect(result).toEqual({
      stdout: `a: {\nb ${JANE}`,
      stderr: expect.stringContaining(error),
      status,
    });
  });

  test("a mistake in a module's source keeps its place", async () => {
    const { stderr, status } = await app({ 'app.mjs': '\nlet let;' }).run('app.mjs');
    expect([stderr, status]).toEqual([expect.stringContaining('app.mjs:2'), 1]);
  });

  test('a prompt appears before the program waits for its answer', async () => {
    const source =
      "process.stdout.write('Name? '); console.log(require('fs').readFileSync(0, 'utf8'));";
    const { child, output, done } = app({ 'app.cjs': source }).start([
      '-r',
      'blackbar/register',
      'app.cjs',
    ]);
    await vi.waitFor(() => expect(output.stdout).toBe('Name? '), 30_000);
    child.stdin.end('Ada');
    expect((await done).stdout).toBe('Name? Ada\n');
  });

  test('colours and binary output pass', async () => {
    const { run } = app({
      'colours.cjs': `console.log({ to: '${EMAIL}' });`,
      'binary.cjs': `process.stdout.write(require('zlib').gzipSync('${EMAIL}', { level: 0 }));`,
    });
    expect((await run('colours.cjs', { env: { FORCE_COLOR: '1' } })).stdout).toBe(
      `{ to: \x1b[32m'${JANE}'\x1b[39m }\n`,
    );
    expect(String(gunzipSync(Buffer.from((await run('binary.cjs')).stdout, 'latin1')))).toBe(EMAIL);
  });
});

test("a request's values are found in its later lines, and in no other request's", async () => {
  const source = `${ESM}
    import { AsyncResource } from 'node:async_hooks';
    import http from 'node:http';
    import { once } from 'node:events';
    // By default pino writes later, and the console could overtake it.
    const log = pino(${BARE}, pino.destination({ sync: true }));
    const timers = [];
    const server = http.createServer((req, res) => {
      if (req.method === 'GET') return log.info('other wq7Zk2pL'), res.end();
      req.on('data', (body) => log.info(JSON.parse(body))).on('end', async () => {
        await null;
        console.log('console wq7Zk2pL');
        process.stdout.write('stream wq7Zk2pL\\n');
        res.on('finish', () => log.info('finished wq7Zk2pL')).end();
        timers.push(AsyncResource.bind(() => log.info('afterwards wq7Zk2pL')));
      });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    for (const [method, body] of [['POST', '{"password":"wq7Zk2pL"}'], ['GET']]) {
      const [res] = await once(http.request({ ...server.address(), host: '127.0.0.1', method, agent }).end(body), 'response');
      await once(res.resume(), 'end');
    }
    await new Promise((done) => setImmediate(done));
    timers[0]();
    agent.destroy();
    server.close();`;
  const { stdout } = await app({ 'app.mjs': source }).run('app.mjs');
  expect(stdout).toBe(`{"level":30,"password":"[credential]"}
console [credential]
stream [credential]
{"level":30,"msg":"finished [credential]"}
{"level":30,"msg":"other wq7Zk2pL"}
{"level":30,"msg":"afterwards wq7Zk2pL"}
`);
});
