import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JANE, visitShop } from './client.js';
import { startCluster } from './cluster.js';
import { spansIn } from './otlp.js';
import { audit, linesOf } from './review.js';

const key = process.env.LOG_KEY ?? randomBytes(32).toString('base64');
if (process.env.LOG_KEY === undefined)
  console.error('LOG_KEY is not set, so this run made a key of its own.\n');

const lines: string[] = [];
const spans: string[] = [];
const cluster = await startCluster(
  (line) => lines.push(line),
  (body) => spans.push(...spansIn(body).map((span) => JSON.stringify(span))),
  key,
);
try {
  console.log(`The requests were answered ${(await visitShop(cluster.url)).join(', ')}.`);
} finally {
  await cluster.stop();
}

const file = join(import.meta.dirname, 'shop.log');
writeFileSync(file, `${[...lines, ...spans].join('\n')}\n`);
console.log(`Every line and span is in ${file}.\n\nOne customer, across both logs:\n`);
for (const line of linesOf(JANE.email, lines, key)) {
  const { service, msg, customer, mail, req } = JSON.parse(line);
  console.log(
    `  ${service.padEnd(8)}  ${msg}  ${customer ?? mail?.to ?? req?.url ?? ''}`.trimEnd(),
  );
}
console.log(`\nThe audit of both services:\n\n${audit()}`);
