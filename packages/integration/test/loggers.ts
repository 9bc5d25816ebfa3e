// The ready set-up behind each logger. Tokens are worked out here, apart from the library.
import { Console } from 'node:console';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import { recommended } from 'blackbar';
import { withRedaction as protectConsole } from 'blackbar/console';
import { withRedaction as protectPino } from 'blackbar/pino';
import { withRedaction as protectWinston } from 'blackbar/winston';
import pino from 'pino';
import { onTestFinished } from 'vitest';
import winston from 'winston';

export const key = Buffer.alloc(32, 7);
export const engine = recommended({ key }).build();
export const token = (text) => createHmac('sha256', key).update(text).digest('hex').slice(0, 32);

export const SECRET = 'wq7Zk2pLm9Xv';
export const PASSWORD = 'plum Tree 81!';
export const EMAIL = 'jane@example.com';

export function sink() {
  const lines = [];
  const write = (chunk, _encoding, done) => (lines.push(String(chunk)), done());
  return { lines, stream: new Writable({ write }) };
}

export const pinoTo = (stream, rules = engine) => protectPino(pino({ base: null }, stream), rules);

function written(log) {
  const { lines, stream } = sink();
  log(stream);
  return lines.join('');
}

/** Each logs a value under a name, or else a message, and gives what was written. */
export const LOGGERS = Object.entries({
  pino: (value, name) =>
    written((stream) => pinoTo(stream).error(name ? { [name]: value } : value)),
  winston: (value, name) =>
    written((stream) => {
      const transports = [new winston.transports.Stream({ stream })];
      const { combine, errors, json } = winston.format;
      const format = combine(errors({ stack: true }), json());
      const logger = protectWinston(winston.createLogger({ format, transports }), engine);
      if (name === undefined) logger.error(value);
      else logger.error('failed:', value instanceof Error ? value : { [name]: value });
    }),
  console: (value) =>
    written((stdout) => {
      const console = new Console({ stdout, inspectOptions: { depth: 8 } });
      protectConsole(console, engine);
      console.log(value);
    }),
});

/** Starts a server on loopback for one test, and gives its origin. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export const failureOf = (promise) =>
  Promise.resolve(promise).then(
    () => Promise.reject(new Error('The call should have failed.')),
    (error) => error,
  );
