// The three small rules. They share a file so as to share one program.
import { describe, expect, test } from 'vitest';
import { compile, lines, LINTERS } from '../../../test/linting.js';

/** A wrong program may be followed by `==>` and what its suggestion makes of it. */
const RULES = {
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
    `,
    right: lines`
      email.equals(other);
      (to?: Email) => to === undefined;
      (to: Email | null) => null != to;
      (to: Email | 'nobody') => to === 'nobody';
      (some: unknown) => some === email;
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
