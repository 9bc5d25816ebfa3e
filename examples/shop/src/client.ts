import { randomUUID } from 'node:crypto';

/** What a customer's browser would send. All of it is made up. */
export const JANE = {
  email: 'jane@example.com',
  name: 'Jane Doe',
  address: '12 Elm Street',
  card: '5105105105105100',
};
export const ZOE = {
  email: 'zoe@example.org',
  name: 'Zoë Müller',
  address: '7 Lindenweg',
  card: '4012888888881881',
};

export const WISHES = 'leave it with Mrs Patel next door';

export const BROWSER = {
  ip: '81.2.69.142',
  phone: '+447700900123',
  bearer: randomUUID(),
  session: randomUUID(),
};

const email = encodeURIComponent(JANE.email);
const headers = {
  authorization: `Bearer ${BROWSER.bearer}`,
  cookie: `sid=${BROWSER.session}`,
  referer: `https://shop.example/cart?email=${email}`,
  'x-forwarded-for': BROWSER.ip,
  'content-type': 'application/json',
};

async function send(url: string, order?: object): Promise<number> {
  const body = order && JSON.stringify({ reference: randomUUID(), cents: 4200, ...order });
  const response = await fetch(url, { method: order ? 'POST' : 'GET', headers, body });
  await response.arrayBuffer();
  return response.status;
}

/** Returns each answer's status. */
export async function visitShop(url: string): Promise<number[]> {
  const repeated = { ...JANE, reference: randomUUID(), cents: 1999, wishes: WISHES };
  return [
    await send(`${url}/orders`, repeated),
    await send(`${url}/orders`, { ...JANE, email: 'Jane@Example.com', cents: 500 }),
    await send(`${url}/customers/${email}/orders?phone=${encodeURIComponent(BROWSER.phone)}`),
    // The database, the courier, validation and the router each refuse one.
    await send(`${url}/orders`, repeated),
    await send(`${url}/orders`, ZOE),
    await send(`${url}/orders`, { ...ZOE, card: `${ZOE.card}x` }),
    await send(`${url}/invoices/${email}`),
  ];
}
