// One request as Fastify logs it: a child, then a line for the request and one for the response.
import { recommended } from 'blackbar';
import type { Logger, LoggerOptions } from 'pino';
import { ascii, bytesFor, inputs } from '../data.js';
import { compare, type Row } from '../measure.js';
import { logging } from './pino.js';

const URLS = inputs((at) =>
  Buffer.from(`/invite?page=${at}&email=${ascii(at, 12)}%40example.com`).toString(),
);

class Request {
  readonly method = 'GET';
  readonly headers = { host: 'shop.example.com', accept: '*/*' };
  readonly socket: { remoteAddress: string; remotePort: number };

  constructor(
    readonly url: string,
    at: number,
  ) {
    this.socket = { remoteAddress: `81.2.69.${at}`, remotePort: 40_000 + at };
  }
}

class Reply {
  readonly statusCode = 200;

  constructor(readonly request: Request) {}
}

const OPTIONS: LoggerOptions = {
  serializers: {
    req: ({ method, url, headers, socket }: Request) => ({
      method,
      url,
      host: headers.host,
      remoteAddress: socket.remoteAddress,
      remotePort: socket.remotePort,
    }),
    res: ({ statusCode }: Reply) => ({ statusCode }),
  },
};

function job(log: Logger, at: number): void {
  const req = new Request(URLS[at]!, at);
  const child = log.child({ reqId: `req-${at.toString(36)}` });
  child.info({ req }, 'incoming request');
  child.info({ res: new Reply(req), responseTime: at / 7 }, 'request completed');
}

export function lines(): Row[] {
  const engine = recommended({ key: bytesFor('key', 32) }).build();
  return compare(
    'pino child, `req` and `res` lines, `recommended`',
    logging(job, OPTIONS, engine),
    {
      name: 'bare pino',
      run: logging(job, OPTIONS),
      isSame: false,
      floor: 0.35,
      goal: 0.55,
    },
  );
}
