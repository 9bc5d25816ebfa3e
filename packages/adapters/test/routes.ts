// Every way in which a record reaches a log. Each gives the text that was written.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { getJsonLinesFormatter, getTextFormatter } from '@logtape/logtape';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import pino from 'pino';
import winston from 'winston';
import { withRedaction as forConsole } from '../src/console/index.js';
import { withRedaction as forLogTape } from '../src/logtape/index.js';
import { withRedaction as forOpenTelemetry } from '../src/opentelemetry/index.js';
import { withRedaction as forPino } from '../src/pino/index.js';
import { withRedaction as forWinston } from '../src/winston/index.js';

let output = '';
const write = (text) => void (output += text);
const stream = () => new Writable({ write: (chunk, _, done) => done(write(chunk)) });

export const printed = (value) => inspect(value, { depth: null, breakLength: Infinity });

/** `json` routes follow a `toJSON`, `whole` ones spread the record, and `printing` ones inspect it. */
export function routesOf(engine) {
  const log = forPino(pino({ base: null, timestamp: false }, { write }), engine);
  const transports = new winston.transports.Stream({ stream: stream() });
  const logger = forWinston(
    winston.createLogger({ format: winston.format.json(), transports }),
    engine,
  );
  const console = forConsole(
    new Console({ stdout: stream(), inspectOptions: { depth: null } }),
    engine,
  );
  const tape = (format) => {
    const sink = forLogTape((shown) => write(format(shown)), engine);
    const record = { category: ['a'], level: 'info', rawMessage: '{value}', timestamp: 0 };
    return (value) => sink({ ...record, message: ['', value, ''], properties: { value } });
  };
  const onEnd = ({ attributes }) => write(JSON.stringify(attributes));
  const provider = new BasicTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] });
  const tracer = forOpenTelemetry(provider, engine).getTracer('a');

  const writing = (routes) =>
    Object.entries(routes).map(([name, route]) => [
      name,
      (value) => ((output = ''), route(value), output),
    ]);
  return {
    json: writing({
      stringify: (value) => write(engine.stringify(value)),
      display: (value) => write(engine.redactedDisplay(value)),
      pino: (value) => log.info({ value }),
      'pino, nested': (value) => log.info({ list: [{ value }] }),
      'pino, bindings': (value) => log.child({ value }).info('a'),
    }),
    whole: writing({
      'pino, whole': (value) => log.info(value),
      'pino, whole bindings': (value) => log.child(value).info('a'),
      winston: (value) => logger.info('a', { value }),
      'winston, whole': (value) => logger.info(value),
      'winston, meta': (value) => logger.info('a', value),
      'LogTape, JSON': tape(getJsonLinesFormatter()),
      OpenTelemetry: (value) => tracer.startSpan('a').setAttributes(value).end(),
    }),
    printing: writing({
      console: (value) => console.log(value),
      'LogTape, text': tape(getTextFormatter()),
    }),
  };
}
