// The ready set-up on raw data, against what a team would put together for the same cover.
import { createHmac, createSecretKey } from 'node:crypto';
import * as logTape from '@logtape/redaction';
import { recommended } from 'blackbar';
import type { Logger, LoggerOptions } from 'pino';
import { bytesFor, newOrder } from '../data.js';
import { compare, type Row } from '../measure.js';
import { logging } from './pino.js';

const key = bytesFor('key', 32);

/** An order whose only personal data is an email address and an IP address. */
function job(log: Logger, at: number): void {
  const order = newOrder(at, false) as Record<string, Record<string, unknown>>;
  order.user = { role: 'buyer', email: order.user!.email, plan: order.user!.plan };
  order.payment!.card = 'visa';
  log.info(order, 'order placed');
}

function byHand(): LoggerOptions {
  const prepared = createSecretKey(key);
  const censor = (value: unknown): string =>
    createHmac('sha256', prepared).update(String(value)).digest('hex').slice(0, 32);
  const format = logTape.redactByPattern(
    ({ rawMessage }): string => rawMessage as string,
    [
      logTape.CREDIT_CARD_NUMBER_PATTERN,
      logTape.EMAIL_ADDRESS_PATTERN,
      logTape.JWT_PATTERN,
      logTape.KR_RRN_PATTERN,
      logTape.US_SSN_PATTERN,
    ],
  );
  const streamWrite = (rawMessage: string): string =>
    format({ category: [], level: 'info', message: [], rawMessage, timestamp: 0, properties: {} });
  return { redact: { paths: ['user.email', 'request.ip'], censor }, hooks: { streamWrite } };
}

export function line(): Row[] {
  return compare(
    'pino line, `recommended` with HMAC, 2 found',
    logging(job, {}, recommended({ key }).build()),
    // Its pattern for cards also takes the time of each line.
    {
      name: "pino's redact, createHmac and patterns",
      run: logging(job, byHand()),
      isSame: false,
    },
    { name: 'bare pino', run: logging(job, {}), isSame: false, floor: 0.42, goal: 0.6 },
  );
}
