// A Fastify service on loopback, protected or not. It answers its parent's messages with its heap's size.
import { recommended, Standard } from 'blackbar';
import { trackValues } from 'blackbar/node';
import { withRedaction } from 'blackbar/pino';
import Fastify from 'fastify';
import { bytesFor } from './data.js';

export interface Report {
  port: number;
  heap: number;
  lines: number;
  /** Fastify's line for the last request. */
  sample: string;
}

/** What the service does by hand. Each is an argument of its process. */
export type Part = 'adapter' | 'trackValues' | 'container';

const ARRIVAL = '"incoming request"}\n';

const has = (part: Part): boolean => process.argv.includes(part);
const wraps = has('container');
const report: Report = { port: 0, heap: 0, lines: 0, sample: '' };
const bytes = Buffer.alloc(4096);

const stream = {
  write(line: string): void {
    bytes.write(line);
    report.lines++;
    if (line.endsWith(ARRIVAL)) report.sample = line;
  },
};

// Fastify writes two lines for each request: its arrival and its end.
const app = Fastify({ logger: { stream } });
if (has('adapter')) withRedaction(app.log, recommended({ key: bytesFor('key', 32) }).build());
if (has('trackValues'))
  app.addHook('onRequest', (_request, _reply, next) => trackValues(() => next()));
app.get<{ Querystring: { email: string } }>('/orders', async ({ query }) => {
  const email = wraps ? Standard.Email.classify(query.email).declassify() : query.email;
  return { email, orders: [] };
});

report.port = Number(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port);
process.on('message', () => {
  gc!();
  process.send!({ ...report, heap: process.memoryUsage().heapUsed });
});
process.on('disconnect', () => process.exit());
process.send!(report);
