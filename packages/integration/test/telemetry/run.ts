// Instrumentations patch modules as they load, so the service runs in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { EMAIL, key, PASSWORD, SECRET, serve } from '../loggers.js';

export const NAME = 'Zelda Quill';
export const ADDRESS = '81.2.69.142';
export const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
const COOKIE = 'h3Jd82kQp0Zx';
const BEARER = 'u8Rt5nWc1YbE4s';
export const PERSONAL = [EMAIL, PASSWORD, SECRET, NAME, ADDRESS, COOKIE, BEARER];

let database, socket;

beforeAll(async () => {
  database = await PGlite.create();
  socket = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0, maxConnections: 4 });
  await socket.start();
});

afterAll(async () => {
  await socket.stop();
  await database.close();
});

async function sendRequests(origin) {
  const email = encodeURIComponent(EMAIL);
  const headers = {
    authorization: `Bearer ${BEARER}`,
    cookie: `sid=${COOKIE}`,
    referer: `https://shop.example/invite?email=${email}`,
    'x-forwarded-for': ADDRESS,
    'content-type': 'application/json',
    connection: 'close',
  };
  const send = async (method, path, body?, more?) => {
    const answer = await fetch(origin + path, { method, body, headers: { ...headers, ...more } });
    await answer.arrayBuffer();
    return answer.status;
  };
  const parent = `${TRACE_ID}-00f067aa0ba902b7`;
  const traced = { traceparent: `00-${parent}-01`, 'sentry-trace': `${parent}-1` };
  return [
    await send('GET', `/users/${email}?page=2&token=${SECRET}`, undefined, traced),
    await send(
      'POST',
      '/login',
      JSON.stringify({ email: EMAIL, password: PASSWORD, locale: 'en-GB' }),
    ),
    await send('PUT', `/people/${encodeURIComponent(NAME)}`),
    await send('GET', `/nowhere/${email}`),
  ];
}

/** Sends the requests to the service that `script` starts, and gives each body that the collector got. */
export async function collect(script, env) {
  const bodies: string[] = [];
  const collector = await serve(async (request, response) => {
    const body = await buffer(request);
    bodies.push(String(request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body));
    response.end('{}');
  });
  const upstream = await serve((_, response) => response.writeHead(503).end());
  const child = fork(join(import.meta.dirname, script), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    env: {
      LOG_KEY: key.toString('base64'),
      DATABASE_URL: `postgres://postgres@${socket.getServerConn()}/postgres`,
      UPSTREAM_URL: upstream,
      COLLECTOR_URL: collector,
      OTEL_EXPORTER_OTLP_ENDPOINT: collector,
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      ...env,
    },
  });
  onTestFinished(() => void child.kill());
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), exited]);
  expect(await sendRequests(`http://127.0.0.1:${port}`)).toEqual([503, 500, 500, 404]);
  child.disconnect();
  expect(await exited).toEqual([0, null]);
  return bodies;
}
