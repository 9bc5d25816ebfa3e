// Correct programs, most of them one step away from a leak in leaks.ts.
import { lines } from './linting.js';

export const NO_LEAKS = lines`
  // Nothing is unwrapped
  console.log(email);
  console.log({ email, order, customer });
  console.log([order].filter((each) => each.email !== ''));
  console.log(key.label, key.preview, key.kind, key.size, key.dataClass);
  console.log(email.equals(other));
  console.log(JSON.stringify(order));
  console.log(\`\${email}\`);
  console.log({ ...email });
  console.log(new bb.SensitiveMap([['a', 'b']]));
  console.log(new bb.SensitiveMap([['a', 'b']]).has('a'), new bb.SensitiveMap().size);
  console.log(new bb.SensitiveMap([['a', key]]).get('a'));
  for (const [each] of new bb.SensitiveMap([[email, 1]])) console.log(each);

  // Look-alikes
  const declassify = (value: string) => value; console.log(declassify(text));
  class Declassifiable { declassify() { return ''; } } console.log(new Declassifiable().declassify());
  class Classified { exec(fn: (value: string) => void) {} } new Classified().exec((value) => console.log(value));
  const classified = (_: unknown) => (...args: unknown[]) => {}; class A { @classified(1) a = ''; } console.log(new A().a);
  const redacted = () => (type: unknown) => {}; class A { a = ''; } redacted()(A); console.log(new A().a);
  [text].map((value) => console.log(value));
  console.log(/a/.exec(text));
  const console = { log(value: string) {} }; console.log(order.email);
  interface Console { log(value: string): void } declare const mine: Console; mine.log(order.email);
  class Error { constructor(value: string) {} } new Error(order.email);
  declare const plain: { email: string }; console.log(plain.email);
  const logger = { info(value: string) {} }; logger.info(order.email);

  // Wrapped or redacted again
  console.log(new Email(email.declassify().trim()));
  console.log(Email.from(() => order.email));
  console.log(Contoso.Identifier.classify(order.email));
  console.log(new bb.Sensitive(order.email, Contoso.Identifier));
  console.log(key.map((value) => value.trim()));
  console.log(key.exec((value) => value, { into: Email }));
  console.log(await key.exec(async (value) => value, { into: Email }));
  console.log(bb.exec(() => order.email, { into: Email }));
  console.log([order.email].map((each) => new Email(each)));
  console.log(engine.redactText(order.email, Contoso.Identifier));
  console.log(new bb.SimpleRedactor().redactText(order.email, Contoso.Identifier));
  console.log(email.toRedactedString(engine));
  console.log(engine.redact(email), engine.stringify(order), engine.redactedDebug(customer));
  console.log(engine.format\`to \${email}\`);
  console.log(bb.safe(order.id));
  const copy = new Order(); copy.email = email.declassify(); console.log(copy);
  console.log(Object.assign(new Order(), { email: email.declassify() }));
  console.log(Object.assign(new Order(), order));

  // Fields with no mark, or one that shows them
  console.log(order.id);
  console.log(order.contact);
  console.log(customer.plan);
  console.log(customer.email);
  console.log(customer.others, customer.others.length);
  console.log(customer.describe());
  console.log(new Config().host);
  console.log(new Service().calls);
  console.log(new Legacy().plan);
  class A { pin = ''; } class B extends A {} bb.redacted({ hide: ['pin'] })(B); console.log(new A().pin);
  class A { a = ''; } bb.redacted({ show: ['a'] })(A); console.log(new A().a);
  class A { a = ''; } bb.redacted()(A); bb.unredacted(A.prototype, 'a'); console.log(new A().a);
  @bb.redacted() class A { static count = 0; } console.log(A.count);
  @bb.redacted() class A { get state() { return 'idle'; } } console.log(new A().state);
  @bb.redacted() class A { db = { count: () => 1 }; show() { console.log(this.db.count()); } }
  const { id } = order; console.log(id);
  const { email: a, isMinor, ...rest } = order; console.log(rest);
  console.log({ ...order, email: '', isMinor: undefined });
  console.log({ ...order }.id);
  console.log(Object.keys(order));
  for (const [name] of Object.entries(order)) console.log(name);
  for (const name in order) console.log(name);
  console.log(reveal(order).id);
  const { plan } = reveal(customer); console.log(plan);
  console.log(reveal([order]).map((each) => each.id));
  const { contact, ...rest } = reveal({ id: 1, contact: email }); console.log(rest);

  // Variables that no longer hold it, or not yet
  let a = order.email; a = engine.redactText(a, Contoso.Identifier); console.log(a);
  let a: unknown = order.email; a = new Email(a as string); console.log(a);
  let a = ''; console.log(a); a = order.email;
  let a = ''; if (flag) a = order.email; else console.log(a);
  let a = order.email; if (flag) a = 'x'; else a = 'y'; console.log(a);
  function show() { let a = ''; if (flag) { a = order.email; return a; } console.log(a); }
  for (const each of [order]) { let a = ''; console.log(a); a = each.email; }
  const a = order.email; { const a = ''; console.log(a); }
  const a = order.email; [text].forEach((a) => console.log(a));
  let a = order.email; a = ''; setTimeout(() => console.log(a));
  let a = ''; key.exec((value) => { a = value; }); a = ''; console.log(a);
  let a = ''; console.log(a); key.exec((value) => { a = value; });
  key.exec((value) => { value = ''; console.log(value); });
  let node: any = text; while (flag) node = flag ? node.left : node.right; console.log(node);

  // Another part of the value
  class A { id = 1; to = ''; set() { this.to = order.email; console.log(this.id); } }
  class A { to = ''; set() { this.to = order.email; this.to = ''; console.log(this); } }
  class A extends Order { set() { this.email = email.declassify(); console.log(this); } }
  console.log.call(order.email, text);
  const a = { id: 1, to: order.email }; console.log(a.id);
  const a = { id: 1, to: order.email }, { id } = a; console.log(id);
  const { to, ...rest } = { id: 1, to: order.email }; console.log(rest);
  const [a] = [1, order.email]; console.log(a);
  const a = { to: order.email }; console.log({ ...a, to: '' });
  const a = { to: order.email }; a.to = ''; console.log(a);
  const a: { to?: string } = { to: order.email }; delete a.to; console.log(a);
  const a = { id: 1, to: '' }; a.to = order.email; console.log(a.id);
  const a: string[] = []; console.log(a); a.push(order.email);
  const a = new Map<string, number>(); a.set(order.email, 1); console.log(a.get(order.email), a.size);
  [{ id: 1, to: order.email }].forEach((each) => console.log(each.id));
  [order.email].forEach((each, at) => console.log(at));
  for (const [at] of [order.email].entries()) console.log(at);
  const [, count] = await Promise.all([order.email, 1]); console.log(count);

  const a = { b: { id: 1, to: order.email } }; console.log(a.b.id);
  const a = [{ id: 1, to: order.email }]; console.log(a.find((each) => each.to !== '')?.id);
  const a = new Map([[order.email, 1]]); console.log([...a.values()]);
  const a = new Map([['work', order.email]]); console.log([...a.keys()]);
  const a: Record<string, number> = {}; a[text] = order.id; console.log(a);
  console.log((order.email, order.id));

  // Facts about a value
  console.log([order.email].some((each) => each === ''), new Set([order.email]).size);
  console.log(Buffer.byteLength(order.email), Buffer.from(order.email).length);
  console.log(order.email.split('@').length);
  console.log(order.email.localeCompare(text));
  console.log(text.split(order.email));
  console.log(Array.isArray(reveal([email])), Number.isNaN(Number(order.email)));
  console.log(order.email.length);
  const { length } = email.declassify(); console.log(length);
  console.log(order.email === text, !order.email, typeof order.email);
  console.log(order.email.includes('@'), order.email.indexOf('@'), /@/.test(order.email));
  console.log(order.email ? 'set' : 'unset');
  console.log(order.email && 'set');
  console.log(Boolean(order.email));
  console.log('*'.repeat(order.email.length));
  console.log(text.replaceAll(order.email, '***'));
  console.log(key.exec((value) => value.length));
  console.log(key.exec((value) => { const inner = () => { return value; }; return 1; }));
  console.log([order.email].map(() => 1));
  console.assert(order.email, 'no address');
  import assert from 'node:assert'; assert(order.email, 'no address');

  // Marks that only change logs
  console.log(user, user.id, { user });
  console.log(engine.stringify(user), engine.format\`\${user}\`);
  console.log(JSON.stringify({ id: user.id }));
  console.log(JSON.stringify(user, ['id']));
  console.log(JSON.stringify(engine.redact(user)));
  import { inspect } from 'node:util'; console.log(inspect(user));
  const { email: a, hash, ...rest } = user; console.log(JSON.stringify(rest));
  class A extends User { toJSON() { return { id: this.id }; } } console.log(JSON.stringify(new A()));
  const { unredacted: show } = bb; @bb.redacted() class A { @show a = ''; } console.log(new A().a);
  await fetch('/', { body: JSON.stringify(user) });

  // Control flow
  let a = order.email; try { a = ''; } finally { JSON.parse(text); } console.log(a);
  let a = order.email; try { JSON.parse(a); a = ''; } catch { a = ''; } console.log(a);
  let a = ''; switch (text) { case 'a': a = order.email; break; case 'b': console.log(a); }
  let a = order.email; switch (text) { case 'a': a = ''; break; default: a = ''; } console.log(a);
  let a = order.email; while (true) { a = ''; if (flag) break; } console.log(a);
  let a = order.email; do { a = ''; } while (flag); console.log(a);
  let a = ''; for (const each of [1]) { if (flag) { a = order.email; break; } console.log(a); }
  function f() { let a = ''; if (flag) { a = order.email; throw 1; } console.log(a); }
  let a, b; [a, b] = [1, order.email]; console.log(a);

  // The project's own functions give nothing of it back
  own.tidy(order.email); console.log(own.tidy(text));
  console.log(own.pair(1, order.email).first);
  console.log(own.pair(own.tidy(text), own.tidy(order.email)).first);
  console.log(await own.retry(async () => order.id));
  console.log(own.last(text, 3));
  console.log(new own.Mail(order.email).subject);
  new own.Mail(order.email); console.log(new own.Mail(text).recipient());
  console.log(own.toJson(order), own.copy({ id: 1 }));
  console.log([order.email].map((each) => own.pair(1, each).first));
  const wrap = (a: string) => new Email(a); console.log(wrap(order.email));
  const token = (a: string) => engine.redactText(a, Contoso.Identifier); console.log(token(order.email));
  class A { #to; constructor(to: string) { this.#to = to; } } console.log(new A(order.email));
  @bb.redacted() class A { constructor(readonly to: string) {} } console.log(new A(order.email));
  class A { constructor(readonly to: string) {} toJSON() { return 1; } } console.log(new A(order.email));
  class A extends Order { get number() { return this.id; } } console.log(new A().number);
  class A { all: string[] = []; id = 1; add() { this.all.push(order.email); } show() { console.log(this.id); } }
  const settings: Record<string, string> = { to: order.email, port: '1' }; const get = (name: string) => settings[name]; console.log(get('port'));

  // Masks of the project's own
  const f = (a: string) => '***' + a.slice(-4); console.log(f(order.email));
  const f = (a: string) => a.slice(0, 2) + '***'; console.log(f(order.email));
  const f = (a: string) => a[0] + '***@' + a.split('@')[1]; console.log(f(order.email));
  const f = (a: string) => a.replace(/^.*@/, '***@'); console.log(f(order.email));
  const f = (a: string) => a.replace(/[a-z]/g, '*'); console.log(f(order.email));
  const f = (a: string) => new URL(a).hostname; console.log(f(order.email));
  const f = (a: string) => Number(a) % 10; console.log(f(order.email));
  const f = (a: Order) => a.email.charAt(0); console.log(f(order));
  function f(a: string) { let h = 0; for (let i = 0; i < a.length; i++) h = (h << 5) + a.charCodeAt(i); return h; } console.log(f(order.email));
  const maskEmail = (a: string) => (a === '' ? a : '***'); console.log(maskEmail(order.email));
  function omit(a: object, name: string) { const b: any = { ...a }; delete b[name]; return b; } console.log(omit({ to: order.email }, 'to'));

  // They write nothing of it out
  own.note(text); own.note(email); own.note(order); own.note(user);
  own.noteTo({ id: order.email, to: text });
  own.noteContact({ ...order, email: '' });
  own.ping(text, order.email.length);
  own.note(own.pair(1, order.email).first);
  function f(a: string) { console.log(a.length); } f(order.email);
  function f(a: string) { console.log(a.slice(-4)); } f(order.email);
  function f(a: string) { a = ''; console.log(a); } f(order.email);
  function f(a: string, b: string) { console.log(b); } f(order.email, text);
  declare const quiet: own.Quiet; quiet.send(order.email);
  key.exec(own.parse);
  key.map((value) => own.parse(value));
  Email.from(() => own.parse(order.email));
  try { own.parse(order.email); } catch {}
  class A { @bb.sensitiveArgs(0) f(a: string) { own.parse(a); } } new A().f(order.email);

  // A raw value put to its proper use
  import { createHash } from 'node:crypto'; console.log(createHash('sha256').update(order.email).digest('hex'));
  const response = await key.exec((value) => fetch('/', { headers: { value } })); console.log(response.status);
  declare function save(row: unknown): Promise<number>; console.log(await save(reveal(order)));
  declare function sql(parts: TemplateStringsArray, ...values: unknown[]): number; console.log(sql\`\${order.email}\`);
  declare const db: any; console.log(await db.query('insert', [order.email]));
  declare const users: any; console.log(await users.findOne({ email: order.email }));
  key.exec((value) => { if (value === '') throw new Error('empty'); });
  throw new Error(engine.format\`no \${email}\`);
  const mail = { message: '' }; mail.message = order.email;
  class Mail { constructor(to: string) {} } console.log(new Mail(order.email));
  console.log(() => order.email);

  // The names of fields
  const a: Record<number, string> = {}; a[order.id] = order.email; console.log(Object.keys(a));
  console.log(Object.keys(reveal(customer)), Object.keys(JSON.parse(order.email)));
  console.log(Object.keys(Object.fromEntries([[order.id, order.email]])));
  console.log(Object.values({ [order.email]: 1 }), Object.keys({ [order.email]: 1 }).length);
  const names = (a: object) => console.log(Object.keys(a)); names({ ...order });

  // Callbacks, generators, promises and URLs
  function each<T>(all: T[], fn: (a: T) => void) { for (const a of all) fn(a); } each([order.email], () => {}); each([text], (a) => console.log(a));
  function each<T>(all: T[], fn: (a: T, at: number) => void) { all.forEach(fn); } each([order.email], (a, at) => console.log(at));
  function* all() { yield { id: 1, to: order.email }; } for (const a of all()) console.log(a.id);
  function* all() { yield 1; return order.email; } console.log([...all()]);
  console.log(await new Promise((resolve) => resolve(order.email.length)));
  const [a] = await Promise.allSettled([order.email]); if (a.status === 'rejected') console.log(a.reason, a.status);
  const all = await Promise.allSettled([order.email]); console.log(all.filter((a) => a.status === 'rejected'));
  for (const a of await Promise.allSettled([order.email])) if (a.status === 'rejected') console.log(a);
  const [, a] = await Promise.allSettled([order.email, 1]); if (a.status === 'fulfilled') console.log(a.value);
  const a = new URL(text); a.searchParams.set('to', order.email); console.log(a.pathname);
  declare function pick<T, K extends keyof T>(a: T, keys: K[]): Pick<T, K>; console.log(pick(order, ['id']));
  const view = (a: Order, at: number): Pick<Order, 'email'> => a; console.log(view(order, 1));
`;
