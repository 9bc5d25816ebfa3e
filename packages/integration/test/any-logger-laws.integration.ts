import { withRedaction } from '../../adapters/src/logger/index.js';
import { obeysTheLaws } from '../../adapters/test/laws.js';
import { make, written } from './any-logger.js';

const after = (log, value) => log.warn('text', value);
const alone = (log, value) => log.warn(value);
const before = (log, value) => log.warn(value, 'text');

const ROUTES = {
  nestText: [after, alone],
  nestJson: [after, alone],
  nestPino: [alone],
  pinoLogger: [before],
  powertools: [after, (log, value) => log.createChild({ persistentKeys: { value } }).warn('text')],
  bunyan: [before, alone, (log, value) => log.child({ value }).warn('text')],
  consola: [after, (log, value) => log.withTag('tag').warn(value)],
  tslogJson: [after, (log, value) => log.getSubLogger({ prefix: [value] }).warn('text')],
  tslogText: [after],
  signale: [after, (log, value) => log.scope('orders').success('text', value)],
  log4js: [after],
  loglevel: [after],
};

for (const [name, jobs] of Object.entries(ROUTES)) {
  const setUp = (engine) => {
    const log = engine ? withRedaction(make[name](), engine) : make[name]();
    const all = jobs.map((job) => (value) => {
      try {
        // tslog prints the source of a function, and a copy has a `toJSON` of its own.
        return written(() => job(log, value)).replace(/toJSON: \(\) =>.*/g, 'toJSON');
      } catch (error) {
        // Some libraries throw on a cycle or a private field, which makes that the control.
        return `threw ${error.name}`;
      }
    });
    return { fields: all, error: all };
  };
  obeysTheLaws(name, [setUp], { cases: 150 });
}
