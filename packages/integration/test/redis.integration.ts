import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EMAIL, failureOf, LOGGERS, SECRET, token } from './loggers.js';
import { startRedis } from './stores.js';

let server, path, ioredis, nodeRedis;

beforeAll(async () => {
  server = await startRedis();
  ({ path } = server);
  ioredis = new Redis({ path });
  nodeRedis = await createClient({ socket: { path } }).connect();
  await ioredis.set('visitors', 'a string');
});

afterAll(() => {
  ioredis?.disconnect();
  nodeRedis?.destroy();
  server.stop();
});

describe.each(LOGGERS)('through %s', (_name, log) => {
  test("the arguments in ioredis's error", async () => {
    const text = log(await failureOf(ioredis.hset('visitors', EMAIL, 'Zelda Quill')), 'err');
    for (const kept of ['WRONGTYPE', 'hset', token(EMAIL), '[user_content]'])
      expect(text).toContain(kept);
    expect(text).not.toMatch(/jane|Zelda/);
  });

  test('the arguments that the server quotes', async () => {
    const errors = [
      await failureOf(nodeRedis.sendCommand(['JSON.NOPE', EMAIL, SECRET])),
      await failureOf(ioredis.call('JSON.NOPE', EMAIL, SECRET)),
    ];
    for (const text of errors.map((error) => log(error, 'err'))) {
      expect(text).toContain(
        `'JSON.NOPE', with args beginning with: '${token(EMAIL)}' '[user_content]'`,
      );
      expect(text).not.toContain(SECRET);
    }
  });
});
