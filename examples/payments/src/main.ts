import { promptSensitive } from 'blackbar/node';
import { CreditCard, tokenize } from './payment.js';

async function pay(): Promise<void> {
  const typed = await promptSensitive('Card number (try 5105 1051 0510 5100): ', {
    into: CreditCard,
  });
  const card = typed.map((text) => text.replace(/[\s-]/g, ''));
  if (!card.isValid) throw new Error('That is not a card number. Check the digits and try again.');
  console.log(`Card:  ${card.preview}`);

  const token = await tokenize(card);
  console.log(`Token: ${token.preview}`);
  console.log('Logged by accident:', token, JSON.stringify({ card }));
}

// Safe to print: whatever was thrown while the number was open has been replaced.
pay().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
