import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { startCollector, startCourier } from './neighbours.js';
import { SCHEMA } from './store.js';

interface Api {
  url: string;
  stop(): Promise<void>;
}

export interface Cluster {
  /** The two API processes. */
  urls: string[];
  databaseUrl: string;
  stop(): Promise<void>;
}

async function startApi(
  name: string,
  env: NodeJS.ProcessEnv,
  print: (line: string) => void,
): Promise<Api> {
  const child = fork(join(import.meta.dirname, 'server.ts'), {
    env: { ...env, SERVICE: name },
    execArgv: ['--import', 'tsx'],
    cwd: import.meta.dirname,
    silent: true,
  });
  const outputs = [child.stdout!, child.stderr!].map((input) =>
    createInterface({ input }).on('line', print),
  );
  const ended = Promise.all(outputs.map((output) => once(output, 'close')));
  const [url] = await Promise.race([once(child, 'message'), ended.then(() => [])]);
  if (url === undefined) throw new Error(`${name} did not start. Its output is above.`);
  return {
    url,
    async stop() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
}

/** Starts two API processes that share one key, and all that they talk to, on loopback. */
export async function startCluster(
  print: (line: string) => void,
  collect: (body: string) => void,
  key = randomBytes(32).toString('base64'),
): Promise<Cluster> {
  const db = await PGlite.create();
  await db.exec(SCHEMA);
  const socket = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 4 });
  await socket.start();
  const databaseUrl = `postgres://postgres@${socket.getServerConn()}/postgres`;

  const [courier, collector] = await Promise.all([startCourier(), startCollector(collect)]);

  const env = {
    LOG_KEY: key,
    DATABASE_URL: databaseUrl,
    COURIER_URL: courier.url,
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
  };
  const apis = await Promise.all(['shop-1', 'shop-2'].map((name) => startApi(name, env, print)));
  return {
    urls: apis.map(({ url }) => url),
    databaseUrl,
    async stop() {
      await Promise.all(apis.map((api) => api.stop()));
      for (const { server } of [courier, collector]) server.close();
      await socket.stop();
      await db.close();
    },
  };
}
