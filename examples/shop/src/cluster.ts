import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { startCollector, startCourier } from './neighbours.js';

const SCHEMA = `
  create table orders (
    reference uuid not null,
    email text not null,
    name text not null,
    address text not null,
    card_ending text not null,
    cents integer not null,
    unique (email, reference)
  )`;

interface Service {
  url: string;
  stop(): Promise<void>;
}

export interface Cluster {
  /** Where the orders service listens. */
  url: string;
  databaseUrl: string;
  stop(): Promise<void>;
}

async function startService(
  name: string,
  env: NodeJS.ProcessEnv,
  print: (line: string) => void,
): Promise<Service> {
  const cwd = join(import.meta.dirname, '..', name);
  const child = fork(join(cwd, 'dist/server.js'), { env, cwd, execArgv: [], silent: true });
  const printed: string[] = [];
  const outputs = [child.stdout!, child.stderr!].map((input) =>
    createInterface({ input })
      .on('line', print)
      .on('line', (line) => printed.push(line)),
  );
  const ended = Promise.all(outputs.map((output) => once(output, 'close')));
  const [url] = await Promise.race([once(child, 'message'), ended.then(() => [])]);
  if (url === undefined) throw new Error(`${name} did not start:\n${printed.join('\n')}`);
  return {
    url,
    async stop() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
}

/** Starts both services with one key, and all that they talk to, on loopback. */
export async function startCluster(
  print: (line: string) => void,
  collect: (body: string) => void,
  key: string,
): Promise<Cluster> {
  const db = await PGlite.create();
  await db.exec(SCHEMA);
  const socket = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 4 });
  await socket.start();
  const databaseUrl = `postgres://postgres@${socket.getServerConn()}/postgres`;

  const [courier, collector] = await Promise.all([startCourier(), startCollector(collect)]);

  const receipts = await startService('receipts', { LOG_KEY: key }, print);
  const env = {
    LOG_KEY: key,
    DATABASE_URL: databaseUrl,
    COURIER_URL: courier.url,
    RECEIPTS_URL: receipts.url,
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
  };
  const orders = await startService('orders', env, print);
  return {
    url: orders.url,
    databaseUrl,
    async stop() {
      await Promise.all([orders.stop(), receipts.stop()]);
      for (const { server } of [courier, collector]) server.close();
      await socket.stop();
      await db.close();
    },
  };
}
