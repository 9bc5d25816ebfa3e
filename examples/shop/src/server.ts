// One API process. cluster.ts starts two of them.
import { hardenProcess, takeEnv } from 'blackbar/node';
import { withRedaction } from 'blackbar/pino';
import pg from 'pg';
import pino from 'pino';
import { buildApp } from './app.js';
import { buildEngine, LogKey } from './privacy.js';
import { startTracing } from './tracing.js';

const name = process.argv[2] ?? 'shop';
const engine = takeEnv('LOG_KEY', { into: LogKey }).exec((key) =>
  buildEngine(Buffer.from(key, 'base64')),
);
hardenProcess({ engine });

const logger = withRedaction(pino({ base: { service: name } }, process.stdout), engine);
// PGlite runs one query at a time.
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 });
const app = buildApp(logger, startTracing(name, engine), pool);

process.on('disconnect', () => void app.close().then(() => pool.end()));
process.send?.(await app.listen({ host: '127.0.0.1', port: 0 }));
