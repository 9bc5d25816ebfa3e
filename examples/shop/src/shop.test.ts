import { HmacRedactor, redacted } from 'blackbar';
import { findLeaks } from 'blackbar/testing';
import pg from 'pg';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { JANE, placeOrders, ZOE } from './client.js';
import { startCluster } from './cluster.js';
import { Email, Shop } from './privacy.js';

const key = Buffer.alloc(32, 'a key for a test');
const [jane, zoe] = [JANE, ZOE].map(({ email }) => new HmacRedactor({ key }).redactText(email));
const secrets = [...Object.values(JANE), ...Object.values(ZOE), 'Jane@Example.com', key];

const lines = [];
const records = () => lines.map((line) => JSON.parse(line));
let cluster, database, statuses;

beforeAll(async () => {
  cluster = await startCluster((line) => lines.push(line), key.toString('base64'));
  await fetch(`${cluster.urls[0]}/customers/${JANE.email}`);
  statuses = await placeOrders(cluster.urls);
  const finished = () => lines.filter((line) => /request completed|"span"/.test(line));
  await vi.waitFor(() => expect(finished()).toHaveLength(10), { timeout: 30_000 });
  database = new pg.Client(cluster.databaseUrl);
  await database.connect();
}, 120_000);

afterAll(async () => {
  await database?.end();
  await cluster?.stop();
});

test('the database holds the true values', async () => {
  expect(statuses).toEqual([201, 201, 201, 409, 400]);
  const { rows } = await database.query(
    'select email, name, address, card_ending from orders order by cents',
  );
  expect(rows).toEqual(
    [JANE, JANE, ZOE].map(({ card, ...rest }) => ({ ...rest, card_ending: card.slice(-4) })),
  );
});

test('no log line or span holds any, although the unguarded error does', async () => {
  expect(findLeaks(lines, secrets)).toEqual([]);
  const unguarded = await database
    .query('insert into orders select * from orders where cents = 500')
    .catch((error) => error);
  expect(findLeaks(unguarded, secrets)).toEqual([{ secret: 0, encoding: 'plain' }]);
});

test('both processes gave one customer the same token, in logs and spans', () => {
  const placed = records().filter(({ msg }) => msg === 'order placed');
  expect(placed.map(({ service, customer }) => [service, customer]).sort()).toEqual(
    [
      ['shop-1', jane],
      ['shop-2', jane],
      ['shop-2', zoe],
    ].sort(),
  );
  expect(placed.find(({ service }) => service === 'shop-1').order).toMatchObject({
    email: jane,
    name: '********',
    card: '************5100',
  });

  const spans = records().filter(({ attributes }) => attributes?.['user.email'] === jane);
  expect(spans.map(({ resource }) => resource['service.name']).sort()).toEqual([
    'shop-1',
    'shop-2',
    'shop-2',
  ]);
});

test('the unique-key violation is still recognisable', () => {
  expect(records().find(({ err }) => err)).toMatchObject({
    msg: `order by ${jane} was placed before`,
    err: { code: '23505', errorName: 'DatabaseError' },
  });
  expect(records().find(({ events }) => events?.length).events[0].attributes).toMatchObject({
    'exception.type': '23505',
  });
});

test('pg refuses a container or a marked record as a parameter, and nothing is written', async () => {
  class Note {
    text = 'a';
  }
  redacted({ classes: { text: Shop.CustomerContent } })(Note);
  for (const parameter of [new Email(JANE.email), [new Email(JANE.email)], new Note()]) {
    await expect(
      database.query("insert into orders values (gen_random_uuid(), $1, '', '', '', 1)", [
        parameter,
      ]),
    ).rejects.toThrow('declassify');
  }
  expect((await database.query('select * from orders')).rowCount).toBe(3);
});
