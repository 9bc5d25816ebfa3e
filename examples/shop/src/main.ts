import { placeOrders } from './client.js';
import { startCluster } from './cluster.js';

if (process.env.LOG_KEY === undefined)
  console.error('LOG_KEY is not set, so this run made a key of its own.\n');

const cluster = await startCluster(console.log, process.env.LOG_KEY);
let statuses: number[];
try {
  statuses = await placeOrders(cluster.urls);
} finally {
  await cluster.stop();
}
console.error(
  `\nAbove are the logs and spans of both processes. The orders were answered ${statuses.join(', ')}.`,
);
