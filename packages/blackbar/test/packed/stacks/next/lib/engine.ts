import type { RedactionEngine } from 'blackbar';
import { loadPolicy } from 'blackbar/node';

const shared = globalThis as { logEngine?: RedactionEngine };

export const engine = () => (shared.logEngine ??= loadPolicy('policy.json'));
