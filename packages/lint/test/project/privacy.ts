import {
  Classified,
  classified,
  dataClass,
  Declassifiable,
  loggedAs,
  notLogged,
  redacted,
  RedactionEngine,
  redactedView,
  taxonomy,
  unredacted,
} from 'blackbar';

export { classified as mark, declassify as reveal } from 'blackbar';

@taxonomy('contoso')
export class Contoso {
  static readonly Identifier = dataClass();
}

@classified(Contoso.Identifier)
export class Email extends Declassifiable<string, 'Email'> {}
export class Key extends Classified<string, 'Key'> {}

export class Order {
  id = 1;
  @classified(Contoso.Identifier) email = '';
  @classified(Contoso.Identifier) isMinor = false;
  contact = new Email('');
}

@redacted()
export class Customer {
  email = new Email('');
  others: Email[] = [];
  @unredacted plan = 'pro';
  notes = '';
  describe() {
    return this.plan;
  }
}

@redacted({ hide: ['password'] })
export class Config {
  host = '';
  password = '';
}

@redacted()
export class Service {
  calls = 0;
  token = '';
  [redactedView]() {
    return { calls: this.calls, hasToken: this.token !== '' };
  }
}

export class User {
  id = 1;
  @loggedAs(Contoso.Identifier) email = '';
  @notLogged hash = '';
}

/** Marked in marks.ts. */
export class Legacy {
  phone = '';
  city = '';
  plan = '';
}

export const engine = RedactionEngine.builder().build();
