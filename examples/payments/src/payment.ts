import { Classified, classified, dataClass, taxonomy } from 'blackbar';
import { createToken, GatewayError } from './gateway.js';

@taxonomy('contoso')
class Contoso {
  static readonly Payment = dataClass({ description: 'Can be used to charge a customer' });
}

function isCardNumber(number: string): boolean {
  if (!/^\d{12,19}$/.test(number)) return false;
  // The Luhn check: every second digit from the right counts double.
  const weighted = [...number].reverse().map((digit, at) => Number(digit) * (1 + (at % 2)));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

@classified(Contoso.Payment, {
  wrap: false,
  // A preview of a short typing mistake would show all of it.
  preview: (number: string) =>
    isCardNumber(number)
      ? number[0] + '*'.repeat(number.length - 5) + number.slice(-4)
      : 'not a card number',
  errorRedactor: (error: unknown) =>
    new Error(
      error instanceof GatewayError
        ? `The gateway refused the card, with status ${error.status}.`
        : 'The gateway could not be reached.',
    ),
})
export class CreditCard extends Classified<string, 'CreditCard'> {
  get isValid(): boolean {
    return this.exec(isCardNumber);
  }
}

@classified(Contoso.Payment, {
  wrap: false,
  allowLabel: true,
  preview: (token: string) => `tok_…${token.slice(-4)}`,
})
export class PaymentToken extends Classified<string, 'PaymentToken'> {}

/** The number goes to the gateway and the token comes back, and neither is ever in a variable. */
export function tokenize(card: CreditCard): Promise<PaymentToken> {
  return card.exec(createToken, { into: PaymentToken, label: 'single use' });
}
