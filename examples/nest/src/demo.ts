// Starts the API with a throwaway key, and signs one customer up twice.
import { randomBytes } from 'node:crypto';

process.env.LOG_KEY ??= randomBytes(32).toString('base64');
const { app } = await import('./main.js');

const body = JSON.stringify({
  email: 'jane@example.com',
  fullName: 'Jane Doe',
  deliveryNote: 'Key under the blue pot',
  plan: 'pro',
});
const headers = { 'content-type': 'application/json' };
for (let attempt = 0; attempt < 2; attempt++)
  await fetch(`${await app.getUrl()}/users`, { method: 'POST', headers, body });
await app.close();
