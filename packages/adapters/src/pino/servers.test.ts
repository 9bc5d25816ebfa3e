import { once } from 'node:events';
import { createServer } from 'node:http';
import Fastify from 'fastify';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { expect, test, vi } from 'vitest';
import { Contoso, Email, SECRET } from '../../../classify/test/contoso.js';
import { builder } from '../../../engine/test/engines.js';
import { withRedaction } from './index.js';

const email = new Email('jane');
const engine = builder()
  .classifyPath('req.headers.authorization', Contoso.CustomerContent)
  .classifyPath('req.url', Contoso.CustomerIdentifier)
  .classifyPath('err.message', Contoso.CustomerContent)
  .build();
const HIDDEN = '*'.repeat(SECRET.length);

function sink() {
  const lines = [];
  return { lines, write: (line) => lines.push(line) };
}

test.each([
  [
    'given a protected logger',
    (stream, options) => pinoHttp({ ...options, logger: withRedaction(pino({}, stream), engine) }),
  ],
  [
    'with its own logger',
    (stream, options) => {
      const middleware = pinoHttp(options, stream);
      withRedaction(middleware.logger, engine);
      return middleware;
    },
  ],
])('pino-http, %s', async (_, make) => {
  const stream = sink();
  const middleware = make(stream, { customProps: () => ({ customer: email }) });
  const server = createServer((request, response) => {
    middleware(request, response);
    request.log.info('for %s', email);
    response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await fetch(`http://127.0.0.1:${server.address().port}/a`, {
    headers: { Authorization: SECRET },
  });
  await vi.waitFor(() => expect(stream.lines).toHaveLength(2));
  server.close();

  const bound = {
    customer: 'id(jane)',
    req: { url: 'id(/a)', headers: { authorization: HIDDEN } },
  };
  expect(stream.lines.map((line) => JSON.parse(line))).toMatchObject([
    { ...bound, msg: 'for id(jane)' },
    { ...bound, res: { statusCode: 200 } },
  ]);
  expect(stream.lines[1].match(/"customer"/g)).toHaveLength(1);
});

test.each([
  [
    'given a protected logger',
    (stream) => Fastify({ loggerInstance: withRedaction(pino({}, stream), engine) }),
  ],
  [
    'with its own logger',
    (stream) => {
      const app = Fastify({ logger: { stream } });
      withRedaction(app.log, engine);
      return app;
    },
  ],
])('Fastify, %s', async (_, make) => {
  const stream = sink();
  const app = make(stream);
  app.get('/a', (request) => {
    request.log.info({ email }, 'for %s', email);
    throw new Error(SECRET);
  });
  await app.inject('/a');
  await app.close();
  expect(stream.lines.map((line) => JSON.parse(line))).toMatchObject([
    { req: { method: 'GET', url: 'id(/a)' } },
    { email: 'id(jane)', msg: 'for id(jane)' },
    { err: { message: HIDDEN, stack: expect.stringContaining('servers.test.ts') }, msg: HIDDEN },
    { res: { statusCode: 500 } },
  ]);
  expect(stream.lines.join()).not.toContain(SECRET);
});
