import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { getJsonLinesFormatter, getTextFormatter } from '@logtape/logtape';
import pino from 'pino';
import winston from 'winston';
import { obeysTheLaws } from '../test/laws.js';
import { withRedaction as forConsole } from './console/index.js';
import { withRedaction as forLogTape } from './logtape/index.js';
import { withRedaction as forPino } from './pino/index.js';
import { withRedaction as forWinston } from './winston/index.js';

let output = '';
const write = (text) => void (output += text);
const stream = () => new Writable({ write: (chunk, _, done) => done(write(chunk)) });
const protect = (adapter, target, engine) => (engine ? adapter(target, engine) : target);

const routes = (...jobs) =>
  jobs.map((job) => (value) => {
    output = '';
    job(value);
    return output;
  });

const { errWithCause, wrapErrorSerializer } = pino.stdSerializers;

obeysTheLaws(
  'pino',
  [
    {},
    { nestedKey: 'in', depthLimit: 3 },
    { redact: ['unused'], mixin: () => ({ mixed: 1 }) },
    { serializers: { err: errWithCause, value: (value) => [value] } },
    { serializers: { err: wrapErrorSerializer(errWithCause) } },
    { serializers: { err: (error) => ({ type: error.name, stack: error.stack }) } },
  ].map((options) => (engine) => {
    const log = protect(
      forPino,
      pino({ base: null, timestamp: false, ...options }, { write }),
      engine,
    );
    return {
      fields: routes(
        (record) => log.info(record, 'text'),
        (record) => log.child(record).info('text'),
      ),
      error: routes(
        (err) => log.error(err),
        (err) => log.error({ err }, 'text'),
        (err) => log.child({ err }).error('text'),
      ),
    };
  }),
);

const { combine, errors, json, metadata, prettyPrint, splat } = winston.format;

obeysTheLaws(
  'winston',
  [
    () => ({ format: json() }),
    () => ({ format: combine(errors({ stack: true, cause: true }), splat(), metadata(), json()) }),
    () => ({ format: errors({ stack: true }), own: prettyPrint({ depth: 4 }) }),
  ].map((optionsOf) => (engine) => {
    const { format, own } = optionsOf();
    const transports = new winston.transports.Stream({ stream: stream(), format: own });
    const log = protect(forWinston, winston.createLogger({ format, transports }), engine);
    return {
      fields: routes(
        (record) => log.info('text', record),
        (record) => log.child(record).info('text'),
        (record) => log.log({ level: 'info', message: 'text', ...record }),
      ),
      error: routes(
        (error) => log.error(error),
        (error) => log.error('text', error),
        (error) => log.child({}).error('text', { error }),
      ),
    };
  }),
  { readsGetters: true },
);

obeysTheLaws(
  'the console',
  [{}, { depth: 9 }, { depth: 9, getters: true }].map((inspectOptions) => (engine) => {
    const log = protect(forConsole, new Console({ stdout: stream(), inspectOptions }), engine);
    const all = routes(
      (value) => log.log('text', value),
      (value) => log.error('%O', value),
      (value) => log.dir(value),
    );
    return { fields: all, error: all };
  }),
);

obeysTheLaws(
  'LogTape',
  [getJsonLinesFormatter({ message: 'template' }), getTextFormatter()].map((format) => (engine) => {
    const sink = protect(forLogTape, (record) => write(format(record)), engine);
    const record = { category: ['a'], level: 'info', rawMessage: '{*}', timestamp: 0 };
    const all = (properties) => sink({ ...record, message: ['', properties, ''], properties });
    return { fields: routes(all), error: routes((error) => all({ error })) };
  }),
  { readsGetters: true },
);
