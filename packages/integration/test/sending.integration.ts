import { json } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { declassify } from 'blackbar';
import { Queue } from 'bullmq';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, serve } from './loggers.js';
import { DATA, expectLogged, Handle, HANDLE, Member, REFUSAL, startRedis } from './stores.js';

let redis, connection, queue;

beforeAll(async () => {
  redis = await startRedis();
  connection = new Redis({ path: redis.path, maxRetriesPerRequest: null });
  queue = new Queue('mail', { connection });
});

afterAll(async () => {
  await queue?.close();
  connection?.disconnect();
  redis.stop();
});

/** Starts a server whose failures go to `fail`, and gives its answer or else throws its failure. */
async function answerOf(start) {
  const fail = vi.fn();
  const response = await fetch(await start(fail));
  if (response.ok) return response.json();
  expect(await response.text()).not.toContain('CLASSIFIED');
  throw fail.mock.calls[0][0];
}

/** Each sends a value, and gives what arrived. */
const SENDERS = Object.entries({
  Express: (value) =>
    answerOf((fail) =>
      serve(
        express()
          .get('/', (_req, res) => res.json(value))
          .use((error, _req, _res, next) => (fail(error), next(new Error('failed')))),
      ),
    ),
  Fastify: (value) =>
    answerOf((fail) => {
      const app = Fastify().get('/', async () => value);
      app.addHook('onError', async (_request, _reply, error) => fail(error));
      onTestFinished(() => app.close());
      return app.listen({ host: '127.0.0.1', port: 0 });
    }),
  Hono: (value) =>
    answerOf((fail) => {
      const app = new Hono().get('/', (c) => c.json(value));
      app.onError((error, c) => (fail(error), c.body(null, 500)));
      return serve(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
    }),
  async fetch(value) {
    let arrived;
    const origin = await serve(async (req, res) => ((arrived = await json(req)), res.end()));
    await fetch(origin, { method: 'POST', body: JSON.stringify(value) });
    return arrived;
  },
  async BullMQ(value) {
    const before = await queue.count();
    const { id } = await queue.add('welcome', value).catch(async (error) => {
      expect(await queue.count()).toBe(before);
      throw error;
    });
    return (await queue.getJob(id)).data;
  },
});

describe.each(SENDERS)('through %s', (_name, send) => {
  test('a marked record arrives with its true values, and its log has the token', async () => {
    const member = new Member();
    expect(await send(member)).toEqual(DATA);
    expectLogged(member);
  });

  test('a container is refused, and arrives once it is declassified', async () => {
    const record = { handle: new Handle(HANDLE) };
    expect((await failureOf(send(record))).message).toMatch(REFUSAL);
    expect(await send(declassify(record, { as: 'json' }))).toEqual({ handle: HANDLE });
  });

  test("what a class's toJSON withholds stays withheld", async () => {
    class User {
      handle = new Handle(HANDLE);
      passwordHash = 'a hash';
      toJSON() {
        return { ...this, passwordHash: undefined };
      }
    }
    expect(await send(declassify(new User(), { as: 'json' }))).toEqual({ handle: HANDLE });
  });
});

test('a container is no part of a Redis key', async () => {
  const client = await createClient({ socket: { path: redis.path }, database: 1 }).connect();
  onTestFinished(() => client.destroy());
  const handle = new Handle(HANDLE);
  expect(() => client.set(`session:${handle}`, 'a')).toThrow(REFUSAL);
  await client.set(`session:${handle.declassify()}`, 'a');
  expect(await client.keys('*')).toEqual([`session:${HANDLE}`]);
});
