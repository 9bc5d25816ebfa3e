import { HmacRedactor, type RedactionEngine } from 'blackbar';
import { withRedaction } from 'blackbar/winston';
import winston from 'winston';
import { builder, bytesFor, newOrder } from '../data.js';
import { compare, type Contender, type Row } from '../measure.js';

function logging(engine?: RedactionEngine): Contender {
  let last: unknown;
  // A stream's callbacks would pile up, since the benchmark never lets the event loop turn.
  const transport = new winston.transports.Console({
    log(info: Record<symbol, unknown>, done: () => void): void {
      last = info[Symbol.for('message')];
      done();
    },
  });
  const log = winston.createLogger({ transports: transport });
  if (engine) withRedaction(log, engine);
  return (at) => {
    log.info('order placed', newOrder(at, engine !== undefined));
    return last;
  };
}

export function line(): Row[] {
  const engine = builder(new HmacRedactor({ key: bytesFor('key', 32) })).build();
  return compare('winston line, 3 HMAC and a mask', logging(engine), {
    name: 'bare winston',
    run: logging(),
    isSame: false,
    floor: 0.5,
    goal: 0.7,
  });
}
