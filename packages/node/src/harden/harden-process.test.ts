import { describe, expect, test } from 'vitest';
import { run, SECRET, shownBy, start, until } from '../../test/programs.js';

const SET_UP = `
  const Pin = DataClass.parse('t/pin');
  class Account { pin = process.env.PIN; plan = 'pro'; }
  redacted({ hide: [], classes: { pin: Pin } })(Account);
  const builder = RedactionEngine.builder().addClassRedactor(Pin, new MaskRedactor({ keepLast: 2 }));
  const engine = builder.build();
  const failure = Object.assign(new RangeError('over the limit'), { account: new Account() });`;
const HARDENED = `${SET_UP} const protections = hardenProcess({ engine });`;
const MASKED = '***********Pt';
const env = { PIN: SECRET };

/** Runs `source` without and with the protection. */
const compare = (source, flags) =>
  Promise.all([SET_UP, HARDENED].map((setUp) => run(setUp + source, { env, flags })));

describe('uncaught errors', () => {
  test.each([
    ['a throw at the top level', 'throw failure;'],
    ['a throw in a timer', 'process.exitCode = 5; setTimeout(() => { throw failure; });'],
    ['a rejection', 'Promise.reject(failure); setTimeout(() => show("went on"), 5000);'],
    ['a strict rejection', 'Promise.reject(failure);', ['--unhandled-rejections=strict']],
    [
      'an exit listener',
      'process.on("exit", (c) => { show(c); process.exitCode = 9; }); throw failure;',
    ],
    ['a failing exit listener', 'process.on("exit", () => { throw failure; }); throw failure;'],
    [
      'a monitor',
      'process.on("uncaughtExceptionMonitor", (_, o) => show(o)); Promise.reject(failure);',
    ],
  ])('%s is printed through the engine and ends as Node would', async (_name, source, flags) => {
    const [bare, hardened] = await compare(source, flags);
    expect(bare.stderr).toContain(SECRET);
    expect(hardened.stderr).toMatch(/^RangeError: over the limit\n {4}at file:/);
    expect(hardened.stderr).toContain(`{ account: { pin: '${MASKED}', plan: 'pro' } }\n`);
    expect(hardened.stderr).not.toContain(SECRET);
    expect([hardened.code, hardened.stdout]).toEqual([bare.code, bare.stdout]);
  });

  test.each([
    ['throw null;', 'null'],
    ['Promise.reject();', 'undefined'],
    ['Promise.reject(new Account());', `{ pin: '${MASKED}', plan: 'pro' }`],
    ['Promise.reject(Pin.classify(process.env.PIN));', `'${MASKED}'`],
    ['throw { get a() { throw process.env.PIN; } };', "{ a: '[RedactionFailed]' }"],
  ])('`%s` shows its value through the engine', async (source, text) => {
    expect(await run(HARDENED + source, { env })).toMatchObject({
      stderr: `Uncaught ${text}\n`,
      code: 1,
    });
  });

  test('a later call replaces the engine, and a strict one redacts messages and causes', async () => {
    const { stderr, code } = await run(
      `${HARDENED}
      import { createRequire } from 'node:module';
      const strict = builder.setUnclassifiedRedactor(new SimpleRedactor({ length: 3 })).build();
      createRequire(process.cwd() + '/')('blackbar/node').hardenProcess({ engine: strict });
      Promise.reject(new Error(process.env.PIN, { cause: new TypeError(process.env.PIN) }));`,
      { env },
    );
    expect([stderr.replace(/^ {4}at .+\n/gm, ''), code]).toEqual([
      'Error: ***\nCaused by: TypeError: ***\n',
      1,
    ]);
  });

  test.each([
    ['throw failure', /^RangeError: over the limit\n {4}at /m],
    ['Promise.reject(failure)', /^RangeError: over the limit\n {4}at /m],
    ['throw new Error("a", { cause: failure })', /^Caused by: RangeError: over the limit\n/m],
    ['throw new Error("a", { cause: { ...failure } })', /cause: '\[Withheld: from a worker\]'/],
    ['throw { ...failure }', /^Uncaught '\[Withheld: from a worker\]'\n$/],
  ])("a worker's `%s` shows no field, as its marks are lost", async (end, text) => {
    const job = `const { DataClass, redacted, RedactionEngine, MaskRedactor } = require('blackbar');
      ${SET_UP} ${end};`;
    const [bare, hardened] = await compare(`import { Worker } from 'node:worker_threads';
      new Worker(${JSON.stringify(job)}, { eval: true, execArgv: [] });`);
    expect(bare.stderr).toContain(SECRET);
    expect(hardened.stderr).toMatch(text);
    expect(hardened.stderr).not.toContain(SECRET);
    expect(hardened.code).toBe(bare.code);
  });

  test('a report larger than the pipe is written whole', async () => {
    const { stderr } = await run(
      `${HARDENED} process.stderr; throw new Error('x'.repeat(2e6) + '!');`,
    );
    expect(stderr.indexOf('!')).toBe(2e6 + 'Error: '.length);
  });

  test.each([
    'process.once("uncaughtException", (e, o) => show([e.message, o])); Promise.reject(failure);',
    'process.on("uncaughtException", (e) => show(e.code)); Promise.reject(1);',
    'process.once("unhandledRejection", (e) => show(e.message)); Promise.reject(failure);',
    'process.setUncaughtExceptionCaptureCallback((e) => show(e.message)); Promise.reject(failure);',
    'process.on("uncaughtException", () => show(process.listenerCount("uncaughtException"))); throw 1;',
  ])('what the application handles stays handled: %s', async (source) => {
    const [bare, hardened] = await compare(source);
    expect(bare).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/./) });
    expect(hardened).toEqual(bare);
  });

  test.each([
    [['--unhandled-rejections', 'warn'], {}, '--unhandled-rejections=throw'],
    [[], { NODE_OPTIONS: '--abort_on_uncaught_exception' }, '--abort-on-uncaught-exception'],
  ])('a flag that prints raw errors is named: %j %j', async (flags, env, fix) => {
    expect(await shownBy(`${HARDENED} show(protections.uncaughtErrors);`, { flags, env })).toEqual([
      { holds: false, fix: expect.stringContaining(fix) },
    ]);
  });

  test('rejections that Node is told to ignore are ignored', async () => {
    const source = `${HARDENED} Promise.reject(failure); show(protections.uncaughtErrors);`;
    const flags = ['--unhandled-rejections=none'];
    expect(await shownBy(source, { flags })).toEqual([{ holds: true }]);
  });
});

describe('the inspector', () => {
  const flags = ['--inspect-port=127.0.0.1:0'];
  const WAIT = `import { url } from 'node:inspector';
    process.stdin.on('end', () => show(url() !== undefined)).resume();`;

  test('SIGUSR1 opens it, but not in a hardened process', async () => {
    const bare = start(`${WAIT} show('ready');`, { flags });
    const hardened = start(`${HARDENED}${WAIT} show(protections.inspectorSignal);`, { flags });
    for (const { child, output } of [hardened, bare]) {
      await until(() => expect(output.stdout).not.toBe(''));
      child.kill('SIGUSR1');
    }
    await until(() => expect(bare.output.stderr).toContain('Debugger listening'));
    for (const { child } of [bare, hardened]) child.stdin.end();
    expect((await bare.done).stdout).toBe('"ready"\ntrue\n');
    expect(await hardened.done).toMatchObject({ stdout: '{"holds":true}\nfalse\n', stderr: '' });
  });

  test('one that is open already is reported', async () => {
    const source = `${HARDENED} show(protections.inspectorSignal.fix);`;
    const { stdout } = await run(source, { flags: ['--inspect=127.0.0.1:0'] });
    expect(stdout).toContain('without --inspect');
  });
});

describe('core dumps', () => {
  test('hold under a limit of 0, and otherwise the ulimit is named', async ({ skip }) => {
    const source = `${HARDENED} show(protections.coreDumps);`;
    expect(await shownBy(source, { shell: 'ulimit -c 0' })).toEqual([{ holds: true }]);
    const { stdout, code } = await run(source, { shell: 'ulimit -Sc 8 || exit 77' });
    skip(code === 77, 'The hard limit is 0 here.');
    expect(JSON.parse(stdout)).toEqual({
      holds: false,
      fix: expect.stringContaining('ulimit -c 0'),
    });
  });

  test.runIf(process.platform === 'linux')('hold no memory on Linux', async () => {
    const source = `${HARDENED} import { readFileSync } from 'node:fs';
      show(readFileSync('/proc/self/coredump_filter', 'utf8'));`;
    expect(await shownBy(source)).toEqual(['00000000\n']);
  });
});

test('it needs an engine, and in a worker says to call it on the main thread', async () => {
  const source = `${SET_UP}
    import { Worker } from 'node:worker_threads';
    try { hardenProcess(engine); } catch (error) { show(error.message); }
    const job = "const { uncaughtErrors } = require('blackbar/node').hardenProcess({ engine: require('blackbar').RedactionEngine.builder().build() }); require('node:worker_threads').parentPort.postMessage(uncaughtErrors)";
    new Worker(job, { eval: true, execArgv: [] }).on('message', show);`;
  expect(await shownBy(source)).toEqual([
    expect.stringContaining('hardenProcess({ engine }) needs an engine'),
    { holds: false, fix: expect.stringContaining('on the main thread') },
  ]);
});
