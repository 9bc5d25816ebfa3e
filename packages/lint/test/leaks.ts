// Programs with one leak each. no-leaks.ts has their correct neighbours.
import { lines } from './linting.js';

export const LEAKS = lines`
  // Sources
  console.log(email.declassify());
  console.log(bb.declassify(customer));
  console.log(reveal(customer));
  import { declassify as open } from 'blackbar'; console.log(open(email));
  const { declassify: open } = await import('blackbar'); console.log(open(email));
  console.log(reveal(customer).email);
  console.log(reveal({ orders: [order] }).orders[0].email);
  console.log(Contoso.Identifier.classify(text).declassify());
  declare const maybe: Email | undefined; console.log(maybe?.declassify());
  function show<T extends bb.Declassifiable<string>>(value: T) { console.log(value.declassify()); }
  key.exec((value) => console.log(value));
  key.map(function (value) { console.log(value); return value; });
  new bb.Sensitive({ a: 1 }, Contoso.Identifier).exec(({ a }) => console.log(a));
  function show(value: string) { console.log(value); } key.exec(show);
  const show = (value: string) => console.log(value); key.exec(show);
  key.exec(console.log);
  console.log(key.exec((value) => value.slice(2)));
  console.log(await key.exec(async (value) => { if (flag) { return value; } return ''; }));
  console.log(key.exec(String));
  console.log(bb.exec(() => email.declassify()));
  console.log(new bb.SensitiveMap([['a', 'b']]).get('a'));
  for (const [, value] of new bb.SensitiveMap([['a', 'b']])) console.log(value);
  new bb.SensitiveMap([['a', 'b']]).forEach((value) => console.log(value));

  // Marks
  console.log(order.email);
  console.log(order['email']);
  console.log(order.isMinor);
  console.log(customer.notes);
  console.log(new Config().password);
  console.log(new Service().token);
  console.log(new Legacy().phone);
  console.log(new Legacy().city);
  declare const some: Order | { email: string } | null; console.log(some?.email);
  declare const part: Pick<Order, 'email'>; console.log(part.email);
  class Rush extends Order { override email = ''; show() { console.log(this.email); } }
  class Vip extends Customer { extra = ''; } console.log(new Vip().extra);
  class A { pin = ''; } class B extends A {} bb.redacted({ hide: ['pin'] })(B); console.log(new B().pin);
  const HIDDEN = ['pin'] as const; @bb.redacted({ hide: [...HIDDEN] }) class A { pin = ''; } console.log(new A().pin);
  const personal = mark(Contoso.Identifier); class A { @personal a = ''; } console.log(new A().a);
  const Personal = () => mark(Contoso.Identifier); class A { @Personal() a = ''; } console.log(new A().a);
  class A { @mark(Contoso.Identifier) get a() { return ''; } } console.log(new A().a);
  @bb.redacted() class A { constructor(readonly pin: string) {} } console.log(new A('').pin);
  const A = class { pin = ''; }; bb.redacted()(A); console.log(new A().pin);
  class A<T> { @mark(Contoso.Identifier) a?: T; } console.log(new A<string>().a);
  console.log({ ...order });
  console.log(Object.values(order));
  console.log(Object.assign({}, order));
  console.log(structuredClone(order));
  for (const [, value] of Object.entries(order)) console.log(value);
  const { email: address } = order; console.log(address);
  let address; ({ email: address } = order); console.log(address);
  const { id, ...rest } = order; console.log(rest);
  function show({ email }: Order) { console.log(email); }
  for (const { email } of [order]) console.log(email);

  // Variables
  const a = email.declassify(); const b = a; console.log(b);
  let a = ''; if (flag) a = email.declassify(); console.log(a);
  let a = email.declassify(); if (flag) a = ''; console.log(a);
  let a = ''; while (flag) { console.log(a); a = email.declassify(); }
  let a = 'to '; a += email.declassify(); a += '.'; console.log(a);
  let a = Number(order.email); a++; console.log(a);
  const a: Record<string, number> = {}; a[order.email] = 1; console.log(a);
  let a = email.declassify(); a = a.trim(); console.log(a);
  let a: string | undefined; a ??= order.email; console.log(a);
  let a = ''; try { a = email.declassify(); JSON.parse(a); a = ''; } catch { console.log(a); }
  const a = email.declassify(); setTimeout(() => console.log(a));
  let a = ''; setTimeout(() => console.log(a)); a = email.declassify();
  let a = ''; key.exec((value) => { a = value; }); console.log(a);
  let a: string | null = null; key.exec((value) => { a = value; }); console.log(a);
  function show(a = order.email) { console.log(a); }
  function show(a: string) { a = order.email; console.log(a); }
  let node: any = reveal(email); while (flag) node = flag ? node.left : node.right; console.log(node);

  // Literals and destructuring
  class A { to = ''; set() { this.to = order.email; setTimeout(() => console.log(this.to)); } }
  console.log({ user: { to: [email.declassify()] } });
  const a = { id: 1, to: order.email }; console.log(a.to);
  const a = { id: 1, to: order.email }; console.log(a[text as 'id' | 'to']);
  const a = { to: order.email }; console.log({ id: 1, ...a });
  const { b: { c } } = { b: { c: order.email } }; console.log(c);
  const [, b] = [1, order.email]; console.log(b);
  const [, ...rest] = [1, 2, order.email]; console.log(rest);
  const { a = order.email } = {} as { a?: string }; console.log(a);
  console.log(...['a', order.email]);
  console.log({ [order.email]: 1 });
  const a: Record<string, string> = {}; a.to = order.email; console.log(a);
  const a = { b: { to: '' } }; a.b.to = order.email; console.log(a.b);
  const a = {}; Object.assign(a, { to: order.email }); console.log(a);
  const a = []; a.push(order.email); console.log(a.join());
  const a = new Map(); a.set(1, order.email); console.log(a.get(1));
  const a: string[] = []; [email].forEach((each) => a.push(each.declassify())); console.log(a);

  // Operators, strings and the language's functions
  console.log(\`to \${email.declassify()}\`);
  console.log('to ' + order.email);
  console.log(flag ? order.email : '');
  console.log(order.email || 'none');
  console.log(flag && order.email);
  console.log((order.email as unknown as number)! * 2);
  console.log(order.email.trim().toLowerCase().split('@')[0]);
  console.log(order.email[0]);
  console.log('to '.concat(order.email));
  console.log('to X'.replace('X', order.email));
  console.log(/(.*)@/.exec(order.email)?.[1]);
  console.log(String(order.email));
  console.log(JSON.stringify({ to: order.email }));
  console.log(JSON.parse(order.email).name.trim());
  console.log(encodeURIComponent(order.email));
  console.log(btoa(order.email));
  console.log(Buffer.from(order.email).toString('base64'));
  console.log(new URL(order.email).href);
  console.log(new URLSearchParams({ to: order.email }).toString());
  console.log(new TextDecoder().decode(new TextEncoder().encode(order.email)));
  import { format } from 'node:util'; console.log(format('%s', order.email));
  import { inspect } from 'node:util'; console.log(inspect(order.email));
  console.log([order].map((each) => each.email).filter(Boolean).sort());
  console.log([email].map(reveal));
  console.log([order.email].reduce((all, each) => all + each, ''));
  [order.email].forEach((each) => console.log(each));
  [order.email].forEach(console.log);
  Promise.resolve(order.email).then((each) => console.log(each));
  console.log([...new Set([order.email])][0]);
  console.log((() => order.email)());

  // What looks like redaction and is not
  console.log(engine.format\`to \${order.email}\`);
  console.log(engine.redact(email.declassify()));
  console.log(engine.stringify({ ...order }));
  console.log(bb.safe(order.email));

  // Marks that only change logs
  console.log(user.email);
  console.log(user.hash);
  console.log({ ...user });
  console.log(JSON.stringify(user));
  console.log(JSON.stringify({ users: [user] }, null, 2));
  console.log(bb.declassify(user, { as: 'json' }));
  class A { pin = ''; } bb.notLogged(A.prototype, 'pin'); console.log(new A().pin);
  const { notLogged: hide } = bb; class A { @hide pin = ''; } console.log(new A().pin);
  declare const model: User & { toJSON(): object }; console.log(model.toJSON());
  class A extends User { toJSON() { return { to: this.email }; } } console.log(JSON.stringify(new A()));

  // Control flow
  let a = ''; try { a = order.email; JSON.parse(a); a = ''; } catch {} console.log(a);
  function f() { let a = order.email; try { JSON.parse(a); a = ''; return; } finally { console.log(a); } }
  let a = ''; switch (text) { case 'a': a = order.email; case 'b': console.log(a); }
  let a = order.email; switch (text) { case 'a': a = ''; } console.log(a);
  let a = ''; out: for (;;) { for (;;) { a = order.email; if (flag) break out; a = ''; } } console.log(a);
  let a = ''; do { console.log(a); a = order.email; if (flag) continue; a = ''; } while (flag);
  let a = order.email; flag && (a = ''); console.log(a);
  let a, b; [a, { b = order.email }] = [1, {} as { b?: string }]; console.log(b);
  let a; for (a of [order.email]) console.log(a);

  // Out of the project's own functions
  console.log(own.tidy(order.email));
  console.log(own.contactOf(order));
  console.log(own.pair(1, order.email).second);
  console.log(own.capitalize(order.email));
  console.log(own.shorten(order.email));
  console.log(await own.retry(async () => order.email));
  console.log(own.last(order.email, 3));
  console.log(own.OPENED);
  console.log([order.email].map(own.tidy));
  console.log(key.exec(own.tidy));
  console.log(new own.Mail(order.email));
  console.log(new own.Mail(order.email).recipient());
  console.log(own.toJson(user));
  console.log(own.copy(order));
  function f(a: string): string; function f(a: number): string; function f(a: unknown) { return String(a); } console.log(f(order.email));
  const f: (a: string) => string = (a) => a; console.log(f(order.email));
  class A extends Order { get to() { return this.email; } } console.log(new A().to);
  class A extends Order { get to() { return this.email; } } const { to } = new A(); console.log(to);
  class A extends Order { toString() { return this.email; } } console.log('to ' + new A());
  class A { all: string[] = []; add() { this.all.push(order.email); } show() { console.log(this.all); } }
  class A { #key = email.declassify(); show() { console.log(this.#key); } }

  // Into them
  own.note(order.email);
  own.noteAll('sent', 1, order.email);
  own.noteAll(...['sent', order.email]);
  own.noteTo({ id: 1, to: order.email });
  own.noteContact(order);
  own.noteLater(order.email);
  own.ping(order.email, 3);
  own.parse(order.email);
  try { own.parse(order.email); } catch (error) { console.log(error); }
  [order.email].forEach(own.note);
  key.exec(own.note);
  declare const mailer: own.Mailer; mailer.send(order.email);
  class A { constructor(readonly to: string) {} show() { console.log(this.to); } } new A(order.email);
  function f(this: unknown, a: string) { console.log(a); } f(order.email);
  function f(make: () => string) { console.log(make()); } f(() => order.email);

  // Errors
  throw new Error(\`no \${order.email}\`);
  const error = TypeError(order.email);
  new Error('failed', { cause: order.email });
  class Missing extends RangeError {} new Missing(order.email);
  class Missing extends Error { constructor(to: Email) { super(to.declassify()); } }
  const error = new Error(); error.message += order.email;
  throw order.email;
  key.exec((value) => { throw new Error(value); });
  import assert from 'node:assert'; assert(flag, order.email);

  // The console
  console.log.apply(console, [order.email]);
  console.log.bind(console)(order.email);
  const { warn } = console; warn(order.email);
  globalThis.console.table([order.email]);
  console.assert(flag, order.email);
  import { Console } from 'node:console'; new Console(process.stdout).info(order.email);

  // Computed names of fields
  const a: Record<string, number> = {}; a[order.email] = 1; console.log(Object.keys(a));
  console.log(Object.keys([order].reduce((all, each) => ({ ...all, [each.email]: 1 }), {})).join());
  console.log(Object.keys(Object.fromEntries([[order.email, 1]])));
  for (const name in { [order.email]: 1 }) console.log(name);
  for (const [name] of Object.entries({ [order.email]: 1 })) console.log(name);

  // Callbacks, generators, promises and URLs
  function each<T>(all: T[], fn: (a: T) => void) { for (const a of all) fn(a); } each([order.email], (a) => console.log(a));
  function each<T>(all: T[], fn: (a: T) => void) { all.forEach(fn); } each([order.email], (a) => console.log(a));
  function* all() { yield order.email; } for (const a of all()) console.log(a);
  function* all(a: string[]) { yield* a; } console.log([...all([order.email])]);
  console.log(await new Promise((resolve) => setTimeout(() => resolve(order.email))));
  const [a] = await Promise.allSettled([order.email]); if (a.status === 'fulfilled') console.log(a.value);
  console.log(await Promise.race([order.email]));
  const a = new URL(text); a.searchParams.set('to', order.email); console.log(a.href);
  declare function pick<T, K extends keyof T>(a: T, keys: K[]): Pick<T, K>; console.log(pick(order, ['email']));
`;
