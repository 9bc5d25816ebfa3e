// A whole service under load, with `recommended` and `trackValues` and without.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { type Row, rowOf } from '../measure.js';
import type { Report } from '../service.js';

const CONNECTIONS = 32;
const WARM_UP = 30_000;
const ROUNDS = 21;
const ROUND = 4000;

interface Service {
  /** Sends that many requests, each for a new customer, and gives the nanoseconds for one. */
  load(requests: number): Promise<number>;
  report(): Promise<Report>;
  stop(): void;
}

async function start(kind: 'protected' | 'bare'): Promise<Service> {
  const child = fork(join(import.meta.dirname, '../service.ts'), [kind]);
  const answer = async (): Promise<Report> => (await once(child, 'message'))[0] as Report;
  const { port } = await answer();
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ host: '127.0.0.1', port, noDelay: true }),
  );
  let sent = 0;

  /** One request at a time, until the count is reached. A response is small enough to come whole. */
  const drive = (socket: Socket, last: number): Promise<void> =>
    new Promise((resolve) => {
      const next = (response?: Buffer): void => {
        if (response) assert.equal(response.toString('latin1', 9, 12), '200');
        if (sent < last) {
          const path = `/orders?email=customer${sent++}%40example.com&page=2`;
          socket.write(`GET ${path} HTTP/1.1\r\nHost: shop.example\r\n\r\n`);
        } else {
          socket.off('data', next);
          resolve();
        }
      };
      socket.on('data', next);
      next();
    });

  return {
    async load(requests) {
      const [started, last] = [performance.now(), sent + requests];
      await Promise.all(sockets.map((socket) => drive(socket, last)));
      return ((performance.now() - started) * 1e6) / requests;
    },
    async report() {
      child.send('report');
      const report = await answer();
      assert.equal(report.lines, 2 * sent + 1);
      return report;
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      child.disconnect();
    },
  };
}

export async function fastify(): Promise<Row[]> {
  const services = [await start('protected'), await start('bare')] as const;
  const times: [number[], number[]] = [[], []];
  for (const service of services) await service.load(WARM_UP);
  for (let round = 0; round < ROUNDS; round++) {
    for (const at of round % 2 === 0 ? [0, 1] : [1, 0])
      times[at]!.push(await services[at]!.load(ROUND));
  }
  assert.match((await services[0].report()).sample, /\/orders\?email=[0-9a-f]{32}&page=2/);
  assert.match((await services[1].report()).sample, /example\.com/);
  for (const service of services) service.stop();
  const work = 'Fastify request, `recommended` with HMAC, `trackValues`';
  return [rowOf(work, 'the same, unprotected', 'ns', ...times)];
}

export async function memory(): Promise<Row[]> {
  const service = await start('protected');
  await service.load(100_000);
  const early = await service.report();
  await service.load(900_000);
  const late = await service.report();
  service.stop();
  const work = "The Fastify service's heap after a million requests";
  return [rowOf(work, 'its heap after 100,000', 'B', [late.heap], [early.heap])];
}
