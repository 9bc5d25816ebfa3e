import type { Order } from './order.js';

/** Asks another company's service, which takes the address in its URL and quotes it in its errors. */
export async function checkDelivery({ address }: Order): Promise<void> {
  const query = new URLSearchParams({ to: address.declassify() });
  const answer = await fetch(`${process.env.COURIER_URL}/routes?${query}`);
  const reason = await answer.text();
  if (!answer.ok) throw new Error(`The courier answered ${answer.status}: ${reason}`);
}
