// Real loggers that write to one text, with their clocks and call sites left out.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format } from 'node:util';
import { Logger as Powertools } from '@aws-lambda-powertools/logger';
import { ConsoleLogger } from '@nestjs/common';
import bunyan from 'bunyan';
import { createConsola } from 'consola/basic';
import log4js from 'log4js';
import loglevel from 'loglevel';
import { Logger as NestPino, PinoLogger } from 'nestjs-pino';
import pino from 'pino';
import signale from 'signale';
import { Logger as Tslog } from 'tslog';
import { vi } from 'vitest';

let output = '';
const write = (text) => void (output += text);
const print = (...args) => write(`${format(...args)}\n`);
export const stream = () => new Writable({ write: (chunk, _, done) => done(write(chunk)) });

/** What `job` writes. Nest writes to the process's own streams. */
export function written(job) {
  output = '';
  const spies = [process.stdout, process.stderr].map((each) =>
    vi.spyOn(each, 'write').mockImplementation(write),
  );
  try {
    job();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return output
    .replace(/"(?:time|timestamp|date)":(?:\d+|"\d{4}-\d\d-[^"]+")/g, '"time":0')
    .replace(/\d+\W\d+\W\d+,? \d+:\d+:\d+(?:\s[AP]M)?/g, 'now');
}

const layout = { type: 'pattern', pattern: '%p %X{email} %m' };
const appender = {
  configure: (_, layouts) => (event) => print('%s', layouts.layout(layout.type, layout)(event)),
};
log4js.configure({
  levels: { AUDIT: { value: 25_000, colour: 'blue' } },
  appenders: { out: { type: appender } },
  categories: { default: { appenders: ['out'], level: 'info' } },
});

const pinoHttp = { logger: pino({ base: null, timestamp: false }, { write }) };
const tslog = { hideLogPositionForProduction: true, minLevel: 3 };
let count = 0;

export const make = {
  nestText: () => new ConsoleLogger({ colors: false }),
  nestJson: () => new ConsoleLogger({ json: true }),
  pinoLogger: () => new PinoLogger({ pinoHttp }),
  nestPino: () => new NestPino(make.pinoLogger(), {}),
  powertools: (options) => new Powertools(options),
  bunyan: (options) =>
    bunyan.createLogger({
      name: 'shop',
      stream: stream(),
      serializers: bunyan.stdSerializers,
      ...options,
    }),
  consola: (options) =>
    createConsola({ level: 3, throttle: 0, stdout: stream(), stderr: stream(), ...options }),
  tslogJson: (fields, settings) => new Tslog({ ...tslog, type: 'json', ...settings }, fields),
  tslogText: () =>
    new Tslog({
      ...tslog,
      stylePrettyLogs: false,
      prettyLogTemplate: '{{logLevelName}} ',
      prettyInspectOptions: { colors: false, depth: 9 },
    }),
  signale: (options) => new signale.Signale({ stream: stream(), ...options }),
  log4js: () => log4js.getLogger(`category${count++}`),
  loglevel() {
    const log = loglevel.getLogger(`name${count++}`);
    log.methodFactory = () => print;
    log.setLevel('info');
    return log;
  },
};

// tslog writes through the global console, which vitest has taken.
vi.stubGlobal('console', new Console(stream()));
