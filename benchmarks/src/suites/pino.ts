import {
  HmacRedactor,
  type RedactionEngine,
  type Redactor,
  SipHashRedactor,
  Xxh3Redactor,
} from 'blackbar';
import { withRedaction } from 'blackbar/pino';
import pino, { type Logger, type LoggerOptions } from 'pino';
import {
  accented,
  builder,
  bytesFor,
  censor,
  HASHED_PATHS,
  inputs,
  MASKED_PATH,
  newOrder,
  order,
  secret,
  shapedOrder,
  Shop,
} from '../data.js';
import { compare, type Contender, type Peer, type Row } from '../measure.js';

const REDACT: LoggerOptions = {
  redact: {
    paths: [...HASHED_PATHS, MASKED_PATH],
    censor: (value, path) => censor(value, path.at(-1)),
  },
};

/** Each line is encoded to UTF-8, as any destination must do, and goes no further. */
export function logging(
  job: (log: Logger, at: number) => void,
  options: LoggerOptions,
  engine?: RedactionEngine,
): Contender {
  const buffer = Buffer.alloc(4096);
  let last = '';
  const destination = { write: (line: string) => void buffer.write((last = line)) };
  // The clock is read as usual, but all lines show one time so that they can be compared.
  const log = pino(
    { ...options, timestamp: () => `,"time":${Math.min(Date.now(), 1.7e12)}` },
    destination,
  );
  if (engine) withRedaction(log, engine);
  return (at) => {
    job(log, at);
    return last;
  };
}

function lines(records: object[], options: LoggerOptions, engine?: RedactionEngine): Contender {
  return logging((log, at) => log.info(records[at], 'order placed'), options, engine);
}

function redacting(raw: object[]): Peer {
  return { name: "pino's redact", run: lines(raw, REDACT), isSame: true };
}

function bare(raw: object[], target = {}): Peer {
  return { name: 'bare pino', run: lines(raw, {}), isSame: false, ...target };
}

function against(work: string, make: (at: number, isWrapped: boolean) => object): Row[] {
  const raw = inputs((at) => make(at, false));
  const ours = lines(
    inputs((at) => make(at, true)),
    {},
    builder().build(),
  );
  return compare(work, ours, redacting(raw), bare(raw));
}

const newOrders = (isWrapped: boolean) => (log: Logger, at: number) =>
  log.info(newOrder(at, isWrapped), 'order placed');

export function line(): Row[] {
  return compare(
    'pino line, 3 XXH3 and a mask',
    logging(newOrders(true), {}, builder().build()),
    {
      name: "pino's redact",
      run: logging(newOrders(false), REDACT),
      isSame: true,
      floor: 1.7,
      goal: 2.5,
    },
    { name: 'bare pino', run: logging(newOrders(false), {}), isSame: false },
  );
}

function hashedLine(name: string, hash: Redactor, floor: number, goal: number): Row[] {
  return compare(
    `pino line, 3 ${name} and a mask`,
    logging(newOrders(true), {}, builder(hash).build()),
    {
      name: 'bare pino',
      run: logging(newOrders(false), {}),
      isSame: false,
      floor,
      goal,
    },
  );
}

export function hmacLine(): Row[] {
  return hashedLine('HMAC', new HmacRedactor({ key: bytesFor('key', 32) }), 0.55, 0.7);
}

export function sipHashLine(): Row[] {
  return hashedLine('SipHash', new SipHashRedactor({ key: bytesFor('key', 16) }), 0.75, 1);
}

export function unclassifiedLine(): Row[] {
  return compare(
    'pino line, nothing classified',
    logging(newOrders(false), {}, builder().build()),
    {
      name: 'bare pino',
      run: logging(newOrders(false), {}),
      isSame: true,
      floor: 0.95,
      goal: 1.2,
    },
  );
}

export function accentedLine(): Row[] {
  return against('pino line, XXH3, not ASCII', (at, isWrapped) => order(at, isWrapped, accented));
}

export function shapes(): Row[] {
  return against('pino line, XXH3, 50 shapes', shapedOrder);
}

export function paths(): Row[] {
  const rules = builder().classifyPath(MASKED_PATH, Shop.Payment);
  for (const path of HASHED_PATHS) rules.classifyPath(path, Shop.Identifier);
  const raw = inputs((at) => order(at, false));
  return compare(
    'pino line, XXH3, 4 path rules',
    lines(raw, {}, rules.build()),
    redacting(raw),
    bare(raw),
  );
}

export function strict(): Row[] {
  const engine = builder()
    .setUnclassifiedRedactor(new Xxh3Redactor({ secret }), { allow: ['event'] })
    .build();
  const ours = lines(
    inputs((at) => order(at, true)),
    {},
    engine,
  );
  return compare('pino line, XXH3, strict mode', ours, bare(inputs((at) => order(at, false))));
}

export function child(): Row[] {
  const job = (log: Logger, at: number): void => log.child({ requestId: at }).info('incoming');
  return compare('pino child and short line', logging(job, {}, builder().build()), {
    name: 'bare pino',
    run: logging(job, {}),
    isSame: true,
  });
}

export function error(): Row[] {
  const errors = inputs((at) => new Error(`Order ${at} failed`));
  return compare(
    'pino line, an error',
    lines(errors, {}, builder().build()),
    bare(errors, { isSame: true }),
  );
}
