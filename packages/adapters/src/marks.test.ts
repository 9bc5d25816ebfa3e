import { inspect } from 'node:util';
import { classified, Declassifiable, loggedAs, notLogged } from '@blackbar/classify';
import { expect, test } from 'vitest';
import { builder, Contoso } from '../test/fixtures.js';
import { printed, routesOf } from '../test/routes.js';

const RAW = 'jane@example.com';
const TOKEN = 'token(JANE@EXAMPLE.COM)';
const ID = '<CLASSIFIED:contoso/customer_identifier>';
const engine = builder({ redactText: (text) => `token(${text.toUpperCase()})` }).build();
const { json, whole, printing } = routesOf(engine);
const ALL = [...json, ...whole, ...printing];
const CONSOLES = [printed, printing[0][1]];
const personal = loggedAs(Contoso.CustomerIdentifier);

class User {
  @personal email = RAW;
  @notLogged hash = 'rawhash';
  plan = 'pro';
  toJSON() {
    return { ...this };
  }
}

test("JSON keeps an unmarked field that has a marked getter's value", () => {
  class Login {
    _email = RAW;
    user = RAW;
    notes = { last: `mailed ${RAW}` };
    @classified(Contoso.CustomerIdentifier) get email() {
      return this._email;
    }
  }
  class Copied extends Login {
    toJSON() {
      return { ...structuredClone({ ...this }), email: this.email };
    }
  }
  class Holder {
    login = new Login();
    toJSON() {
      return { login: this.login.toJSON() };
    }
  }
  personal(Holder.prototype, 'other');
  for (const login of [new Login(), new Copied()])
    expect(JSON.parse(JSON.stringify(login))).toEqual({ ...login, email: ID });
  for (const value of [new Login(), new Copied(), new Holder()])
    expect(engine.stringify(value)).not.toContain(RAW);
});

test.each([
  ['another key', ({ rows }) => ({ customer: rows[0].toJSON() })],
  ['a list', ({ rows }) => ({ data: rows.map((row) => row.toJSON()) })],
  ['a deeper place', ({ rows }) => ({ rows: { items: rows.map((row) => ({ ...row })) } })],
  ['the top', ({ rows }) => rows.map((row) => row.toJSON())],
  ['a field of its own', ({ rows }) => ({ contact: rows[0].email, plan: 'pro' })],
])('a record that a toJSON moves to %s keeps its marks', (_name, shape) => {
  for (const isMarked of [false, true]) {
    class Page {
      rows = [new User(), new User()];
      toJSON() {
        return shape(this);
      }
    }
    if (isMarked) personal(Page.prototype, 'cursor');
    for (const [name, route] of ALL)
      expect(route(new Page()), name).not.toMatch(/jane@example|rawhash/);
    for (const [name, route] of json) {
      expect(route(new Page()), name).toContain(TOKEN);
      expect(route(new Page()), name).toContain('pro');
    }
  }
});

test('every row of a long moved list keeps its marks, and an unmarked row its fields', () => {
  const rows = Array.from({ length: 600 }, (_, at) =>
    Object.assign(new User(), { email: `raw${at}@example.com` }),
  );
  const shop = { email: 'shop@example.com' };
  const page = { rows, shop, toJSON: () => ({ data: rows.map((row) => row.toJSON()), by: shop }) };
  const text = engine.stringify(page);
  expect(text.match(/token\(RAW/g)).toHaveLength(600);
  expect(text).toContain(shop.email);
});

test('the console gets nothing from a toJSON that it did not show before', () => {
  class Session extends User {
    #token = 'rawtoken';
    toJSON() {
      return { ...this, token: this.#token, auth: { token: this.#token }, tier: this.plan };
    }
  }
  class Short extends User {
    #token = 'rawtoken';
    toJSON() {
      return this.#token;
    }
  }
  for (const route of CONSOLES) {
    expect(route(new Session())).toMatch(/plan: 'pro',\s+tier: 'pro'/);
    expect(route(new Session()) + route(new Short())).not.toContain('rawtoken');
  }
  expect(engine.redact(new Session())).toEqual({ email: TOKEN, plan: 'pro', tier: 'pro' });
});

test("a marked field's copy in its error's message and stack is taken out", () => {
  class Missing extends Error {
    @personal email = RAW;
  }
  const reworded = new Missing(`no user ${RAW}`);
  void reworded.stack;
  reworded.message = 'no user';
  const errors = [new Missing(`no user ${RAW}`), new Missing(`no user\n${RAW}`), reworded];
  for (const error of [...errors, new Error('outer', { cause: errors[0] })])
    for (const [name, route] of ALL) expect(route(error), name).not.toContain(RAW);
  for (const [name, route] of [json[0], ...printing, whole[0], whole[4]])
    expect(route(errors[0]), name).toContain(`no user ${ID}`);
});

test('the field behind a getter that formats it gets its mark', () => {
  class Contact {
    props = { phone: '555 123 456', email: 'Jane@Example.com' };
    shop = { phone: '777 000' };
    @personal get phone() {
      return `+1${this.props.phone.replaceAll(' ', '')}`;
    }
    @personal get email() {
      return this.props.email.toLowerCase();
    }
  }
  expect(engine.redact(new Contact())).toMatchObject({
    props: { phone: 'token(555 123 456)', email: TOKEN },
    shop: { phone: '777 000' },
  });
});

test('a dotted mark reaches into objects and lists', () => {
  class Team {
    lead = { email: RAW, pin: 7, age: 30 };
    members = [{ email: RAW }, {}];
  }
  personal(Team.prototype, 'lead.email');
  personal(Team.prototype, 'members.email');
  notLogged(Team.prototype, 'lead.pin');
  expect(JSON.parse(engine.stringify(new Team()))).toEqual({
    lead: { email: TOKEN, age: 30 },
    members: [{ email: TOKEN }, {}],
  });
  for (const [name, route] of ALL) expect(route(new Team()), name).not.toContain(RAW);
});

test('an own inspection that reads private fields gives way to the marked fields', () => {
  class Signer {
    #id = 1;
    @notLogged key = `rawfirst\nrawsecond${'x'.repeat(80)}\nrawthird`;
    [inspect.custom]() {
      return `Signer ${this.#id} ${inspect({ ...this })} ${JSON.stringify(this.key)}`;
    }
  }
  for (const route of CONSOLES) expect(route(new Signer()).trim()).toBe('Signer {}');
});

test('an own inspection still runs beside a container that refuses to become text', () => {
  @classified(Contoso.CustomerIdentifier, { implicit: 'throw' })
  class Email extends Declassifiable {}
  class Account {
    @personal email = new Email(RAW);
    [inspect.custom]() {
      return `Account ${inspect(this.email)}`;
    }
  }
  for (const route of CONSOLES) expect(route(new Account()).trim()).toBe(`Account ${ID}`);
});

test('a field that cannot be read does not fail the toJSON that leaves it out', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const page = { proxy, user: new User(), toJSON: () => ({ by: page.user.toJSON() }) };
  expect(JSON.parse(engine.stringify(page))).toEqual({ by: { email: TOKEN, plan: 'pro' } });
});
