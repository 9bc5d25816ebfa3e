import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import { exec, RedactedError } from 'blackbar';
import { describe, expect, test } from 'vitest';
import { EMAIL, engine, failureOf, LOGGERS, PASSWORD, SECRET, serve, token } from './loggers.js';

async function refusedClone() {
  const origin = await serve((_req, res) => res.writeHead(403).end());
  const url = `${origin.replace('//', `//bot:${SECRET}@`)}/x`;
  const env = { PATH: process.env.PATH, GIT_TERMINAL_PROMPT: '0', GIT_CONFIG_NOSYSTEM: '1' };
  return promisify(execFile)('git', ['clone', url, randomUUID()], { env, cwd: tmpdir() });
}

const GATEWAY_EVENT = {
  version: '2.0',
  routeKey: 'POST /login',
  rawQueryString: `page=2&access_token=${SECRET}`,
  cookies: [`sid=${SECRET}1`, 'cart=b81f03'],
  queryStringParameters: { page: '2', access_token: SECRET },
  requestContext: { http: { method: 'POST', path: '/login', sourceIp: '10.1.2.3' } },
  body: JSON.stringify({ email: EMAIL, password: PASSWORD, locale: 'nb' }),
};

const HARMLESS = {
  tokenType: 'bearer',
  total_tokens: 90,
  emailVerified: true,
  cacheKey: 'a',
  passwordChangedAt: new Date(0),
};

const MACHINE_TEXTS = [
  ...['1767225600', '1767225600123', '123e4567-e89b-42d3-a456-426614174000'],
  ...['4bf92f3577b34da6a3ce929d0e0e4736', 'da39a3ee5e6b4b0d3255bfef95601890afd80709'],
  ...['1541815603606036480', '1.2.3.4-beta', 'pino@10.4.0', 'logo@2x.png'],
  'ECONNREFUSED 10.0.0.5:5432',
];

test('a failed git clone inside exec keeps its exit code', async () => {
  const error = await failureOf(exec(refusedClone));
  expect(error).toBeInstanceOf(RedactedError);
  expect({ ...error }).toEqual({ errorName: 'Error', exitCode: 128 });
});

test('an API Gateway event is redacted inside, and its body still parses', () => {
  const shown = engine.redact(GATEWAY_EVENT);
  expect(JSON.parse(shown.body)).toEqual({
    email: token(EMAIL),
    password: '[credential]',
    locale: 'nb',
  });
  expect(decodeURIComponent(shown.rawQueryString)).toBe('page=2&access_token=[credential]');
  expect(shown.cookies).toEqual(['sid=[credential]', 'cart=[credential]']);
  expect(shown.requestContext.http).toEqual({
    method: 'POST',
    path: '/login',
    sourceIp: token('10.1.2.3'),
  });
});

describe.each(LOGGERS)('through %s', (_name, log) => {
  test('four spellings of sensitive keys', () => {
    const record = { access_token: 'a1', accessToken: 'b2', newPassword: 'c3', userEmail: EMAIL };
    const text = log(record, 'data');
    expect(text.match(/\[credential\]/g)).toHaveLength(3);
    expect(text).toContain(token(EMAIL));
  });

  test('keys that only look sensitive', () => {
    const text = log(HARMLESS, 'data').replace(/["'\s]/g, '');
    for (const [name, value] of Object.entries(JSON.parse(JSON.stringify(HARMLESS))))
      expect(text).toContain(`${name}:${value}`);
  });

  test('what machines write', () => {
    for (const each of MACHINE_TEXTS) {
      expect(log({ value: each }, 'data')).toContain(each);
      expect(log(`saw ${each} today`)).toContain(`saw ${each} today`);
    }
  });

  test('a failed git clone', async () => {
    const text = log(await failureOf(refusedClone()), 'err');
    expect(text).toMatch(/code"?: ?128/);
    expect(text).toContain('returned error: 403');
    expect(decodeURIComponent(text)).toContain('http://bot:[credential]@127.0.0.1');
    expect(text).not.toContain(SECRET);
  });

  test('an API Gateway event', () => {
    const text = log(GATEWAY_EVENT, 'event');
    for (const kept of ['POST /login', 'page=2', token(EMAIL)]) expect(text).toContain(kept);
    for (const raw of [SECRET, PASSWORD, EMAIL]) expect(text).not.toContain(raw);
  });
});
