import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { redacted } from 'blackbar';
import { findLeaks } from 'blackbar/testing';
import pg from 'pg';
import { beforeAll, expect, test } from 'vitest';
import { BROWSER, JANE, visitShop, WISHES, ZOE } from '../../../examples/shop/src/client.js';
import { startCluster } from '../../../examples/shop/src/cluster.js';
import { spansIn } from '../../../examples/shop/src/otlp.js';
import { audit, linesOf } from '../../../examples/shop/src/review.js';
import { Email, Shop } from '../../../examples/shop/privacy/src/index.js';
import { failureOf, key, token } from './loggers.js';

const jane = token(JANE.email);
const secrets = [JANE, ZOE, BROWSER]
  .flatMap(Object.values)
  .concat('Jane@Example.com', 'JANE@EXAMPLE.COM', WISHES, [key]);

const lines = [];
const bodies = [];
let records, spans, statuses, rows, duplicate, refusals;

class Note {
  text = 'a';
}
redacted({ classes: { text: Shop.CustomerContent } })(Note);

// The processes send their last spans as they stop, so the database is read first.
beforeAll(async () => {
  const build = ['node_modules/typescript/bin/tsc', '--build', 'examples/shop'];
  execFileSync(process.execPath, build, {
    cwd: join(import.meta.dirname, '../../..'),
    stdio: 'inherit',
  });
  const cluster = await startCluster(
    (line) => lines.push(line),
    (body) => bodies.push(body),
    key.toString('base64'),
  );
  const database = new pg.Client(cluster.databaseUrl);
  try {
    statuses = await visitShop(cluster.url);
    await database.connect();
    duplicate = await failureOf(database.query('insert into orders select * from orders'));
    refusals = [];
    const insert = "insert into orders values (gen_random_uuid(), $1, '', '', '', 1)";
    for (const parameter of [new Email(JANE.email), [new Email(JANE.email)], new Note()])
      refusals.push(await failureOf(database.query(insert, [parameter])));
    ({ rows } = await database.query('select email, name, address, card_ending from orders'));
  } finally {
    await database.end();
    await cluster.stop();
  }
  records = lines.map((line) => JSON.parse(line));
  spans = bodies.flatMap(spansIn);
});

const record = (start) => records.find(({ msg }) => msg.startsWith(start));
const requests = () => spans.filter((span) => 'client.address' in span);

test('the database holds the true values', () => {
  expect(statuses).toEqual([201, 201, 200, 409, 500, 400, 404]);
  const { card, ...rest } = JANE;
  expect(rows).toEqual(Array(2).fill({ ...rest, card_ending: card.slice(-4) }));
});

test("no byte of the log or the collector holds any, although the database's error does", () => {
  expect(findLeaks([lines, bodies], secrets)).toEqual([]);
  expect(findLeaks(duplicate, secrets)).toEqual([{ secret: 0, encoding: 'plain' }]);
});

test('routes and statuses are there, and each line has the trace id of its request', () => {
  const summary = (span) => `${span['http.route']} ${span['http.response.status_code']}`;
  expect(requests().map(summary).sort()).toEqual([
    '/customers/:email/orders 200',
    '/orders 201',
    '/orders 201',
    '/orders 400',
    '/orders 409',
    '/orders 500',
    'undefined 404',
  ]);
  const completed = records.filter(({ msg }) => msg === 'request completed');
  expect(completed.map(({ trace_id, res }) => [trace_id, res.statusCode]).sort()).toEqual(
    requests()
      .map((span) => [span.traceId, span['http.response.status_code']])
      .sort(),
  );
});

test('so is the reason for each error, in the log and in the spans', () => {
  const unique = 'duplicate key value violates unique constraint "orders_email_reference_key"';
  const noVan = 'The courier answered 503: no van goes to ********';
  expect(record('order by').err).toMatchObject({
    code: '23505',
    message: unique,
    detail: expect.stringContaining(`Key (email, reference)=(${jane}, `),
  });
  expect(record('The courier').err.message).toBe(noVan);
  expect(record('order refused').issues).toMatchObject([{ path: ['card'] }]);
  expect(spans.map(({ error }) => error)).toEqual(expect.arrayContaining([unique, noVan]));
});

test('one customer has one token, typed or found, in both services', () => {
  const placed = records.filter(({ msg }) => msg === 'order placed');
  const order = { email: jane, name: '********', card: '************5100' };
  expect(placed).toMatchObject(Array(2).fill({ service: 'orders', customer: jane, order }));
  const receipt = [{ mail: { to: jane } }, { msg: `250 accepted for ${jane}` }];
  expect(records.filter(({ service }) => service === 'receipts')).toMatchObject([
    ...receipt,
    ...receipt,
  ]);
  expect(record('Route').msg).toBe(`Route GET:/invoices/${jane} not found`);
  expect(records.map(({ req }) => req).filter(Boolean)).toContainEqual(
    expect.objectContaining({
      url: `/customers/${jane}/orders?phone=${token(BROWSER.phone)}`,
      remoteAddress: token(BROWSER.ip),
    }),
  );

  expect(spans.filter((span) => span['user.email'] === jane)).toHaveLength(3);
  expect(spans.map((span) => span['db.postgresql.values'])).toContainEqual([jane]);
  expect(requests().find(({ span }) => span.startsWith('GET /customers'))).toMatchObject({
    'url.path': `/customers/${jane}/orders`,
    'http.request.header.referer': [`https://shop.example/cart?email=${jane}`],
    'http.request.header.cookie': ['sid=[credential]'],
  });
  // The collector gets each line too.
  const customer = JSON.stringify({ key: 'customer', value: { stringValue: jane } });
  expect(bodies.join('').split(customer)).toHaveLength(4);
});

test("each service's own path adds to the company's policy", () => {
  expect(record('order placed').order.wishes).toBe('********');
  expect(record('receipt queued').mail.salutation).toBe('********');
});

test("the company's policy finds one customer's lines in both logs", () => {
  const found = linesOf('JANE@example.com', lines, key.toString('base64'));
  expect(found).toEqual(lines.filter((line) => line.includes(jane)));
  expect(new Set(found.map((line) => JSON.parse(line).service))).toEqual(
    new Set(['orders', 'receipts']),
  );
});

test('one audit covers both services, and each class has a rule', () => {
  const { classes, fields, exits, warnings, problems } = JSON.parse(audit('json'));
  expect(classes.map(({ dataClass }) => dataClass)).toEqual([
    'shop/customer_identifier',
    'shop/customer_content',
    'shop/payment',
  ]);
  const dataClass = 'shop/customer_identifier';
  expect(exits).toContainEqual(expect.objectContaining({ file: 'orders/src/store.ts', dataClass }));
  expect(fields).toContainEqual(
    expect.objectContaining({ file: 'receipts/src/server.ts', dataClass }),
  );
  expect([warnings, problems]).toEqual([[], []]);
});

test('pg refuses a container or a marked record as a parameter', () => {
  expect(refusals.map(({ message }) => message)).toEqual(
    Array(3).fill(expect.stringContaining('declassify')),
  );
});
