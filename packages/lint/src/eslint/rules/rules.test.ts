// The rules but no-leak. They share a file so as to share one program.
import { describe, expect, test } from 'vitest';
import { compile, lines, LINTERS } from '../../../test/linting.js';

/** A wrong program may be followed by `==>` and what its suggestion makes of it. */
const RULES = {
  'no-placeholder': {
    wrong: lines`
      JSON.stringify(email);
      JSON.stringify({ to: [email] }, null, 2);
      JSON.stringify(customer);
      JSON.stringify(new Config());
      JSON.stringify({ ...order });
      JSON.stringify(new bb.SensitiveMap());
      (rows: Record<string, { to?: Email }[]>) => JSON.stringify(rows);
      <T extends Legacy>(row: T) => JSON.stringify(row);
      const body: Record<string, unknown> = {}; body.to = email; JSON.stringify(body);
      const body: unknown = [new Legacy()]; JSON.stringify(body);
      const load = async (): Promise<Legacy> => new Legacy(); JSON.stringify(await load());
      class A { toJSON() { return { email }; } } JSON.stringify(new A());
      own.toJson({ email });
      own.toJson(own.pair(1, new Legacy()));
      fetch('/', { body: JSON.stringify({ email }) });
      Response.json({ email });
    `,
    right: lines`
      JSON.stringify(user);
      JSON.stringify({ users: [user], to: order.email });
      JSON.stringify(email.declassify());
      JSON.stringify(reveal(order));
      JSON.stringify(bb.declassify({ order, email }, { as: 'json' }));
      JSON.stringify(reveal(email as any));
      JSON.stringify((email as any).declassify());
      JSON.stringify(engine.redact(order));
      engine.stringify(order);
      console.log(\`got \${JSON.stringify(order)}\`);
      JSON.stringify({ ...new Legacy() });
      const { contact, ...rest } = order; JSON.stringify(rest);
      const row: Legacy = { phone: '', city: '', plan: '' }; JSON.stringify(row);
      const load = (): Legacy => ({ phone: '', city: '', plan: '' }); JSON.stringify(load());
      JSON.stringify([order].map(({ id }) => ({ id })));
      JSON.stringify(order, ['id']);
      class A { to = email; toJSON() { return { to: this.to.declassify() }; } } JSON.stringify(new A());
      class A { #to = email; get to() { return this.#to; } } JSON.stringify(new A());
      @bb.redacted() class A { @bb.unredacted id = 1; } JSON.stringify(new A());
      interface A { next?: A; all: A[] } (a: A) => JSON.stringify(a);
      own.toJson(own.pair(1, email).first); own.toJson(user);
      const JSON = { stringify(value: unknown) {} }; JSON.stringify(email);
    `,
  },
  'prefer-format': {
    wrong: lines`
      \`to \${email}\`; ==> engine.format\`to \${email}\`;
      'to ' + email + '.'; ==> engine.format\`to \${email}.\`;
      key + \` is \${text}\`; ==> engine.format\`\${key} is \${text}\`;
      1 + 2 + 'a' + email; ==> engine.format\`\${1 + 2}a\${email}\`;
      let a = ''; a += email; ==> let a = ''; a += engine.format\`\${email}\`;
      (to?: Email) => \`\${to}\`; ==> (to?: Email) => engine.format\`\${to}\`;
      <T extends Key>(to: T) => \`\${to}\`; ==> <T extends Key>(to: T) => engine.format\`\${to}\`;
      (own: bb.RedactionEngine) => \`\${key}\`; ==> (own: bb.RedactionEngine) => own.format\`\${key}\`;
      (engine: string) => \`\${customer.email}\`;
      (engine: string) => \`\${Contoso.Identifier.classify(1)}\`;
    `,
    right: lines`
      engine.format\`to \${email}\`;
      \`to \${String(email)}\`;
      \`to \${engine.redact(email)}\`;
      'to ' + email.toRedactedString(engine);
      \`\${key.preview} \${key.dataClass}\`;
      \`to \${email.declassify()}\`;
      \`to \${order.email}\`;
      \`\${email ? 'set' : 'unset'}\`;
      declare function tag(...values: unknown[]): void; tag\`\${email}\`;
      class Classified {} \`\${new Classified()}\`;
      declare const some: any; 'a' + some;
    `,
  },
  'prefer-equals': {
    wrong: lines`
      email === other; ==> email.equals(other);
      email !== other; ==> !email.equals(other);
      customer.email == other; ==> customer.email.equals(other);
      (flag ? email : other) === other; ==> (flag ? email : other).equals(other);
      (to?: Email) => to === email; ==> (to?: Email) => email.equals(to);
      <T extends Key>(a: T, b: T) => a != b; ==> <T extends Key>(a: T, b: T) => !a.equals(b);
      (a: Readonly<Key>) => key === a; ==> (a: Readonly<Key>) => key.equals(a);
      (a?: Email, b?: Email) => a === b;
      [other].includes(email); ==> [other].some((each) => email.equals(each));
      customer.others.indexOf(customer.email); ==> customer.others.findIndex((each) => customer.email.equals(each));
      (all?: readonly Email[]) => all?.lastIndexOf(email); ==> (all?: readonly Email[]) => all?.findLastIndex((each) => email.equals(each));
      [other].includes(email, 1);
      [other].includes(new Email(text));
      (each: Email) => [other].includes(each);
      (seen: ReadonlySet<Email>) => seen.has(email);
      new Set<Email>().add(email);
      new Set([email, other]);
      new Map([[email, 1]]);
      new Map<Email, number>().get(email);
      new Map<Email, number>().set(email, 1);
      class A extends Map<Email, number> {} new A().delete(email);
      switch (email) { case other: break; }
    `,
    right: lines`
      email.equals(other);
      (to?: Email) => to === undefined;
      (to: Email | null) => null != to;
      (to: Email | 'nobody') => to === 'nobody';
      (some: unknown) => some === email;
      [other].some((each) => email.equals(each));
      [text].includes(order.email);
      [order].indexOf(order);
      new Map([[text, email]]).set(text, other);
      new Set([order]).has(order);
      new Set<object>().has(email);
      new Set<Email>().size;
      new WeakMap<Email, number>().get(email);
      new WeakSet([email]).has(email);
      new bb.SensitiveMap([[email, 1]]).has(email);
      class Set { has(value: Email) {} } new Set().has(email);
      switch (email.kind) { case 'string': break; }
      (to?: Email) => { switch (to) { case undefined: break; } };
      switch (true) { case email.equals(other): break; }
      order.email === text;
      order === new Order();
      email.kind === other.kind;
      class Classified {} new Classified() === new Classified();
    `,
  },
  'require-class': {
    wrong: lines`
      class A { email = ''; }
      class A { ssn?: string | null; }
      class A { private billingEmail = ''; }
      class A { phone_number = ''; }
      class A { customerSSN = ''; }
      class A { emails: string[] = []; }
      class A { accessor password = ''; }
      class A { constructor(readonly firstName: string) {} }
      class A { constructor(readonly lastName = '') {} }
      interface A { dateOfBirth: string }
      type A = { contact: { phone2: string } };
      @bb.redacted({ hide: ['pin'] }) class A { pin = ''; email = ''; }
    `,
    right: lines`
      class A { email?: Email; }
      class A { @mark(Contoso.Identifier) email = ''; }
      class A { email = ''; } mark(Contoso.Identifier)(A.prototype, 'email');
      class A { @bb.unredacted supportEmail = ''; }
      @bb.redacted() class A { constructor(readonly email: string) {} }
      @bb.redacted({ hide: ['password'] }) class A { password = ''; }
      class A extends Order { override email = ''; }
      class A { emailSubject = ''; className = ''; microphone = ''; name = ''; }
      class A { hasEmail = false; }
      interface A { phone: 'ios' | 'android' }
      class A { static email = ''; #password = ''; }
      function send(email: string) { const ssn = ''; }
    `,
  },
};

const OPTIONS = `class A { badgeNumber = ''; supportEmail = ''; email = ''; }`;
const [ESCAPES, ESCAPED] = ["'a`\\n$' + '{' + email;", 'engine.format`a\\`\\n\\${${email}`;'];
const split = (line) => line.split(' ==> ');
const lint = compile([
  ...Object.values(RULES).flatMap(({ wrong, right }) => [...wrong.flatMap(split), ...right]),
  OPTIONS,
  ESCAPES,
]);

describe.each(LINTERS)('ESLint %i', (_, Linter) => {
  describe.each(Object.entries(RULES))('%s', (rule, { wrong, right }) => {
    test('has as many correct programs as wrong ones', () => {
      expect(right.length).toBeGreaterThanOrEqual(wrong.length);
    });

    test.each(wrong)('reports %s', (line) => {
      const [code, ...suggested] = split(line);
      expect(lint(Linter, code, rule)).toMatchObject([
        { ruleId: `blackbar/${rule}`, line: 2, suggested },
      ]);
      for (const fixed of suggested) expect(lint(Linter, fixed, rule)).toEqual([]);
    });

    test.each(right)('accepts %s', (code) => {
      expect(lint(Linter, code, rule)).toEqual([]);
    });
  });

  test.each([
    [
      'JSON.stringify({ to: [email] }, null, 2);',
      "The container `Email` in `to` reaches `JSON.stringify`, which will not get its true value. Pass declassify(value, { as: 'json' }). For a log, use engine.stringify.",
    ],
    [
      'Response.json({ email });',
      "The container `Email` in `email` reaches a response, which will not get its true value. Pass declassify(value, { as: 'json' }).",
    ],
    [
      'JSON.stringify(customer);',
      expect.stringMatching(/^The marked record `Customer` .* or mark its fields with @loggedAs/),
    ],
  ])('no-placeholder names the fix for %s', (code, message) => {
    expect(lint(Linter, code, 'no-placeholder')).toMatchObject([{ message }]);
  });

  test('prefer-format escapes what a template would misread', () => {
    expect(lint(Linter, ESCAPES, 'prefer-format')).toMatchObject([{ suggested: [ESCAPED] }]);
  });

  test('require-class takes more names, and names to ignore', () => {
    const options = { names: ['badge_number'], ignore: ['supportEmail'] };
    expect(
      lint(Linter, OPTIONS, 'require-class', options).map(({ message }) => message.split(' ')[0]),
    ).toEqual(['`badgeNumber`', '`email`']);
  });
});
