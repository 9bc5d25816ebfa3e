import { expect, test } from 'vitest';
import { ApiKey, Contoso, Email, Name, SECRET } from '../../test/contoso.js';
import { classified, redacted, redactedView, TEXT_USE } from '../index.js';

const echo = { redactText: (text) => text };
const passing = { ...echo, redacts: () => false };
const textOf = (value, redactor = echo) => new Email(value).toRedactedString(redactor);
const CONTENT = '<CLASSIFIED:contoso/customer_content>';
const HIDDEN = '<CLASSIFIED:blackbar/secret>';

@redacted({ show: ['id'] })
class User {
  id = 7;
  @classified(Contoso.CustomerIdentifier) email = 'a@b';
  @classified(Contoso.CustomerContent) name = SECRET;
  key = new ApiKey(SECRET);
  hash = SECRET;
}

test("a user's redactor gets placeholders for the containers of other classes", () => {
  const value = [
    new Email(['a@b', new Name(SECRET)]),
    new Map([[new ApiKey(SECRET), { toJSON: () => [new Name(SECRET)] }]]),
  ];
  expect(JSON.parse(textOf(value))).toEqual([['a@b', CONTENT], [[HIDDEN, [CONTENT]]]]);
  expect(textOf(new Name(SECRET))).toBe(CONTENT);
});

test('and for marked fields of other classes, and for hidden ones if it is known to show text', () => {
  const shown = { id: 7, email: 'a@b', name: CONTENT, key: HIDDEN };
  expect(JSON.parse(textOf([new User()]))).toEqual([{ ...shown, hash: SECRET }]);
  expect(JSON.parse(textOf([new User()], passing))).toEqual([{ ...shown, hash: HIDDEN }]);
});

test("what a class's own toJSON or view leaves out stays out", () => {
  class Account {
    @classified(Contoso.CustomerIdentifier) email = 'a@b';
    hash = SECRET;
    toJSON() {
      return { email: this.email };
    }
  }
  expect(JSON.parse(textOf(new Account(), passing))).toEqual({ email: 'a@b', hash: HIDDEN });
  expect(textOf({ hash: SECRET, [redactedView]: () => ({ id: 7 }) }, passing)).toBe('{"id":7}');
});

test('a redactor that hides its text gets all of it, so tokens stay', () => {
  const text = textOf(new User(), { ...echo, [TEXT_USE]: () => 'hides' });
  expect(JSON.parse(text)).toEqual({
    id: 7,
    email: 'a@b',
    name: SECRET,
    key: SECRET,
    hash: SECRET,
  });
});
