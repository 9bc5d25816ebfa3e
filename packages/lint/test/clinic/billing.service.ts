import { Injectable, Logger } from '@nestjs/common';
import { trace } from '@opentelemetry/api';
import * as Sentry from '@sentry/node';
import { lastFour } from './helpers.js';
import { ApiKey, CardNumber, Patient } from './model.js';

@Injectable()
export class BillingService {
  private readonly logger = new Logger(BillingService.name);

  constructor(private readonly key: ApiKey) {}

  async charge(patient: Patient, card: CardNumber, cents: number): Promise<void> {
    const body = { card: card.declassify(), cents };
    // Leak: a debugging line that was left in
    console.log('charging', body);
    // Leak: a span's attribute
    trace.getActiveSpan()?.setAttribute('patient.email', patient.email);
    const url = this.urlOf('charges');
    try {
      await fetch(url, { method: 'POST', body: JSON.stringify(body) });
      // Fine: the last four digits, and the amount
      this.logger.log(`charged ${body.cents} to ${lastFour(body.card)}`);
    } catch (error) {
      // Leak: a URL that holds the key
      this.logger.error(`POST ${url} failed`, (error as Error).stack);
      // Leak: Sentry's user
      Sentry.setUser({ id: patient.id, email: patient.email });
      // Fine: the container
      this.logger.error({ message: 'charge failed', card });
    }
  }

  private urlOf(path: string): string {
    return `http://localhost/${path}?key=${this.key.declassify()}`;
  }
}
