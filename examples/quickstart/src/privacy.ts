import {
  classified,
  dataClass,
  Declassifiable,
  recommended,
  type RedactionEngine,
  SimpleRedactor,
  taxonomy,
  Xxh3Redactor,
} from 'blackbar';

@taxonomy('contoso')
export class Contoso {
  static readonly CustomerIdentifier = dataClass({ description: 'Reaches one person' });
  static readonly CustomerName = dataClass({ description: 'Names a person' });
  static readonly CustomerContent = dataClass({ description: 'What a person wrote' });
}

@classified(Contoso.CustomerIdentifier)
export class Email extends Declassifiable<string, 'Email'> {}

@classified(Contoso.CustomerName)
export class Name extends Declassifiable<string, 'Name'> {}

@classified(Contoso.CustomerContent)
export class Note extends Declassifiable<string, 'Note'> {}

/** XXH3 is fast and not cryptographic. Use `HmacRedactor` for logs that leave the team. */
export function buildEngine(secret: Uint8Array): RedactionEngine {
  const hash = new Xxh3Redactor({ secret, normalize: (text) => text.trim().toLowerCase() });
  // An address that is found in text gets our class, and so the token of a typed one.
  return recommended({ key: secret, classes: { Email: Contoso.CustomerIdentifier } })
    .addTaxonomy(Contoso, {
      CustomerIdentifier: hash,
      CustomerName: new SimpleRedactor(),
      CustomerContent: new SimpleRedactor({ mode: 'erase' }),
    })
    .build();
}
