import { visitShop } from './client.js';
import { startCluster } from './cluster.js';
import { spansIn } from './otlp.js';

if (process.env.LOG_KEY === undefined)
  console.error('LOG_KEY is not set, so this run made a key of its own.\n');

function printSpans(body: string): void {
  for (const span of spansIn(body)) console.log(JSON.stringify(span));
}

const cluster = await startCluster(console.log, printSpans, process.env.LOG_KEY);
let statuses: number[];
try {
  statuses = await visitShop(cluster.urls);
} finally {
  await cluster.stop();
}
console.error(
  `\nAbove are the logs and spans of both processes. The requests were answered ${statuses.join(', ')}.`,
);
