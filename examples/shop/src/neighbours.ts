// Stand-ins for the services around the shop, on loopback.
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

async function listen(listener: RequestListener): Promise<{ url: string; server: Server }> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}

/** It only delivers to streets. */
export const startCourier = (): ReturnType<typeof listen> =>
  listen((request, response) => {
    const to = new URL(request.url!, 'http://courier').searchParams.get('to') ?? '';
    if (to.endsWith('Street')) response.end();
    else response.writeHead(503).end(`no van goes to ${to}`);
  });

/** Takes OpenTelemetry's spans and logs, as JSON. */
export const startCollector = (collect: (body: string) => void): ReturnType<typeof listen> =>
  listen(async (request, response) => {
    collect(await text(request));
    response.end('{}');
  });
