import { engineFromPolicy } from '@blackbar/policy';
import { expect, test } from 'vitest';
import { loggedAs, notLogged, redacted, unredacted } from '../../classify/src/index.js';
import { Contoso, Name } from '../../classify/test/contoso.js';
import { RedactionEngine, safe } from './index.js';

const spell = (name) => ({ redactText: (text) => `${name}(${text})` });
const builder = () =>
  RedactionEngine.builder()
    .addClassRedactor(Contoso.CustomerIdentifier, spell('id'))
    .addClassRedactor(Contoso.CustomerContent, spell('content'));

class Person {
  @loggedAs(Contoso.CustomerIdentifier) name = 'Ann';
  @loggedAs(Contoso.CustomerIdentifier) homeAddress = { city: 'Oslo', floor: 2 };
}
class User extends Person {
  @notLogged passwordHash = 'hash';
  @unredacted plan = 'pro';
}

// No instance has been made yet, so the standard decorators have not met their classes.
const engine = builder().classifyFieldsOf(User).build();

test('a plain copy is shown as its record is', () => {
  const shown = { name: 'id(Ann)', homeAddress: 'id({"city":"Oslo","floor":2})', plan: 'pro' };
  const copy = {
    name: 'Ann',
    homeAddress: { city: 'Oslo', floor: 2 },
    passwordHash: 'hash',
    plan: 'pro',
  };
  expect(engine.redact({ rows: [copy] })).toStrictEqual({ rows: [shown] });
  expect(engine.redact(new User())).toStrictEqual(shown);
});

test('a name matches whole, in any spelling', () => {
  const other = { fileName: 'a', host_name: 'b', address: 'c' };
  expect(
    engine.redact({ ...other, home_address: 'd', 'user.name': 'e', PASSWORD_HASH: { a: 1 } }),
  ).toStrictEqual({ ...other, home_address: 'id(d)', 'user.name': 'id(e)' });
  expect(engine.redact(new TypeError('bad')).name).toBe('TypeError');
});

test('containers, paths, exemptions and safe values come first', () => {
  const own = builder()
    .classifyFieldsOf(User)
    .classifyPath('a.name', Contoso.CustomerContent)
    .exemptPath('b')
    .build();
  const record = {
    a: { name: 1 },
    b: { name: 2 },
    c: { name: new Name('3') },
    d: safe({ name: 4 }),
    e: { name: safe(5) },
  };
  expect(own.redact(record)).toEqual({
    a: { name: 'content(1)' },
    b: { name: 2 },
    c: { name: 'content(3)' },
    d: { name: 4 },
    e: { name: 5 },
  });
});

test('with searchText, it reaches a body that is still text', () => {
  const own = builder().classifyFieldsOf(User).searchText().build();
  expect(own.redact('{"name":"Ann","passwordHash":"x1","fileName":"a"}')).toBe(
    '{"name":"id(Ann)","passwordHash":"","fileName":"a"}',
  );
});

test('hidden beats a class, and a class that is shown takes no name from a key rule', () => {
  class Shop {
    @loggedAs(Contoso.CustomerContent) passwordHash = '';
    @loggedAs(Contoso.Public) email = '';
  }
  const own = builder()
    .suppressRedaction(Contoso.Public)
    .classifyKey('email', Contoso.CustomerIdentifier)
    .classifyFieldsOf(User, Shop)
    .build();
  expect(own.redact({ passwordHash: 'a', email: 'b' })).toStrictEqual({ email: 'id(b)' });
});

test('it binds the marks, for records that are made with no constructor', () => {
  class Entity {
    @loggedAs(Contoso.CustomerIdentifier) email = '';
  }
  builder().classifyFieldsOf(Entity);
  const entity = Object.assign(Object.create(Entity.prototype), { email: 'a' });
  expect(builder().build().redact(entity)).toEqual({ email: 'id(a)' });
});

test("a policy's engine takes the classes as an option", () => {
  const policy = { version: 1, fallback: { redactor: 'insert', text: 'gone' } };
  const own = engineFromPolicy(policy, () => undefined, { fieldsOf: [User] });
  expect(own.redact({ name: 'Ann', passwordHash: 'a' })).toStrictEqual({ name: 'gone' });
  expect(() => engineFromPolicy(policy, () => undefined, { fields: [User] })).toThrow('fieldsOf');
});

test('it never passes in silence', () => {
  class Plain {}
  class Closed {}
  redacted()(Closed);
  expect(() => builder().classifyFieldsOf(User, Plain)).toThrow('no marked field in Plain');
  expect(() => builder().classifyFieldsOf(Closed)).toThrow('no marked field in Closed');
  for (const wrong of [[], [new User()], [[User]]])
    expect(() => builder().classifyFieldsOf(...wrong)).toThrow('needs classes');

  // As a compiler with no `context.metadata` applies a decorator.
  let initializer;
  notLogged(undefined, { kind: 'field', name: 'pin', addInitializer: (fn) => (initializer = fn) });
  class Card extends User {
    constructor() {
      super();
      initializer.call(this);
    }
  }
  expect(() => builder().classifyFieldsOf(Card)).toThrow(/`pin`.*Make one instance/);
  new Card();
  expect(builder().classifyFieldsOf(Card).build().redact({ pin: 1 })).toStrictEqual({});
});
