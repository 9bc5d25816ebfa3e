import { expectTypeOf, test } from 'vitest';
import {
  Classified,
  classified,
  dataClass,
  Declassifiable,
  declassify,
  exec,
  holds,
  isClassified,
  redacted,
  RedactionEngine,
  SecretBytes,
  Sensitive,
  sensitiveArgs,
  SimpleRedactor,
  taxonomy,
} from './index.js';

enum Kind {
  Card,
  Iban,
}
const Billing = taxonomy('billing', Kind);

@taxonomy('contoso')
class Contoso {
  static readonly Identifier = dataClass();
  static readonly Content = dataClass();
}

@classified(Contoso.Identifier)
class Email extends Declassifiable<string, 'Email'> {}
@classified(Contoso.Identifier)
class Name extends Declassifiable<string, 'Name'> {}
@classified(Billing.Card, { preview: (n) => n.slice(-4) })
class Card extends Classified<string, 'Card'> {}
class Anything extends Classified<unknown> {}

const email = new Email('a');
const erase = new SimpleRedactor({ mode: 'erase' });

test('a Name is not an Email, and a container is not a string', () => {
  expectTypeOf<Name>().not.toExtend<Email>();
  expectTypeOf<Email>().not.toExtend<string>();
  expectTypeOf<string>().not.toExtend<Email>();
  expectTypeOf<Sensitive<string>>().not.toExtend<Email>();
  expectTypeOf<Email>().toExtend<Classified<string>>();
  expectTypeOf<Email>().toExtend<Classified>();
  expectTypeOf<Card>().not.toHaveProperty('declassify');
  // @ts-expect-error the preview is for another type of value
  classified(Billing.Card, { preview: (n: number) => `${n}` })(Card);
});

test('addTaxonomy misses no member', () => {
  const builder = RedactionEngine.builder();
  builder
    .addTaxonomy(Billing, { Card: erase, Iban: erase })
    .addTaxonomy(Contoso, { Identifier: erase, Content: erase });
  // @ts-expect-error Iban is missing
  builder.addTaxonomy(Billing, { Card: erase });
  // @ts-expect-error Content is missing
  builder.addTaxonomy(Contoso, { Identifier: erase });
  // @ts-expect-error B is missing
  builder.addTaxonomy(taxonomy('t', ['A', 'B']), { A: erase });
});

test('show, hide and classes are checked as keys', () => {
  @redacted({ hide: ['password'] })
  class Config {
    password = '';
    @classified(Contoso.Content) host = '';
  }
  redacted({ show: ['host'], classes: { password: Contoso.Content } })(Config);
  // @ts-expect-error no such field
  redacted({ hide: ['pasword'] })(Config);
  // @ts-expect-error one of the two is no field
  redacted({ hide: ['password', 'hots'] })(Config);
  // @ts-expect-error no such field
  redacted({ show: ['host'], classes: { email: Contoso.Content } })(Config);
});

test('declassify is typed', () => {
  class Customer {
    email = email;
    tags = new Map<Name, Sensitive<number>[]>();
    at = new Date();
    nick?: Name;
    greet() {}
  }
  expectTypeOf(declassify(new Customer())).toEqualTypeOf<{
    email: string;
    tags: Map<string, number[]>;
    at: Date;
    nick?: string;
  }>();
});

test('guarded calls are exact, sync and async', () => {
  expectTypeOf(Email.from(() => 'a')).toEqualTypeOf<Email>();
  expectTypeOf(Email.from(async () => 'a')).toEqualTypeOf<Promise<Email>>();
  expectTypeOf(Email.from(() => JSON.parse(''))).toEqualTypeOf<Email>();
  expectTypeOf(email.map((text) => text.trim())).toEqualTypeOf<Email>();
  expectTypeOf(email.map(async (text) => text)).toEqualTypeOf<Promise<Email>>();
  expectTypeOf(new Anything(1).map(String)).toEqualTypeOf<Anything>();
  expectTypeOf(new Anything(1).map((value) => value)).toEqualTypeOf<Anything>();
  expectTypeOf(Billing.Card.classify('a').map((text) => text.length)).toEqualTypeOf<
    Sensitive<number>
  >();
  expectTypeOf(Billing.Card.classify('a').map(async (text) => [text])).toEqualTypeOf<
    Promise<Sensitive<string[]>>
  >();
  expectTypeOf(email.exec((text) => text.length)).toEqualTypeOf<number>();
  expectTypeOf(email.exec(async (text) => text.length)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(email.exec((text) => text, { into: Card })).toEqualTypeOf<Card>();
  expectTypeOf(exec(async () => 'a', { into: Card, label: 'a' })).toEqualTypeOf<Promise<Card>>();
  expectTypeOf(exec(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(SecretBytes.from(() => new Uint8Array())).toEqualTypeOf<SecretBytes>();
  expectTypeOf(sensitiveArgs(0)((pin: string) => pin.length)).toEqualTypeOf<
    (pin: string) => number
  >();
  expectTypeOf<SecretBytes>().toExtend<Disposable>();
  // @ts-expect-error an Email holds a string
  Email.from(() => 1);
  // @ts-expect-error an Email holds a string
  email.map((text) => text.length);
  // @ts-expect-error a Card holds a string
  email.exec((text) => text.length, { into: Card });
  // @ts-expect-error a Card holds a string
  exec(async () => 1, { into: Card });
});

test('guards narrow', () => {
  const value: unknown = email;
  if (isClassified(value, Card)) expectTypeOf(value).toEqualTypeOf<Card>();
  const anything = new Anything('a');
  if (holds(anything, 'string'))
    anything.exec((text) => expectTypeOf(text).toEqualTypeOf<string>());
  const either = Billing.Card.classify<string | number>(1);
  if (holds(either, 'integer')) expectTypeOf(either.declassify()).toEqualTypeOf<number>();
  else expectTypeOf(either.declassify()).toEqualTypeOf<string | number>();
});
