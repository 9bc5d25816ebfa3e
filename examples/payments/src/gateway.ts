// Stands in for a payment provider's SDK. Like many real ones, it quotes the request in its errors.
import { randomBytes } from 'node:crypto';

const DECLINED_CARD = '4000000000000002';

export class GatewayError extends Error {
  constructor(
    readonly status: number,
    readonly request: { number: string },
  ) {
    super(`POST /tokens ${JSON.stringify(request)} was answered ${status}`);
  }
}

export async function createToken(number: string): Promise<string> {
  if (number === DECLINED_CARD) throw new GatewayError(402, { number });
  return `tok_${randomBytes(12).toString('hex')}`;
}
