import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { ApiKey, SECRET } from '../../test/contoso.js';
import { property } from '../../test/properties.js';
import { exec, RedactedError, sensitiveArgs } from '../index.js';
import { stackFrames } from './stack-frames.js';

const PIECES = [
  '\n',
  '\n    at ',
  '    at ',
  'f (',
  '/a.js:1:2',
  ')',
  'file:///',
  ':3',
  'Error',
  ': ',
  ' ',
  '<anonymous>',
  ' [as ',
  '] (',
  '\r',
];
const noise = fc
  .array(fc.constantFrom(...PIECES, SECRET, SECRET), { maxLength: 12 })
  .map((pieces) => pieces.join(''));
const text = fc.tuple(noise, noise).map((ends) => ends.join(SECRET));

function fail() {
  throw new Error(SECRET);
}

/** What libraries do to an error after they make it. */
const CHANGES = [
  (error, cause) => Object.assign(error, { cause, input: cause, config: { cause } }),
  (error, name) => Object.assign(error, { name }),
  (error, code) => Object.assign(error, { code, severity: 'ERROR', routine: code }),
  (error, more) => Object.assign(error, { message: error.message + more }),
  (error, more) => Object.assign(error, { message: more + error.message }),
  (error, more) => Object.assign(error, { stack: `${error.stack}\nCaused by: ${more}` }),
  (error, name) => Object.assign(error, { constructor: { name }, errorName: name }),
  (error) => Object.defineProperty(error, 'message', { get: fail }),
  (error) => Object.freeze(error),
  (error) => new Proxy(error, { get: fail, getPrototypeOf: fail }),
  (error) => new AggregateError([error], 'many', { cause: error }),
];

const MAKERS = [
  (message) => new Error(message),
  (message) => new (class QueryError extends TypeError {})(message),
  (message) => new DOMException(message, message),
  (message) => ({ message, stack: `Error: ${message}\n    at ${message}` }),
];

const change = fc.tuple(fc.constantFrom(...CHANGES), text);
const error = fc
  .tuple(fc.constantFrom(...MAKERS), text, fc.array(change, { maxLength: 3 }))
  .map(([make, message, changes]) =>
    changes.reduce((error, [apply, more]) => {
      try {
        return apply(error, more);
      } catch {
        return error;
      }
    }, make(message)),
  );
const thrown = fc.oneof(
  { weight: 5, arbitrary: error },
  text,
  text.map((value) => [value]),
  text.map(Symbol),
  text.map((name) => ({ [name]() {} })[name]),
);

const GUARDS = [
  (job) => exec(job),
  (job) => exec(async () => job()),
  (job) => ApiKey.from(() => exec(job)),
  (job) => new ApiKey(SECRET).map(job),
  (job) => sensitiveArgs(0)(job)(SECRET),
];

property(
  'whatever is thrown under a guard, none of its text escapes',
  [fc.constantFrom(...GUARDS), thrown],
  async (guard, value) => {
    const job = () => {
      throw value;
    };
    const caught = await (async () => guard(job))().catch((replacement) => replacement);
    expect(caught).toBeInstanceOf(RedactedError);
    expect(inspect(caught, { showHidden: true, depth: null })).not.toContain(SECRET);
  },
  2000,
);

const frames = fc.subarray([
  'at main (/app/a.js:1:2)',
  'at file:///app/b.js:3:4',
  'at Array.map (<anonymous>)',
]);

property(
  'a stack gives exactly its frames, whatever its message looks like',
  [noise, frames],
  (message, real) => {
    const stack = [message === '' ? 'Error' : `Error: ${message}`, ...real].join('\n    ');
    expect(stackFrames(stack, message)).toEqual(real);
  },
);
