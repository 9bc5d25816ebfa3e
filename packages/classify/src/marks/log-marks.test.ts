import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Contoso, IDENTIFIER, SECRET } from '../../test/contoso.js';
import { canonicalText, classified, declassify, loggedAs, notLogged, redacted } from '../index.js';

const line = (value) => inspect(value, { breakLength: Infinity, depth: null });

class User {
  @loggedAs(Contoso.CustomerIdentifier) email = SECRET;
  @notLogged passwordHash = 'hash';
  plan = 'pro';
}

test('the console shows the marks, and JSON and clones do not', () => {
  const data = { email: SECRET, passwordHash: 'hash', plan: 'pro' };
  expect(line(new User())).toBe(`User { email: ${IDENTIFIER}, plan: 'pro' }`);
  expect(JSON.stringify(new User())).toBe(JSON.stringify(data));
  expect(structuredClone(new User())).toEqual(data);
  expect(declassify(new User())).toStrictEqual(data);
  expect(canonicalText(new User())).toBe(canonicalText(data));
  expect(Object.getOwnPropertyNames(User.prototype)).toEqual([
    'constructor',
    '$blackbarShareMarks',
  ]);
});

test('beside a mark that changes JSON, they still only change logs', () => {
  class Member extends User {
    @classified(Contoso.Payment) card = '5105';
    @loggedAs(Contoso.CustomerIdentifier) get alias() {
      return 'jd';
    }
  }
  const card = '<CLASSIFIED:contoso/payment>';
  expect(JSON.parse(JSON.stringify(new Member()))).toEqual({ ...new User(), card });
  expect(line(new Member())).toBe(
    `Member { email: ${IDENTIFIER}, plan: 'pro', card: ${card}, alias: ${IDENTIFIER} }`,
  );
  expect(canonicalText(new Member())).toBe(canonicalText({ ...new Member() }));
});

test('the field behind a getter gets its mark', () => {
  class Profile {
    _email = SECRET.toUpperCase();
    props = { phone: '12', age: 12, plan: 'pro' };
    store = new Map([['pin', 7]]);
    @loggedAs(Contoso.CustomerIdentifier) get email() {
      return this._email.toLowerCase();
    }
    @loggedAs(Contoso.CustomerIdentifier) get phone() {
      return this.props.phone;
    }
    @notLogged get pin() {
      return this.store.get('pin');
    }
  }
  const profile = new Profile();
  expect(line(profile).replaceAll(IDENTIFIER, 'ID')).toBe(
    "Profile { _email: ID, props: { phone: ID, age: 12, plan: 'pro' }, store: Map(0) {}, email: ID, phone: ID }",
  );
  expect(profile.props.phone).toBe('12');
});

test('a marked error keeps its message, stack and cause, less its marked values', () => {
  class PaymentError extends Error {
    @loggedAs(Contoso.CustomerIdentifier) email = SECRET;
  }
  const text = line(new PaymentError(`no card for ${SECRET}`, { cause: new RangeError('low') }));
  expect(text).toMatch(/^PaymentError: no card for <CLASSIFIED:.*>\n +at .*log-marks\.test/);
  expect(text).toContain(`email: ${IDENTIFIER}`);
  expect(text).toContain('[cause]: RangeError: low');
  expect(text).not.toContain(SECRET);
});

test.each([
  [loggedAs(Contoso.CustomerIdentifier), `Failure: ${IDENTIFIER}\n`],
  [notLogged, 'Failure\n'],
])("a mark on an error's message holds for its stack", (mark, header) => {
  class Failure extends Error {}
  mark(Failure.prototype, 'message');
  const text = line(new Failure('42'));
  expect(text.slice(0, header.length)).toBe(header);
  expect(text).toContain('log-marks.test');
});

test('a marked list or map keeps its items', () => {
  class Page extends Array {
    @notLogged cursor = SECRET;
  }
  class Table extends Map {
    @notLogged cursor = SECRET;
  }
  expect(line(Page.from([1, 2]))).toBe('Page(2) [ 1, 2 ]');
  expect(line(new Table([[1, 2]]))).toMatch(/^Table\(1\) (?:\[Map\] )?\{ 1 => 2 \}$/);
});

test('a toJSON that copies the records within it does not take their marks off', () => {
  class Team {
    @notLogged code = SECRET;
    members = [new User()];
    owner = new User();
    toJSON() {
      return { members: this.members.map((each) => ({ ...each })), owner: this.owner.email };
    }
  }
  expect(line(new Team())).toBe(
    `Team { members: [ { email: ${IDENTIFIER}, plan: 'pro' } ], owner: ${IDENTIFIER} }`,
  );
});

test('a toJSON may give a copy of its own class, or a text', () => {
  class Safe extends User {
    toJSON() {
      return Object.assign(new Safe(), { plan: 'masked' });
    }
  }
  class Short extends User {
    toJSON() {
      return `user ${this.email}`;
    }
  }
  expect(line(new Safe())).toBe(`Safe { email: ${IDENTIFIER}, plan: 'masked' }`);
  expect(line(new Short())).toBe(`Short { email: ${IDENTIFIER} }`);
});

test("each record's toJSON runs once, however deep they nest", () => {
  let calls = 0;
  class Link {
    constructor(public next) {}
    toJSON() {
      calls++;
      return { email: SECRET, next: this.next?.toJSON() };
    }
  }
  redacted({ hide: [], classes: { email: Contoso.CustomerIdentifier } })(Link);
  const chain = Array.from({ length: 40 }).reduce((next) => new Link(next), undefined);
  expect(JSON.stringify(chain).split(IDENTIFIER)).toHaveLength(41);
  expect(calls).toBe(40);
});

test('printing keeps no record that the program has let go, within one job', () => {
  class Row {
    @classified(Contoso.CustomerIdentifier) email = SECRET;
    bytes = { list: new Array(20_000).fill(0.5), toJSON: () => 0 };
  }
  gc();
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < 500; i++) JSON.stringify(new Row());
  gc();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(8_000_000);
});

test.each([
  [() => loggedAs('contoso/payment'), '@loggedAs needs a data class'],
  [() => loggedAs(Contoso.Payment)(User), '@loggedAs goes on a public instance field'],
  [() => notLogged(), '@notLogged goes on a public instance field'],
  [() => notLogged(User, 'email'), 'Class.prototype'],
])('a set-up mistake is refused: %s', (mistake, message) => {
  expect(mistake).toThrow(message);
});

test('a message that quotes a marked value object or a long number loses it', () => {
  class Address {
    constructor(readonly text) {}
  }
  class Refused extends Error {
    @loggedAs(Contoso.CustomerIdentifier) to = new Address(SECRET);
    @loggedAs(Contoso.CustomerIdentifier) account = 98765432;
    @loggedAs(Contoso.CustomerIdentifier) born = 1980;
  }
  expect(line(new Refused(`${SECRET} of 98765432, in 1980`))).toContain(
    `${IDENTIFIER} of ${IDENTIFIER}, in 1980`,
  );
});
