import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { getJsonLinesFormatter, getTextFormatter } from '@logtape/logtape';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import fc from 'fast-check';
import pino from 'pino';
import { expect, test } from 'vitest';
import winston from 'winston';
import { SECRET } from '../../classify/test/contoso.js';
import { property } from '../../classify/test/properties.js';
import {
  hidingPlace,
  isSame,
  LEAK,
  lenientEngines,
  snapshotOf,
} from '../../engine/test/hiding-places.js';
import { withRedaction as forConsole } from './console/index.js';
import { withRedaction as forLogger } from './logger/index.js';
import { withRedaction as forLogTape } from './logtape/index.js';
import { withRedaction as forOpenTelemetry } from './opentelemetry/index.js';
import { withRedaction as forPino } from './pino/index.js';
import { withRedaction as forWinston } from './winston/index.js';

let output = '';
const write = (text) => void (output += text);
const stream = () => new Writable({ write: (chunk, _, done) => done(write(chunk)) });

/** Each sets a library up with an engine, and gives a way to send it a value by several routes. */
const LIBRARIES = {
  pino(engine) {
    const log = forPino(pino({ mixin: () => ({}) }, { write }), engine);
    return [
      (value) => log.info(value),
      (value) => log.child({ value }).info({ err: value }, '%o', value),
    ];
  },
  winston(engine) {
    const { combine, errors, json, splat } = winston.format;
    const transports = new winston.transports.Stream({ stream: stream(), format: json() });
    const log = forWinston(
      winston.createLogger({ format: combine(errors({ stack: true }), splat()), transports }),
      engine,
    );
    return [
      (value) => log.info('meta', value),
      (value) => log.info(value),
      (value) => log.child({ value }).info('%o', value),
    ];
  },
  console(engine) {
    const log = forConsole(
      new Console({ stdout: stream(), inspectOptions: { depth: null } }),
      engine,
    );
    return [(value) => log.log(value), (value) => log.dir(value), (value) => log.table([value])];
  },
  logger(engine) {
    const print = (value) => write(inspect([value, { ...value }], { depth: null }));
    const log = forLogger({ info: print, appendKeys: print }, engine);
    const overPino = forLogger(pino({}, { write }), engine);
    return [
      (value) => log.info(value),
      (value) => log.appendKeys({ value }),
      (value) => overPino.child({ value }).info({ err: value }, '%o', value),
    ];
  },
  logtape(engine) {
    const record = { category: ['a'], level: 'info', rawMessage: '{value}', timestamp: 0 };
    return [getJsonLinesFormatter(), getTextFormatter()].map((format) => {
      const sink = forLogTape((shown) => write(format(shown)), engine);
      return (value) => sink({ ...record, message: ['', value, ''], properties: { value } });
    });
  },
  opentelemetry(engine) {
    const onEnd = ({ attributes, events }) => write(JSON.stringify([attributes, events]));
    const provider = new BasicTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] });
    const tracer = forOpenTelemetry(provider, engine).getTracer('a');
    return [
      (value) => tracer.startSpan('a', { attributes: { value } }).addEvent('b', { value }).end(),
    ];
  },
};

for (const [name, setUp] of Object.entries(LIBRARIES)) {
  const routes = lenientEngines.flatMap(setUp);

  test(`${name} shows a secret that nothing protects`, () => {
    for (const route of setUp(lenientEngines[0])) {
      output = '';
      route(SECRET);
      route({ SECRET });
      expect(output).toMatch(LEAK);
    }
  });

  property(
    `${name} shows no secret, does not throw and changes no input`,
    [fc.constantFrom(...routes), hidingPlace],
    (route, value) => {
      const before = snapshotOf(value);
      output = '';
      route(value);
      expect(output).not.toMatch(LEAK);
      expect(isSame(snapshotOf(value), before)).toBe(true);
    },
  );
}
