import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import {
  Classified,
  DataClass,
  Declassifiable,
  redacted,
  RedactedError,
  SecretBytes,
  SensitiveMap,
} from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { SECRET, shownBy, start, temporaryFolder, until } from '../../test/programs.js';
import { runIsolated } from './run-isolated.js';

const JOBS = new URL('../../test/fixtures/jobs.js', import.meta.url);
const COMMON_JS = fileURLToPath(new URL('jobs.cjs', JOBS));

class Key extends Classified {}
class Result extends Declassifiable {}

const key = new Key(SECRET);

describe('values', () => {
  test('containers arrive as their values at any depth, and the result is wrapped', async () => {
    class Account {
      pin = 1234;
    }
    redacted({ classes: { pin: DataClass.parse('t/pin') } })(Account);
    const cycle = { key };
    cycle.self = cycle;
    const plain = [1n, undefined, new Date(0), /a/g, Buffer.from('hi')];
    const result = await runIsolated(
      JOBS,
      'echo',
      [
        [new Key({ key }), new Set([key]), new Map([[key, key]]), new SensitiveMap([['a', key]])],
        [new SecretBytes(Uint8Array.of(1, 2)), new Account(), cycle],
        plain,
      ],
      { into: Result },
    );
    const openCycle = { key: SECRET };
    openCycle.self = openCycle;
    expect(result).toBeInstanceOf(Result);
    expect(result.declassify()).toEqual([
      [{ key: SECRET }, new Set([SECRET]), new Map([[SECRET, SECRET]]), new Map([['a', SECRET]])],
      [Uint8Array.of(1, 2), { pin: 1234 }, openCycle],
      plain,
    ]);
  });

  test.each([
    'a cause',
    "a cause's cause",
    'an error made without new',
    'a false Date',
    'a false RegExp',
    "a map's key",
    'a sparse array',
  ])('a marked record in %s needs `into`', async (place) => {
    await expect(runIsolated(JOBS, 'hideRecord', [place, key])).rejects.toThrow('option `into`');
    const wrapped = await runIsolated(JOBS, 'hideRecord', [place, key], { into: Result });
    expect(inspect(wrapped.declassify(), { depth: null })).toContain(`{ pin: '${SECRET}' }`);
  });

  test('an error keeps its type and stack, and the containers in it are opened', async () => {
    const error = Object.assign(new RangeError('', { cause: { key } }), { message: key });
    const [copy, bare] = await runIsolated(JOBS, 'echo', [error, new Error()]);
    expect(copy).toBeInstanceOf(RangeError);
    expect([copy.message, copy.cause, copy.stack]).toEqual([SECRET, { key: SECRET }, error.stack]);
    expect(Object.getOwnPropertyNames(bare)).toEqual(['stack']);
  });

  test('a sparse array keeps its holes and its length', async () => {
    const sparse = Object.assign(new Array(4e9), { 7: key });
    const [copy] = await runIsolated(JOBS, 'echo', [sparse]);
    expect([copy.length, Object.entries(copy)]).toEqual([4e9, [['7', SECRET]]]);
  });

  test('megabytes go both ways', async () => {
    const text = 'é€'.repeat(1_000_000);
    expect((await runIsolated(JOBS.href, 'echo', [text]))[0] === text).toBe(true);
  });

  test('a path to a CommonJS module works', async () => {
    expect(await runIsolated(COMMON_JS, 'double', [21])).toBe(42);
  });

  test('bytes can come back as SecretBytes', async () => {
    const bytes = await runIsolated(JOBS, 'readKey', [COMMON_JS], { into: SecretBytes });
    expect(bytes.equals(new SecretBytes(readFileSync(COMMON_JS)))).toBe(true);
  });

  test('a container in the result needs `into`', async () => {
    const wrapped = await runIsolated(JOBS, 'returnContainer', [key], { into: Result });
    expect(wrapped.declassify()).toEqual({ key: SECRET });
    await expect(runIsolated(JOBS, 'returnContainer', [key])).rejects.toThrow('option `into`');
  });
});

describe('the child', () => {
  test('has no inspector, no core dump and only the environment that it is given', async () => {
    const env = { REGION: 'north', TOKEN: key, ABSENT: undefined };
    const { visible, ...seen } = await runIsolated(JOBS, 'surroundings', [key], { env });
    expect(seen).toStrictEqual({
      env: { REGION: 'north', TOKEN: SECRET },
      inspector: undefined,
      coreLimits: '0\n0\n',
    });
    // What other processes see of the command line and the environment.
    expect(visible).toContain('REGION=north');
    expect(visible).not.toContain(SECRET);
  });

  test('inherits no output, no flag and no core limit', async () => {
    const source = `
      show(await runIsolated('${JOBS}', 'print', [new Text('${SECRET}')]));
      const { env, coreLimits } = await runIsolated('${JOBS}', 'surroundings');
      show([env, coreLimits]);`;
    const options = { env: { NODE_OPTIONS: '--no-warnings' }, shell: 'ulimit -Sc "$(ulimit -Hc)"' };
    expect(await shownBy(source, options)).toEqual(['printed', [{}, '0\n0\n']]);
  });
});

describe('a failure is a RedactedError', () => {
  test.each([
    ['connect', [key], 'TypeError', 'ERR_INVALID_URL', /at (Module\.)?connect \(file:.+jobs\.js/],
    ['reject', [key], 'string', undefined, 'threw string'],
    ['reject', [undefined], 'undefined', undefined, 'threw undefined'],
    ['throwLater', [key], 'RangeError', undefined, 'jobs.js'],
    ['exit', [3], 'Error', 'ERR_ISOLATED_EXIT', 'ended with exit code 3'],
    ['abort', [], 'Error', 'ERR_ISOLATED_EXIT', 'ended with SIGABRT'],
    ['neverSettle', [], 'Error', 'ERR_ISOLATED_EXIT', 'no result'],
    ['returnFunction', [], 'Error', 'ERR_ISOLATED_RESULT', 'cannot be sent'],
    ['notAFunction', [], 'Error', 'ERR_ISOLATED_EXPORT', 'exports no function'],
    ['toString', [], 'Error', 'ERR_ISOLATED_EXPORT', 'exports no function'],
  ])('%s', async (name, args, errorName, code, text) => {
    const error = await runIsolated(JOBS, name, args).catch((e) => e);
    expect(error).toBeInstanceOf(RedactedError);
    expect({ ...error }).toEqual({ errorName, code });
    expect(error.stack).toMatch(text);
    expect(inspect(error, { showHidden: true })).not.toContain(SECRET);
  });

  test.each([
    ['runFailing', [], { exitCode: 128 }],
    ['refuse', [401], { status: 401 }],
  ])('%s keeps its number', async (name, args, kept) => {
    const error = await runIsolated(JOBS, name, args).catch((e) => e);
    expect({ ...error }).toEqual({ errorName: 'Error', ...kept });
  });

  test('a missing module', async () => {
    await expect(runIsolated(new URL('missing.js', JOBS), 'echo')).rejects.toMatchObject({
      name: 'RedactedError',
      code: 'ERR_MODULE_NOT_FOUND',
      message: expect.stringContaining('could not load its module'),
    });
  });

  test('a time-out', async () => {
    const file = join(temporaryFolder(), 'ids');
    await expect(
      runIsolated(JOBS, 'startHelper', [file, true], { timeout: 300 }),
    ).rejects.toMatchObject({
      name: 'RedactedError',
      errorName: 'TimeoutError',
      code: 'ETIMEDOUT',
    });
    // A busy machine may not have reached the function in that time.
    if (existsSync(file)) await allGone(file);
  });
});

function isRunning(id) {
  try {
    process.kill(id, 0);
    // In a container with no init process, an orphan that has ended stays in the state Z.
    return (
      process.platform !== 'linux' || !readFileSync(`/proc/${id}/stat`, 'utf8').includes(') Z')
    );
  } catch {
    return false;
  }
}

const runningOf = (file) => JSON.parse(readFileSync(file, 'utf8')).filter(isRunning);
const allGone = (file) => until(() => expect(runningOf(file)).toEqual([]));

describe('no process is left behind', () => {
  test('after a result', async () => {
    const file = join(temporaryFolder(), 'ids');
    await runIsolated(JOBS, 'startHelper', [file, false]);
    await allGone(file);
  });

  test('when the parent is killed while the function loops', async () => {
    const file = join(temporaryFolder(), 'ids');
    const { child } = start(`await runIsolated('${JOBS}', 'startHelper', ['${file}', true]);`);
    await until(() => expect(runningOf(file)).toHaveLength(2));
    child.kill('SIGKILL');
    await allGone(file);
  });
});

test.each([
  [['./jobs.js', 'echo'], 'URL or absolute path'],
  [[JOBS, 'echo', key], 'a list of arguments'],
  [[JOBS, 'echo', [], { inot: Result }], 'only these options'],
  [[JOBS, 'echo', [], { into: String }], '`into` of runIsolated()'],
  [[JOBS, 'echo', [], { label: 'a' }], '`into` of runIsolated()'],
  [[JOBS, 'echo', [], { timeout: Infinity }], '`timeout`'],
  [[JOBS, 'echo', [], { timeout: 0 }], '`timeout`'],
  [[JOBS, 'echo', [], { env: { A: `${SECRET}\0` } }], '`env`'],
  [[JOBS, 'echo', [], { env: { A: new Key(1) } }], '`env`'],
  [[JOBS, 'echo', [], { env: { NODE_OPTIONS: '--inspect' } }], 'no inspector'],
  [[JOBS, 'echo', [() => 'kq7Zx9-Vw3mPt']], 'of type function'],
  [[JOBS, 'echo', [new Key(new URL('https://a.example'))]], 'of type URL'],
  [
    [
      JOBS,
      'echo',
      [Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse(SECRET) })],
    ],
    'threw SyntaxError',
  ],
])('wrong call %# is refused, with no value in the error', async (call, message) => {
  const error = await runIsolated(...call).catch((e) => e);
  expect(error.message).toContain(message);
  expect(inspect(error)).not.toContain(SECRET);
});
