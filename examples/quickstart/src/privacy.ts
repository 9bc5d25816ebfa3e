import {
  classified,
  dataClass,
  Declassifiable,
  RedactionEngine,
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
  return RedactionEngine.builder()
    .addTaxonomy(Contoso, {
      CustomerIdentifier: new Xxh3Redactor({
        secret,
        normalize: (text) => text.trim().toLowerCase(),
      }),
      CustomerName: new SimpleRedactor(),
      CustomerContent: new SimpleRedactor({ mode: 'erase' }),
    })
    .build();
}
