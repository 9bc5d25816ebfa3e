import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { Email } from '@shop/privacy';
import { loadPolicy } from 'blackbar/node';
import { withRedaction } from 'blackbar/pino';
import pino from 'pino';

interface Mail {
  to: Email;
  /** Not wrapped: this service's policy has a path for it. */
  salutation: string;
}

const log = withRedaction(
  pino({ base: { service: 'receipts' } }, process.stdout),
  loadPolicy('policy.json'),
);

async function sendReceipt(request: IncomingMessage): Promise<void> {
  const body = (await json(request)) as { email: string; name: string; reference: string };
  const mail: Mail = { to: new Email(body.email), salutation: `Dear ${body.name}` };
  log.info({ mail, reference: body.reference }, 'receipt queued');
  // A mail server's reply, which spells the address its own way.
  log.info(`250 accepted for ${body.email.toUpperCase()}`);
}

const server = createServer(async (request, response) => {
  try {
    await sendReceipt(request);
    response.writeHead(202).end();
  } catch (err) {
    log.warn({ err }, 'receipt refused');
    response.writeHead(400).end();
  }
});

process.on('disconnect', () => server.close());
server.listen(0, '127.0.0.1', () =>
  process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
