// Marked records inside other objects, whose `toJSON` or text takes them apart.
import { format, inspect } from 'node:util';
import { loggedAs, notLogged, Standard } from 'blackbar';
import { describe, expect, test } from 'vitest';
import { engine, LOGGERS, PASSWORD, pinoTo, sink, token } from './loggers.js';
import { DATA, HANDLE, HINT, mark, Member } from './stores.js';

const NAME = '<CLASSIFIED:standard/person_name>';
const SHOWN = { handle: token(HANDLE), plan: 'premium' };
const personal = loggedAs(Standard.PersonName);
const logged = (value) => JSON.parse(engine.stringify(value));
const line = (value) => inspect(value, { breakLength: Infinity });
const { console: printed } = Object.fromEntries(LOGGERS);

describe("an owner's toJSON", () => {
  test.each([
    ['a field of its own', ({ handle }) => ({ contact: handle }), { contact: token(HANDLE) }],
    ["a getter's key", ({ handle }) => ({ by: handle }), { by: token(HANDLE) }],
    ['a longer text', ({ handle }) => ({ title: `for ${handle}` }), { title: `for ${NAME}` }],
    ['its whole result', ({ handle }) => handle, token(HANDLE)],
  ])('cannot show a marked value as %s', (_name, shape, shown) => {
    class Order {
      member = new Member();
      contact = null;
      get by() {
        return this.member.handle;
      }
      toJSON() {
        return shape(this.member);
      }
    }
    expect(logged(new Order())).toEqual(shown);
  });

  test('keeps the marks of a private record that has a getter, and runs no other getter', () => {
    let loads = 0;
    const load = (owner) => owner && ++loads;
    class Order {
      #member = new Member();
      get member() {
        return this.#member;
      }
      get lines() {
        return ++loads;
      }
      get seller() {
        return load(this);
      }
      toJSON() {
        return { buyer: { ...this.#member } };
      }
    }
    expect([logged(new Order()), loads]).toEqual([{ buyer: SHOWN }, 0]);
  });

  test('lists a large table once, however many owners link to it', () => {
    let listings = 0;
    const rows = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`k${at}`, at]));
    const table = new Proxy(rows, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
    const owners = Array.from({ length: 50 }, () => {
      const member = new Member();
      return { member, table, toJSON: () => ({ by: { ...member } }) };
    });
    expect([logged(owners), listings]).toEqual([new Array(50).fill({ by: SHOWN }), 1]);
  });
});

describe('a dotted mark', () => {
  class Team {
    constructor(public lead) {}
  }
  personal(Team.prototype, 'lead.alias');

  test('keeps the marks of the record that it reaches into', () => {
    class Lead extends Member {
      alias = 'Zed';
      toJSON() {
        return { ...this };
      }
    }
    expect(logged(new Team(new Lead()))).toEqual({ lead: { ...SHOWN, alias: token('Zed') } });
    expect(line(new Team(new Lead()))).toBe(
      `Team { lead: Lead { handle: ${NAME}, plan: 'premium', alias: ${NAME} } }`,
    );
  });

  test('reaches into a map', () => {
    const team = new Team(new Map(Object.entries({ alias: 'Zed', age: 30 })));
    expect(line(team)).toBe(`Team { lead: Map(2) { 'alias' => ${NAME}, 'age' => 30 } }`);
    expect(team.lead.get('alias')).toBe('Zed');
  });

  test('gives the console nothing from a toJSON', () => {
    class Lead {
      #hint = HINT;
      alias = 'Zed';
      toJSON() {
        return { alias: this.alias, clue: this.#hint };
      }
    }
    expect(line(new Team(new Lead()))).toBe(`Team { lead: Lead { alias: ${NAME} } }`);
    expect(printed(new Team(new Lead()))).toBe(
      `Team { lead: Lead { alias: '${token('Zed')}' } }\n`,
    );
  });

  test('does not make the console throw at an inspection that reads private fields', () => {
    class Lead {
      #id = 1;
      alias = 'Zed';
      [inspect.custom]() {
        return `${this.#id} ${this.alias}`;
      }
    }
    expect(line(new Team(new Lead()))).toBe('Team { lead: [RedactionFailed] }');
  });
});

test('a marked getter does not pass over the inspection of the object behind it', () => {
  class Vault {
    name = HANDLE;
    clue = HINT;
    toJSON() {
      return { ...this };
    }
    [inspect.custom]() {
      return 'Vault';
    }
  }
  class Account {
    vault = new Vault();
    get name() {
      return this.vault.name;
    }
  }
  personal(Account.prototype, 'name');
  expect(line(new Account())).toBe(`Account { vault: Vault, name: ${NAME} }`);
});

test.each(['toString', Symbol.toPrimitive])("%%s shows a class's own text (%s)", (method) => {
  class Login {
    [method]() {
      return `${this.handle}/${this.hint}/${this.plan}/${this.password}`;
    }
  }
  mark(Login);
  const { lines, stream } = sink();
  pinoTo(stream).info('by %s', Object.assign(new Login(), DATA, { password: PASSWORD }));
  expect(JSON.parse(lines[0]).msg).toBe(`by ${token(HANDLE)}/undefined/premium/[credential]`);
});

test('a mixin that copies members by name takes the marks along', () => {
  class Customer {
    code = 'x';
  }
  for (const name of Object.getOwnPropertyNames(Member.prototype).slice(1))
    Customer.prototype[name] = Member.prototype[name];
  notLogged(Customer.prototype, 'code');
  const customer = Object.assign(new Customer(), DATA);
  expect(logged(customer)).toEqual(SHOWN);
  expect(format(customer)).toMatch(
    /^Customer \{\s+handle: <CLASSIFIED:[^>]+>,\s+plan: 'premium'\s+\}$/,
  );
});

test("%s shows a marked error's message, with the built-in text or its own", () => {
  class Refused extends Error {}
  class Coded extends Refused {
    toString() {
      return `E1 ${this.message}`;
    }
  }
  mark(Refused);
  const { lines, stream } = sink();
  const errors = [Refused, Coded].map((Type) => Object.assign(new Type(`no ${HANDLE}`), DATA));
  pinoTo(stream).info('%s; %s', ...errors);
  expect(JSON.parse(lines[0]).msg).toBe(`Error: no ${NAME}; E1 no ${NAME}`);
});
