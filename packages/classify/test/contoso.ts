import { Classified, classified, Declassifiable, taxonomy } from '../src/index.js';

export const Contoso = taxonomy('contoso', [
  'CustomerIdentifier',
  'CustomerContent',
  'Payment',
  'Public',
]);

@classified(Contoso.CustomerIdentifier)
export class Email extends Declassifiable<string, 'Email'> {}

@classified(Contoso.CustomerContent)
export class Name extends Declassifiable<string, 'Name'> {}

@classified(Contoso.Payment, { allowLabel: true, preview: (n: string) => `…${n.slice(-4)}` })
export class CreditCard extends Classified<string, 'CreditCard'> {}

export class ApiKey extends Classified<string> {}

export const SECRET = 'kq7Zx9-Vw3mPt';
export const IDENTIFIER = '<CLASSIFIED:contoso/customer_identifier>';

/** What `job` throws. */
export function thrownBy(job: () => unknown) {
  try {
    job();
  } catch (error) {
    return error as Error & Record<string, unknown>;
  }
  throw new Error('Nothing was thrown.');
}

/** The process warnings given while `job` runs. */
export async function warningsOf(job: () => unknown) {
  const messages: string[] = [];
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning) => messages.push(warning.message));
  try {
    await job();
    await new Promise(setImmediate);
  } finally {
    process.removeAllListeners('warning');
    for (const printer of printers) process.on('warning', printer);
  }
  return messages;
}
