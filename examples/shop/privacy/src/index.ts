import { Classified, classified, dataClass, Declassifiable, Standard, taxonomy } from 'blackbar';

@taxonomy('shop')
export class Shop {
  static readonly CustomerIdentifier = dataClass({ description: 'Reaches one customer' });
  static readonly CustomerContent = dataClass({
    description: 'Names a customer or says where they live',
  });
  static readonly Payment = dataClass({ description: 'Pays for an order' });
}

@classified(Shop.CustomerIdentifier, { normalizeAs: Standard.Email })
export class Email extends Declassifiable<string, 'Email'> {}

@classified(Shop.CustomerContent)
export class Name extends Declassifiable<string, 'Name'> {}

@classified(Shop.CustomerContent)
export class Address extends Declassifiable<string, 'Address'> {}

/** Not `Declassifiable`: a card can be used, but never taken out. */
@classified(Shop.Payment)
export class Card extends Classified<string, 'Card'> {}
