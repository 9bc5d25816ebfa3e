// A protected logger's line, as a transport would pass it on to another library.
import { Writable } from 'node:stream';
import pino from 'pino';
import winston from 'winston';
import { withRedaction as forPino } from '../src/pino/index.js';
import { withRedaction as forWinston } from '../src/winston/index.js';
import { ENGINES, tokenOf } from './laws.js';
import { Email } from './fixtures.js';

const LOGGERS = {
  pino: (stream, engine, record) => forPino(pino(stream), engine).info(record, 'text'),
  winston(stream, engine, record) {
    const transports = new winston.transports.Stream({ stream });
    forWinston(winston.createLogger({ transports }), engine).info('text', record);
  },
};

export const RELAYS = Object.entries(LOGGERS).flatMap(([name, log]) =>
  ['paths', 'keys', 'searching', 'strict'].map((kind) => [
    `${name}, under ${kind},`,
    () => {
      let line;
      const write = (chunk, _, done) => done(void (line = JSON.parse(chunk)));
      log(new Writable({ write }), ENGINES[kind], { email: new Email(`${name} ${kind}`) });
      return { engine: ENGINES[kind], token: tokenOf(`${name} ${kind}`), line };
    },
  ]),
);
