import { once } from 'node:events';
import axios from 'axios';
import { exec, recommended, RedactedError } from 'blackbar';
import Fastify from 'fastify';
import pinoHttp from 'pino-http';
import { describe, expect, test } from 'vitest';
import {
  EMAIL,
  engine,
  failureOf,
  key,
  LOGGERS,
  PASSWORD,
  pinoTo,
  SECRET,
  serve,
  sink,
  token,
} from './loggers.js';

const INVITE = `/invite?page=2&token=${SECRET}&email=jane%40example.com`;
const CLEAN = `/invite?page=2&token=[credential]&email=${token(EMAIL)}`;
const decoded = (url) => decodeURIComponent(url);

async function pinoHttpLine(rules) {
  const { lines, stream } = sink();
  const log = pinoHttp({ logger: pinoTo(stream, rules) });
  let finished;
  const origin = await serve((req, res) => {
    log(req, res);
    finished = once(res, 'close');
    res.setHeader('location', INVITE);
    res.setHeader('set-cookie', `sid=${SECRET}2; Path=/; HttpOnly`);
    res.writeHead(302).end();
  });
  const headers = {
    referer: `https://shop.example${INVITE}`,
    cookie: `sid=${SECRET}1; cart=b81f03`,
    'x-forwarded-for': '198.51.100.7, 10.0.0.5',
  };
  await fetch(origin + INVITE, { headers, redirect: 'manual' });
  await finished;
  expect(lines.join()).not.toMatch(new RegExp(`${SECRET}|jane`));
  return JSON.parse(lines[0]);
}

test('pino-http: the URL, the referer and the location', async () => {
  const { req, res } = await pinoHttpLine(engine);
  expect([req.url, req.headers.referer, res.headers.location].map(decoded)).toEqual([
    CLEAN,
    `https://shop.example${CLEAN}`,
    CLEAN,
  ]);
  expect(req.headers.cookie).toBe('sid=[credential]; cart=[credential]');
  expect(res.headers['set-cookie']).toBe('sid=[credential]; Path=/; HttpOnly');
  expect(req.headers['x-forwarded-for']).toBe(`${token('198.51.100.7')}, ${token('10.0.0.5')}`);
  expect(req.headers.host).toMatch(/^127\.0\.0\.1:/);
  expect([req.remoteAddress, res.statusCode]).toEqual([token('127.0.0.1'), 302]);
});

describe('strict mode keeps what operations need', () => {
  const strict = recommended({ key, strict: true }).build();

  test('of pino-http', async () => {
    const line = await pinoHttpLine(strict);
    expect(line).toMatchObject({
      msg: 'request completed',
      responseTime: expect.any(Number),
      req: { id: 1, method: 'GET', headers: { 'accept-language': '[unclassified]' } },
      res: { statusCode: 302 },
    });
    expect(decoded(line.req.url)).toBe(CLEAN);
  });

  test('of Fastify', async () => {
    const { lines, stream } = sink();
    const app = Fastify({ loggerInstance: pinoTo(stream, strict) });
    app.get('/invite', () => {
      throw Object.assign(new RangeError(`No seat for ${EMAIL}`), { code: 'FULL', guest: 'Jane' });
    });
    await app.inject(INVITE);
    const [incoming, failed, completed] = lines.map((line) => JSON.parse(line));
    expect([incoming.reqId, incoming.req.method, decoded(incoming.req.url)]).toEqual([
      'req-1',
      'GET',
      CLEAN,
    ]);
    expect(failed.err).toMatchObject({
      type: 'RangeError',
      message: `No seat for ${token(EMAIL)}`,
      code: 'FULL',
      guest: '[unclassified]',
    });
    expect(completed).toMatchObject({ res: { statusCode: 500 }, responseTime: expect.any(Number) });
  });
});

async function refusedPost() {
  const origin = await serve((req, res) => req.resume().on('end', () => res.writeHead(401).end()));
  const body = { email: EMAIL, password: PASSWORD, locale: 'nb' };
  const options = { headers: { authorization: `Bearer ${SECRET}` }, proxy: false };
  return axios.post(`${origin}/v1/login`, body, options);
}

test('axios inside exec keeps its status', async () => {
  const error = await failureOf(exec(refusedPost));
  expect(error).toBeInstanceOf(RedactedError);
  expect({ ...error }).toEqual({ errorName: 'AxiosError', code: 'ERR_BAD_REQUEST', status: 401 });
});

describe.each(LOGGERS)('through %s', (_name, log) => {
  test('an axios error', async () => {
    const text = log(await failureOf(refusedPost()), 'err');
    for (const kept of ['401', '/v1/login', '[credential]', token(EMAIL), 'locale'])
      expect(text).toContain(kept);
    for (const raw of [SECRET, PASSWORD, EMAIL]) expect(text).not.toContain(raw);
    // The bytes of the body, as JSON and the console print a buffer.
    expect(text).not.toMatch(/"type":"Buffer"|<Buffer /);
    expect(text.length).toBeLessThan(20_000);
  });

  test('a whole IncomingMessage', async () => {
    let text;
    const origin = await serve((req, res) => {
      text = log(req, 'incoming');
      res.end();
    });
    const headers = {
      'x-api-key': SECRET,
      cookie: `sid=${SECRET}1`,
      authorization: `Token ${SECRET}2`,
    };
    await fetch(origin + INVITE, { headers });
    expect(text).toMatch(/x-api-key['"],\s*['"]\[credential\]/);
    expect(text).toContain('sid=[credential]');
    expect(text).toContain('/invite?page=2');
    expect(text).not.toMatch(new RegExp(`${SECRET}|jane`));
  });
});
