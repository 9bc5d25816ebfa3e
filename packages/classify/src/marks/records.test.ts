import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Contoso, Email, IDENTIFIER, SECRET } from '../../test/contoso.js';
import { classified, redacted, redactedView, unredacted } from '../index.js';

const json = (value) => JSON.parse(JSON.stringify(value));
const line = (value) => inspect(value, { breakLength: Infinity, depth: null });

class Order {
  @classified(Contoso.CustomerIdentifier) email = SECRET;
  total = 3;
}

@redacted()
class Customer {
  email = new Email(SECRET);
  @unredacted plan = 'pro';
  notes = SECRET;
}

test('a marked field is a placeholder in JSON and the console, and raw for the program', () => {
  expect(json(new Order())).toEqual({ email: IDENTIFIER, total: 3 });
  expect(line(new Order())).toBe(`Order { email: ${IDENTIFIER}, total: 3 }`);
  expect(new Order().email).toBe(SECRET);
  expect(json(Object.assign(new Order(), { email: undefined }))).toEqual({ total: 3 });
  expect(() => new Order().toPostgres()).toThrow(/Order cannot be a query parameter.*declassify/);
});

test('@redacted leaves out unmarked fields, key and all', () => {
  expect(line(new Customer())).toBe(`Customer { email: ${IDENTIFIER}, plan: 'pro' }`);
  expect(json(new Customer())).toEqual({ email: IDENTIFIER, plan: 'pro' });
});

test('a subclass can add marks, and cannot show what its parent hides', () => {
  @redacted({ hide: ['password'] })
  class Base extends Order {
    password = SECRET;
  }
  class Child extends Base {
    @classified(Contoso.Payment) email = SECRET;
    @unredacted password = SECRET;
  }
  @redacted({ hide: [] })
  class Member extends Customer {
    extra = SECRET;
  }
  expect(json(new Child())).toEqual({ email: '<CLASSIFIED:contoso/payment>', total: 3 });
  expect(json(new Base())).toEqual({ email: IDENTIFIER, total: 3 });
  expect(json(new Member())).toEqual({ email: IDENTIFIER, plan: 'pro' });
});

test("marks hold over a class's own toJSON, and what that leaves out stays out", () => {
  class User {
    @classified(Contoso.CustomerIdentifier) email = SECRET;
    id = 1;
    passwordHash = SECRET;
    toJSON() {
      return { id: this.id, contact: this.email };
    }
  }
  class Admin extends User {
    role = 'admin';
    toJSON() {
      return { ...super.toJSON(), role: this.role, email: this.email };
    }
  }
  class Spread extends Order {
    toJSON() {
      return super.toJSON();
    }
  }
  class Broken extends Order {
    toJSON() {
      throw new Error(SECRET);
    }
  }
  expect(json(new User())).toEqual({ contact: IDENTIFIER, id: 1 });
  expect(json(new Admin())).toEqual({
    contact: IDENTIFIER,
    email: IDENTIFIER,
    id: 1,
    role: 'admin',
  });
  expect(json(new Spread())).toEqual({ email: IDENTIFIER, total: 3 });
  expect(json(new Broken())).toEqual({ email: IDENTIFIER });
});

test('marked accessors show, and a throwing one fails alone', () => {
  class Profile {
    @classified(Contoso.CustomerIdentifier) accessor email = SECRET;
    @classified(Contoso.Payment) get card() {
      throw new Error(SECRET);
    }
  }
  expect(json(new Profile())).toEqual({ email: IDENTIFIER, card: '[RedactionFailed]' });
});

test('a @redacted class shows its view', () => {
  @redacted()
  class Service {
    token = SECRET;
    constructor(public view) {}
    [redactedView]() {
      return this.view();
    }
  }
  const service = new Service(() => ({ expires: 5 }));
  expect([json(service), line(service)]).toEqual([{ expires: 5 }, '{ expires: 5 }']);
  expect(json(new Service(() => new Order()))).toEqual({ email: IDENTIFIER, total: 3 });
  expect(json(new Service(() => JSON.parse(SECRET)))).toBe('[RedactionFailed]');
});

test('printers still see a cycle through a record, and see its changes', () => {
  const order = Object.assign(new Order(), { self: undefined });
  order.self = order;
  expect(line(order)).toBe(
    `<ref *1> Order { email: ${IDENTIFIER}, total: 3, self: [Circular *1] }`,
  );
  expect(() => JSON.stringify(order)).toThrow('circular');
  order.self = 1;
  expect(json(order).self).toBe(1);
  order.more = 2;
  expect(json(order).more).toBe(2);
});

test('printing a marked prototype leaves Object.prototype alone', () => {
  new Order();
  expect(json(Order.prototype)).toEqual({});
  expect('toJSON' in {}).toBe(false);
});

test("one class's marks never reach the next class", () => {
  const hideAll = redacted();
  class Unused {
    @unredacted notes = '';
  }
  @hideAll
  class Next {
    notes = SECRET;
  }
  expect([json(new Next()), json(new Unused())]).toEqual([{}, { notes: '' }]);
});

test.each([
  [() => redacted({ show: [], hide: [] }), 'not both'],
  [() => redacted({ hidden: [] }), 'only the options'],
  [() => redacted(class {}), 'is written @redacted()'],
  [() => redacted({ hide: 'password' })(class {}), 'list of field names'],
  [() => redacted({ classes: { email: 'contoso/x' } })(class {}), 'the field email'],
  [() => redacted()(Order.prototype, 'email'), 'goes on a class'],
  [() => classified(Contoso.Payment)(Order, 'email'), 'public instance field'],
  [() => classified(Contoso.Payment)(new Order(), 'email'), 'Class.prototype'],
  [() => classified(Contoso.Payment, {})(Order.prototype, 'email'), 'no options on a field'],
  [
    () =>
      class {
        @classified(Contoso.Payment) static card = '';
      },
    'public instance field',
  ],
  [
    () =>
      class {
        @classified(Contoso.Payment) card() {}
      },
    'public instance field',
  ],
])('a set-up mistake is refused: %s', (mistake, message) => {
  expect(mistake).toThrow(message);
});

test('a field is marked by a plain call, and a hidden one stays so under a later class', () => {
  class Login {
    user = 'ann';
    pin = 1;
    note = 'a';
  }
  redacted({ hide: ['pin'] })(Login);
  classified(Contoso.CustomerIdentifier)(Login.prototype, 'pin');
  classified(Contoso.CustomerIdentifier)(Login.prototype, 'user');
  unredacted(Login.prototype, 'user');
  expect(JSON.stringify(new Login())).toBe(`{"user":"${IDENTIFIER}","note":"a"}`);
  expect(() => classified(Contoso.Public)({}, 'user')).toThrow('Class.prototype');
  expect(() => redacted({ hide: [], hidden: ['pin'] })).toThrow('takes only the options');
  expect(() => redacted({ hide: ['pin', Symbol()] })(Login)).toThrow('list of field names');
});

test('a record shows nothing stale after it is marked further', () => {
  class Login {
    user = 'ann';
  }
  redacted({ hide: [] })(Login);
  const login = new Login();
  const held = login.toJSON();
  classified(Contoso.CustomerIdentifier)(Login.prototype, 'user');
  expect([held.user, JSON.stringify(login)]).toEqual(['ann', `{"user":"${IDENTIFIER}"}`]);
});

test('where a toJSON or a getter throws, unmarked fields stay hidden', () => {
  const fail = () => {
    throw new Error(SECRET);
  };
  class Open {
    note = SECRET;
    toJSON() {
      return fail();
    }
  }
  redacted({ hide: [] })(Open);
  class Closed {}
  redacted()(Closed);
  const closed = Object.defineProperty(new Closed(), SECRET, { get: fail, enumerable: true });
  expect(JSON.stringify([new Open(), closed])).toBe('[{},{}]');
});

test("a subclass with marks of its own keeps its parent's view", () => {
  class Service {
    [redactedView]() {
      return { up: true };
    }
  }
  redacted({ hide: [] })(Service);
  class Mailer extends Service {
    password = SECRET;
  }
  classified(Contoso.Public)(Mailer.prototype, 'host');
  expect(JSON.stringify(new Mailer())).toBe('{"up":true}');
});
