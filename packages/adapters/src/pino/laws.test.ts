// What the laws ask of pino's own features. The properties are in ../laws.test.ts.
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { recommended } from '@blackbar/preset';
import pino from 'pino';
import { expect, test } from 'vitest';
import { email, engine, RAW, strict, TOKEN, withPaths } from '../../test/fixtures.js';
import { withRedaction } from './index.js';

function make(options = {}, destination = {}) {
  const lines = [];
  const stream = Object.assign(destination, { write: (line) => lines.push(JSON.parse(line)) });
  return { lines, log: pino({ base: null, timestamp: false, ...options }, stream) };
}

test('a redacted field that has a cycle is written no deeper than pino would', () => {
  const { log, lines } = make({ depthLimit: 2 });
  const request = { email: RAW, agent: { other: { token: 'of another' } } };
  request.agent.request = request;
  withRedaction(log, withPaths('**.email')).info({ request }, '%o', request);
  expect(lines[0].request).toEqual({
    email: TOKEN,
    agent: { other: '[Object]', request: '[Circular]' },
  });
  expect(lines[0].msg).toContain(TOKEN);
  expect(lines[0].msg).not.toContain('of another');
});

test.each(['err.cause', 'err.cause.message'])('the path %s reaches a joined cause', (path) => {
  const { log, lines } = make();
  withRedaction(log, withPaths(path)).error(new Error('outer', { cause: new Error(RAW) }));
  expect(lines[0].err.message).toBe(`outer: ${TOKEN}`);
  expect(lines[0].err.stack).not.toContain(RAW);
});

test('a path into `errors` reaches their copy', () => {
  const { log, lines } = make();
  const error = Object.assign(new Error('invalid'), { errors: [{ email: RAW }] });
  withRedaction(log, withPaths('err.errors.*.email')).error(error);
  expect(lines[0].err).toMatchObject({
    errors: [{ email: TOKEN }],
    aggregateErrors: [{ email: TOKEN }],
  });
});

test('an earlier child with a level of its own shows no argument', () => {
  const { log, lines } = make();
  const child = log.child({}, { level: 'debug' });
  withRedaction(log, strict());
  for (let call = 0; call < 2; call++) child.info('to %s', RAW);
  expect(lines.map(({ msg }) => msg)).toEqual(['x(TO JANE@EXAMPLE.COM)', 'to x(JANE@EXAMPLE.COM)']);
});

test("a second engine covers the bindings, and leaves the first one's tokens", () => {
  const { log, lines } = make();
  const child = withRedaction(log, engine).child({ email: RAW, typed: email });
  withRedaction(log, withPaths('email', 'typed'));
  child.info('a');
  expect(lines[0]).toMatchObject({ email: TOKEN, typed: TOKEN });
});

test('a value in the bindings is found in each line of that child', () => {
  const { log, lines } = make();
  withRedaction(log, recommended().build());
  log.child({ url: '/invite?token=Zq81LmPq77' }).child({ a: 1 }).info('no invite Zq81LmPq77');
  log.info('Zq81LmPq77');
  expect(lines.map(({ msg }) => msg)).toEqual(['no invite [credential]', 'Zq81LmPq77']);
});

test('bytes that hold something to redact give their length', () => {
  const { log, lines } = make();
  withRedaction(log, recommended().build()).info({ out: Buffer.from(RAW), ok: Buffer.from('a') });
  expect(lines[0]).toMatchObject({ out: '[16 bytes]', ok: { data: [97] } });
});

test("a destination's `lastObj` has what the serializer picked, or the record itself", () => {
  const destination = { [Symbol.for('pino.metadata')]: true };
  const { log } = make({ serializers: { req: pino.stdSerializers.req } }, destination);
  const req = Object.assign(new IncomingMessage(new Socket()), { headers: { from: RAW } });
  withRedaction(log, withPaths('req.headers.from')).info({ req });
  expect(destination.lastObj.req.headers).toEqual({ from: TOKEN });
  const record = { a: 1 };
  log.info(record);
  expect(destination.lastObj).toBe(record);
});

test('options that pino accepts work as they do there', () => {
  let calls = 0;
  const { log, lines } = make({
    serializers: { err: null },
    onChild: function noop() {
      calls++;
    },
  });
  const job = Object.assign(() => {}, { toJSON: () => RAW });
  withRedaction(log, engine)
    .child({})
    .info({ err: { code: 1 }, job, email });
  expect([calls, lines[0]]).toEqual([1, { level: 30, err: { code: 1 }, email: TOKEN }]);
});
