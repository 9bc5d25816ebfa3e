import { randomBytes } from 'node:crypto';
import { RedactionEngine } from 'blackbar';
import { hardenProcess, takeEnv } from 'blackbar/node';
import { startIssuer } from './issuer.js';
import { ClientSecret, TokenManager } from './token-manager.js';

const engine = RedactionEngine.builder().build();
for (const [name, { holds, fix }] of Object.entries(hardenProcess({ engine }))) {
  if (!holds) console.log(`Not protected: ${name}. ${fix}`);
}

// So that the example runs with no set-up. A real service is started with its secret.
process.env.CLIENT_SECRET ??= `cs_${randomBytes(16).toString('hex')}`;
const secret = takeEnv('CLIENT_SECRET', { into: ClientSecret });

const service = new TokenManager(await startIssuer(2), secret);

await service.refresh();
console.log('Started:', service);

await service.refresh();
console.log('Status:', engine.stringify(service));

// The issuer refuses this one, and nothing catches the error.
await service.refresh();
