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

async function post(url: string, order: object): Promise<number> {
  const response = await fetch(`${url}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(order),
  });
  await response.arrayBuffer();
  return response.status;
}

/** Three good orders, one sent again and one with a mistyped card. Returns each answer's status. */
export async function placeOrders([first, second]: string[]): Promise<number[]> {
  const repeated = { ...JANE, reference: randomUUID(), cents: 1999 };
  return [
    await post(first!, repeated),
    await post(second!, {
      ...JANE,
      email: 'Jane@Example.com',
      reference: randomUUID(),
      cents: 500,
    }),
    await post(second!, { ...ZOE, reference: randomUUID(), cents: 4200 }),
    await post(second!, repeated),
    await post(first!, { ...ZOE, card: `${ZOE.card}x`, reference: randomUUID(), cents: 4200 }),
  ];
}
