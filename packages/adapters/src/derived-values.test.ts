// What a class's own code makes of a marked value cannot be found by comparing, so it never gets the value.
import { inspect } from 'node:util';
import { classified, loggedAs, notLogged, redacted } from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { builder, Contoso } from '../test/fixtures.js';
import { printed, routesOf } from '../test/routes.js';

const [PASSWORD, CARD] = ['p@ss/hunter22', '5105105105105100'];
const TOKEN = `token(${CARD.length})`;
const RAW = /hunter22|5105|cEBzcy9odW50ZXIyMg/i;
const Card = Contoso.CustomerIdentifier;
const engine = builder({ redactText: (text) => `token(${text.length})` }).build();
const { json, whole, printing } = routesOf(engine);
const ALL = [...json, ...whole, ...printing, ['no engine', printed]];

const derive = ({ user, password, card }) => ({
  user,
  kind: 'account',
  url: `db://${user}:${encodeURIComponent(password)}@db`,
  auth: [btoa(password)],
  grouped: card.replace(/(\d{4})\B/g, '$1 '),
  copy: card,
});

const SHAPES = {
  'a method': () =>
    class {
      toJSON() {
        return derive(this);
      }
    },
  'a getter': () =>
    class {
      get summary() {
        return derive(this);
      }
      toJSON() {
        return this.summary;
      }
    },
  'a link back to the record': () =>
    class {
      constructor() {
        Object.defineProperty(this, 'links', { value: new Map([['self', [this]]]) });
      }
      toJSON() {
        return derive(this.links.get('self')[0]);
      }
    },
};
const CLOSED = {
  'a private field': () =>
    class {
      #derive = derive;
      toJSON() {
        return this.#derive(this);
      }
    },
  'an arrow function that the method calls': () =>
    class {
      constructor() {
        Object.defineProperty(this, 'summary', { value: () => derive(this) });
      }
      toJSON() {
        return this.summary();
      }
    },
  'a table of its own': () => {
    const selves = new WeakMap();
    return class {
      constructor() {
        selves.set(this, this);
      }
      toJSON() {
        return derive(selves.get(this));
      }
    };
  },
};

describe.each([
  [
    'marks for logs',
    (Type) => [notLogged(Type.prototype, 'password'), loggedAs(Card)(Type.prototype, 'card')],
    false,
  ],
  [
    'marks that change JSON',
    (Type) => [redacted({ hide: ['password'] })(Type), classified(Card)(Type.prototype, 'card')],
    true,
  ],
])('with %s', (_name, mark, changesJson) => {
  function accountOf(shape) {
    const Type = shape();
    mark(Type);
    return Object.freeze(
      Object.assign(new Type(), { user: 'app', password: PASSWORD, card: CARD }),
    );
  }

  function expectHidden(account) {
    for (const [name, route] of ALL) expect(route(account), name).not.toMatch(RAW);
    if (changesJson) expect(JSON.stringify(account)).not.toMatch(RAW);
    else expect(JSON.stringify(account)).toContain('hunter22');
  }

  test.each(Object.entries(SHAPES))('%s derives nothing, and keeps the rest', (_name, shape) => {
    expectHidden(accountOf(shape));
    expect(engine.redact(accountOf(shape))).toMatchObject({ kind: 'account', copy: TOKEN });
  });

  test.each(Object.entries(CLOSED))('%s leaves only what the record holds', (_name, shape) => {
    expectHidden(accountOf(shape));
    expect(engine.redact(accountOf(shape))).toEqual({ user: 'app', copy: TOKEN });
  });

  test('an owner derives nothing from the records that it holds', () => {
    class Pool {
      accounts = [accountOf(() => class {})];
      toJSON() {
        return { first: derive(this.accounts[0]) };
      }
    }
    for (const [name, route] of ALL) expect(route(new Pool()), name).not.toMatch(RAW);
    expect(engine.redact(new Pool()).first).toMatchObject({ kind: 'account', copy: TOKEN });
  });

  test.each([(fields) => fields, JSON.stringify])('nor does an own inspection', (form) => {
    const account = accountOf(
      () =>
        class {
          [inspect.custom]() {
            return form(derive(this));
          }
        },
    );
    for (const [name, route] of ALL) expect(route(account), name).not.toMatch(RAW);
    expect(printed(account)).toContain('db://app:');
  });
});

test('a marked key gets the token of what toJSON truly puts there', () => {
  class Payment {
    @loggedAs(Card) card = CARD;
    toJSON() {
      return { card: this.card.slice(-4), start: this.card.slice(0, 6) };
    }
  }
  loggedAs(Card)(Payment.prototype, 'start');
  const shown = { card: 'token(4)', start: 'token(6)' };
  const owner = new (class {
    payment = new Payment();
    toJSON() {
      return { paid: this.payment.toJSON() };
    }
  })();
  expect(engine.redact([new Payment(), owner])).toEqual([shown, { paid: shown }]);
});

test('nothing is derived from the field behind a marked getter, or from a container', () => {
  class Login {
    _password = PASSWORD;
    card = Card.classify(CARD);
    @notLogged get password() {
      return this._password;
    }
    toJSON() {
      const card = this.card.declassify();
      return derive({ user: 'app', password: this._password, card });
    }
  }
  for (const [name, route] of ALL) expect(route(new Login()), name).not.toMatch(RAW);
  expect(engine.redact(new Login()).copy).toBe(TOKEN);
});

describe.each(json)('%s', (_, log) => {
  const marked = (Type) => (loggedAs(Card)(Type.prototype, 'card'), new Type());

  test('a toJSON that fills a cache leaves the record as it was', () => {
    const account = marked(
      class {
        card = CARD;
        links = { seen: new Map() };
        toJSON() {
          this.links.self ??= `/cards/${this.card}`;
          this.links.seen.set(this.card, true);
          return { links: this.links };
        }
      },
    );
    const line = log(account);
    expect(line).toContain('/cards/');
    expect(line).not.toMatch(RAW);
    expect(account.links).toEqual({ seen: new Map() });
  });

  test("an owner shows nothing that its record's toJSON derives, where that cannot run on a copy", () => {
    const account = marked(
      class {
        #version = 1;
        card = CARD;
        toJSON() {
          return { version: this.#version, start: this.card.slice(0, 4), card: this.card };
        }
      },
    );
    const owner = {
      account,
      toJSON() {
        return { kind: 'owner', account: this.account.toJSON() };
      },
    };
    const line = log(owner);
    expect(line).toContain(TOKEN);
    expect(line).toContain('owner');
    expect(line).not.toMatch(RAW);
  });
});

describe("where an owner's toJSON fails on a view", () => {
  class Payment {
    @loggedAs(Card) card = CARD;
    @notLogged tags = ['a'];
  }

  test('an error with no message does not pass for a private field', () => {
    class Order {
      payment = new Payment();
      toJSON() {
        if (!/^\d+$/.test(this.payment.card)) throw new Error();
        return { start: this.payment.card.slice(0, 6), card: this.payment.card };
      }
    }
    expect(engine.redact(new Order())).toEqual({ card: TOKEN });
  });

  test('a literal that fails by itself runs once', () => {
    let runs = 0;
    const order = { payment: new Payment(), toJSON: () => JSON.parse(`{${runs++}`) };
    expect([engine.redact(order), runs]).toEqual(['[RedactionFailed]', 1]);
  });

  test('only a true stand-in counts as spread', () => {
    const shown = (make) =>
      engine.redact({
        payment: new Payment(),
        toJSON() {
          return { card: this.payment.card, list: make(this.payment.tags) };
        },
      });
    expect(shown(() => ['<', 'C', '>'])).toEqual({ card: TOKEN, list: ['<', 'C', '>'] });
    for (const make of [(tags) => [...tags], (tags) => [...tags].slice(0, 3)])
      expect(JSON.stringify(shown(make))).not.toContain('<');
  });
});
