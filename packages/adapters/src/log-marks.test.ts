import { classified, Declassifiable, loggedAs, notLogged } from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { builder, Contoso, engine, RAW, TOKEN } from '../test/fixtures.js';
import { routesOf } from '../test/routes.js';

class User {
  @loggedAs(Contoso.CustomerIdentifier) email = RAW;
  @notLogged passwordHash = 'hunter2';
  plan = 'pro';
}

@classified(Contoso.CustomerIdentifier, { implicit: 'throw' })
class Email extends Declassifiable<string> {}

const byName = builder().classifyFieldsOf(User).build();

describe.each([
  ['a record', engine, () => new User()],
  ['a subclass', engine, () => new (class extends User {})()],
  ['a spread, by the names of its fields', byName, () => ({ ...new User() })],
  ['a row', byName, () => ({ EMAIL: RAW, password_hash: 'hunter2', plan: 'pro' })],
  ['a container that refuses to become text', engine, () => ({ a: new Email(RAW), plan: 'pro' })],
])('%s', (_name, rules, make) => {
  test.each(Object.values(routesOf(rules)).flat())('through %s', (_route, log) => {
    const text = log(make());
    expect(text).toContain(TOKEN);
    expect(text).toContain('pro');
    expect(text).not.toMatch(/jane|hunter2|password/);
  });
});
