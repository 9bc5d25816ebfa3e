// A whole service under load, unprotected, protected by hand and under the flag.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { FLAG, FLAG_ENV } from '../flag.js';
import { type Row, rowOf } from '../measure.js';
import type { Part, Report } from '../service.js';

const CONNECTIONS = 32;
const WARM_UP = 30_000;
const ROUNDS = 21;
const ROUND = 4000;
const REDACTED_URL = /\/orders\?email=[0-9a-f]{32}&page=2/;

interface Service {
  /** Sends that many requests, each for a new customer, and gives the nanoseconds for one. */
  load(requests: number): Promise<number>;
  report(): Promise<Report>;
  stop(): void;
}

async function start(parts: Part[], { hasFlag = false } = {}): Promise<Service> {
  const options = hasFlag ? { execArgv: [...FLAG, ...process.execArgv], env: FLAG_ENV } : {};
  const child = fork(join(import.meta.dirname, '../service.ts'), parts, {
    ...options,
    cwd: import.meta.dirname,
  });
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
  const services = [
    await start([]),
    await start(['adapter', 'trackValues', 'container']),
    await start(['container'], { hasFlag: true }),
  ];
  const times: [number[], number[], number[]] = [[], [], []];
  for (const service of services) await service.load(WARM_UP);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < services.length; turn++) {
      const at = (round + turn) % services.length;
      times[at]!.push(await services[at]!.load(ROUND));
    }
  }
  for (const [at, service] of services.entries()) {
    assert.match((await service.report()).sample, at === 0 ? /example\.com/ : REDACTED_URL);
    service.stop();
  }
  const [bare, byHand, underFlag] = times;
  const work = 'Fastify request, `recommended` with HMAC, `trackValues`';
  const peer = 'the adapter and `trackValues` by hand';
  return [
    rowOf(work, 'the same, unprotected', 'ns', byHand, bare),
    { ...rowOf('Fastify request under the flag', peer, 'ns', underFlag, byHand), floor: 0.9 },
  ];
}

/** Each request has both kinds of scope, so that one run shows that neither keeps anything. */
export async function memory(): Promise<Row[]> {
  const service = await start(['trackValues', 'container'], { hasFlag: true });
  await service.load(100_000);
  const early = await service.report();
  await service.load(900_000);
  const late = await service.report();
  assert.match(late.sample, REDACTED_URL);
  service.stop();
  const work = 'Heap under the flag, after a million requests';
  return [
    { ...rowOf(work, 'the heap after 100,000', 'B', [late.heap], [early.heap]), floor: 0.95 },
  ];
}
