import {
  Classified,
  classified,
  dataClass,
  Declassifiable,
  HmacRedactor,
  MaskRedactor,
  recommended,
  type RedactionEngine,
  SimpleRedactor,
  taxonomy,
} from 'blackbar';

@taxonomy('shop')
export class Shop {
  static readonly CustomerIdentifier = dataClass({ description: 'Reaches one customer' });
  static readonly CustomerContent = dataClass({
    description: 'Names a customer or says where they live',
  });
  static readonly Payment = dataClass({ description: 'Pays for an order' });
}

@classified(Shop.CustomerIdentifier)
export class Email extends Declassifiable<string, 'Email'> {}

@classified(Shop.CustomerContent)
export class Name extends Declassifiable<string, 'Name'> {}

@classified(Shop.CustomerContent)
export class Address extends Declassifiable<string, 'Address'> {}

/** Not `Declassifiable`: a card can be used, but never taken out. */
@classified(Shop.Payment)
export class Card extends Classified<string, 'Card'> {}

/** With no decorator its class is `blackbar/secret`, which is always erased. */
export class LogKey extends Classified<string, 'LogKey'> {}

export function buildEngine(key: Uint8Array): RedactionEngine {
  // What is found unwrapped gets the shop's class, and so the same result as the typed value.
  const classes = {
    Email: Shop.CustomerIdentifier,
    PersonName: Shop.CustomerContent,
    Location: Shop.CustomerContent,
    PaymentCard: Shop.Payment,
  };
  return recommended({ key, classes })
    .addTaxonomy(Shop, {
      CustomerIdentifier: new HmacRedactor({ key, normalize: (text) => text.toLowerCase() }),
      CustomerContent: new SimpleRedactor({ length: 8 }),
      Payment: new MaskRedactor({ keepLast: 4 }),
    })
    .build();
}
