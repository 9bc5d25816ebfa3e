import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Contoso, IDENTIFIER, SECRET, thrownBy } from '../test/contoso.js';
import { Classified, classified, Declassifiable, declassify } from './index.js';

@classified(Contoso.CustomerIdentifier, { implicit: 'throw' })
class Email extends Declassifiable<string> {}

const email = new Email(SECRET);

test.each([
  () => `session:${email}`,
  () => 'session:' + email,
  () => Number(email),
  () => email.toString(),
  () => [email].join(),
  () => JSON.stringify({ email }),
  () => new URLSearchParams({ email }),
])("with implicit: 'throw', this names the type and the fix: %s", (convert) => {
  const { message } = thrownBy(convert);
  expect(message).toMatch(/^Email cannot become text or JSON.*declassify\(\)/);
  expect(message).not.toContain(SECRET);
});

test('the console, equality and declassify work as before', () => {
  expect(inspect({ email })).toBe(`{ email: ${IDENTIFIER} }`);
  expect(email.equals(new Email(SECRET))).toBe(true);
  expect(declassify({ email }, { as: 'json' })).toEqual({ email: SECRET });
});

test('a subclass inherits it, unless it asks for the placeholder', () => {
  @classified(Contoso.Payment)
  class Billing extends Email {}
  @classified(Contoso.CustomerIdentifier, { implicit: 'placeholder' })
  class Lenient extends Email {}
  expect(() => `${new Billing(SECRET)}`).toThrow('Billing cannot become text');
  expect(`${new Lenient(SECRET)}`).toBe(IDENTIFIER);
});

test('a type with no declassify is told of exec, and another value is refused', () => {
  class Key extends Classified<string> {}
  expect(() => classified(Contoso.Payment, { implicit: 'error' })(Key)).toThrow("to be 'throw'");
  classified(Contoso.Payment, { implicit: 'throw' })(Key);
  expect(() => `${new Key(SECRET)}`).toThrow('inside its exec()');
});
