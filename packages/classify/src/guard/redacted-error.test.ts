import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { SECRET, thrownBy, warningsOf } from '../../test/contoso.js';
import { exec, factsOf, stackFrames } from '../index.js';

const FRAME = 'at main (/app/a.js:1:2)';
const errorWith = (fields) => Object.assign(new Error('a'), fields);
const raise = (error) => () => {
  throw error;
};

test.each([
  [{ code: 'ECONNRESET' }, 'ECONNRESET'],
  [{ code: 'ERR_HTTP2_ERROR' }, 'ERR_HTTP2_ERROR'],
  [{ code: `ENOENT ${SECRET}` }, undefined],
  [{ code: `${SECRET} ENOENT` }, undefined],
  [{ code: ['ENOENT'] }, undefined],
  [{ code: '23505', severity: 'ERROR', routine: 'check' }, '23505'],
  // Five digits may as well be a postcode or a one-time code.
  [{ code: '90210', severity: 'ERROR' }, undefined],
  [{ code: '90210', routine: 'check' }, undefined],
  [{ code: 'pin 23505', severity: 'ERROR', routine: 'check' }, undefined],
  [{ code: '23505 pin', severity: 'ERROR', routine: 'check' }, undefined],
])('of %j the code is %s', (fields, code) => {
  expect(factsOf(errorWith(fields)).code).toBe(code);
});

test.each([
  [{ status: 404 }, { status: 404 }],
  [{ statusCode: 503 }, { status: 503 }],
  [{ status: 'failed', response: { status: 401 } }, { status: 401 }],
  [{ $metadata: { httpStatusCode: 403 } }, { status: 403 }],
  [{ exitCode: 2 }, { exitCode: 2 }],
  [{ status: '404', exitCode: '2' }, {}],
  [{ status: 4111, exitCode: 123456, code: 7 }, {}],
  [{ status: 404.5 }, {}],
])('of %j two guards keep %j', (fields, kept) => {
  const error = thrownBy(() => exec(() => exec(raise(errorWith(fields)))));
  expect({ ...error }).toStrictEqual({ errorName: 'Error', ...kept });
});

test("a child's exit code is kept, and is not taken for an HTTP status", async () => {
  const args = [process.execPath, ['-e', 'process.exit(128)']];
  const errors = [
    thrownBy(() => exec(() => execFileSync(...args))),
    await exec(() => promisify(execFile)(...args)).catch((error) => error),
  ];
  for (const error of errors)
    expect({ ...error }).toStrictEqual({ errorName: 'Error', exitCode: 128 });
});

test('a name is kept only where it comes from code, whole', () => {
  const inner = (errorName) =>
    Object.assign(
      thrownBy(() => exec(raise(1))),
      { errorName },
    );
  const classNamed = (name) => new { [name]: class extends Error {} }[name]();
  const errors = [
    ...[`${SECRET} AbortError`, `AbortError ${SECRET}`].map((name) => errorWith({ name })),
    ...[`${SECRET} a`, 'a b'].flatMap((name) => [inner(name), classNamed(name)]),
  ];
  expect(errors.map((error) => factsOf(error).errorName)).toEqual([
    'Error',
    'Error',
    'RedactedError',
    'Object',
    'RedactedError',
    'Object',
  ]);
});

test("another realm's error keeps its frames", () => {
  expect(factsOf(runInNewContext('new RangeError("a")')).frames.join()).toContain(
    'redacted-error.test.ts',
  );
});

test('lines of a name do not pass for frames', () => {
  const name = `Error\n    at /${SECRET}:1`;
  expect(factsOf(errorWith({ name, message: '', stack: `${name}\n    ${FRAME}` })).frames).toEqual(
    [],
  );
  expect(stackFrames(`${name}: b:2\n    ${FRAME}`, 'b:2')).toEqual([]);
});

test.each([
  ['a code in the header', `TypeError [ERR_X]: a\n    ${FRAME}`, 'a', [FRAME]],
  ['a message that was set later', `Error\n    ${FRAME}`, 'a', [FRAME]],
  ['text after a frame', `Error: a\n    ${FRAME} ${SECRET}`, 'a', []],
  ['text before a frame', `Error: a\n${SECRET}    ${FRAME}`, 'a', []],
  ['no name', `: a\n    ${FRAME}`, 'a', []],
  ['a message that is no text', `Error: 1\n    ${FRAME}`, 1, []],
  ['a stack that is no text', [`Error: a\n    ${FRAME}`], 'a', []],
])('the frames of a stack with %s', (_, stack, message, frames) => {
  expect(stackFrames(stack, message)).toEqual(frames);
});

test('a stackRedactor whose list holds more than text is not trusted', async () => {
  let error;
  const warnings = await warningsOf(() => {
    const stackRedactor = () => [FRAME, { toString: () => SECRET }];
    error = thrownBy(() => exec(raise(errorWith({})), { stackRedactor }));
  });
  expect(warnings).toEqual([expect.stringContaining('default frames were kept')]);
  expect(error.stack).not.toContain(SECRET);
});

test('an errorRedactor that returns the original does not have it changed', () => {
  const original = errorWith({ stack: 'as it was' });
  expect(thrownBy(() => exec(raise(original), { errorRedactor: (error) => error })).stack).toBe(
    'as it was',
  );
});

test('a function with a `then` is awaited under the guard', async () => {
  const thenable = Object.assign(() => {}, { then: (_, reject) => reject(new URIError(SECRET)) });
  await expect(exec(() => thenable)).rejects.toMatchObject({ errorName: 'URIError' });
});
