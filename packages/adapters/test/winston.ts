import { Writable } from 'node:stream';
import winston from 'winston';
import { withRedaction } from '../src/winston/index.js';

export function memoryTransport(lines, options = {}) {
  const write = (chunk, _, done) => done(void lines.push(String(chunk)));
  return new winston.transports.Stream({ stream: new Writable({ write }), eol: '', ...options });
}

/** The lines that `use` logs. */
export async function linesOf(engine, use, { transport, ...options } = {}) {
  const lines: string[] = [];
  const transports = [memoryTransport(lines, transport)];
  const logger = winston.createLogger({ transports, ...options });
  use(engine ? withRedaction(logger, engine) : logger);
  await new Promise(setImmediate);
  return lines.map((line) => line.trimEnd());
}

export const recordsOf = async (...args) =>
  (await linesOf(...args)).map((line) => JSON.parse(line));
