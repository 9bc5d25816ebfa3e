import { engine, sdk } from './telemetry.js';
import { hardenProcess } from 'blackbar/node';
import { withRedaction } from 'blackbar/pino';
import Fastify from 'fastify';
import pg from 'pg';
import { addRoutes } from './app.js';

hardenProcess({ engine });

const app = Fastify({
  logger: { base: { service: 'orders' }, stream: process.stdout },
  trustProxy: '127.0.0.1',
});
withRedaction(app.log, engine);

// PGlite runs one query at a time.
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 });
addRoutes(app, pool);

process.on('disconnect', async () => {
  await app.close();
  await Promise.all([pool.end(), sdk.shutdown()]);
});
process.send?.(await app.listen({ host: '127.0.0.1', port: 0 }));
