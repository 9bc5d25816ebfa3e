// Stands in for an OAuth server, on loopback. Like some real ones, it echoes a refused request.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Issues `limit` tokens and refuses every request after them. Returns its URL. */
export async function startIssuer(limit: number): Promise<string> {
  let issued = 0;
  const server = createServer(async (request, response) => {
    const body = await text(request);
    if (++issued > limit) return void response.writeHead(401).end(`Revoked client: ${body}`);
    const token = `at_${randomBytes(16).toString('hex')}`;
    response.end(JSON.stringify({ access_token: token, expires_in: 3600 }));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/token`;
}
