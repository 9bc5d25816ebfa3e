import { declassify } from 'blackbar';
import type { Order } from './order.js';

/** The other service gets the true values, and classifies them again. */
export async function sendReceipt({ email, name, reference }: Order): Promise<void> {
  const body = JSON.stringify(declassify({ email, name, reference }, { as: 'json' }));
  const answer = await fetch(`${process.env.RECEIPTS_URL}/receipts`, { method: 'POST', body });
  if (!answer.ok) throw new Error(`The receipts service answered ${answer.status}.`);
}
