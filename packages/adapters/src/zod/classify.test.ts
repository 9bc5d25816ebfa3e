import { inspect } from 'node:util';
import {
  Classified,
  classified,
  Declassifiable,
  RedactedError,
  Sensitive,
} from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import {
  ApiKey,
  Contoso,
  CreditCard,
  Email,
  email,
  engine,
  IDENTIFIER,
  Name,
  RAW,
  SECRET,
  thrownBy,
  TOKEN,
} from '../../test/fixtures.js';
import { classify } from './index.js';

@classified(Contoso.CustomerIdentifier)
class Anything extends Declassifiable {}

const emailSchema = classify(z.string().trim().toLowerCase().pipe(z.email()), Email);
const Order = z.object({ email: emailSchema, total: z.number() });

function issuesOf(schema, input, context = {}) {
  const { error } = z
    .object({ field: classify(schema, Anything) })
    .safeParse({ field: input }, { reportInput: true, ...context });
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain(SECRET);
  return error.issues;
}

describe('parsing', () => {
  test('wraps what the schema gives', () => {
    const order = Order.parse({ email: ' Jane@Example.com', total: 3 });
    expect(order.email).toBeInstanceOf(Email);
    expect(engine.redact(order)).toEqual({ email: TOKEN, total: 3 });
  });

  test('a value that is already wrapped is validated, and keeps one layer and its label', () => {
    expect(emailSchema.parse(new Email('JANE@example.com')).declassify()).toBe(RAW);
    expect(emailSchema.safeParse(new Email('nobody')).error.issues[0].code).toBe('invalid_format');
    const card = CreditCard.from(() => '5105', { label: 'main' });
    expect(classify(z.coerce.string(), CreditCard).parse(card)).toBe(card);
    expect(classify(emailSchema, Email).parse(RAW).declassify()).toBe(RAW);
  });

  test('a container of another type is not opened', () => {
    for (const schema of [z.any(), z.any().transform(() => new ApiKey(SECRET))]) {
      const { issues } = classify(schema, Name).safeParse(new ApiKey(SECRET)).error;
      expect(issues[0].message).toBe('Expected a raw value or Name, and got ApiKey.');
    }
  });

  test('null and undefined stay unwrapped, on either side of classify', () => {
    for (const field of [emailSchema.nullish(), classify(z.email().nullish(), Email)]) {
      const schema = z.object({ field });
      expect([schema.parse({}), schema.parse({ field: null })]).toEqual([{}, { field: null }]);
      expect(z.encode(schema, { field: null })).toEqual({ field: null });
      expect(schema.parse({ field: RAW }).field.declassify()).toBe(RAW);
    }
    expect(classify(z.string().default(RAW), Email).parse(undefined).declassify()).toBe(RAW);
  });

  test('takes async schemas, zod/mini and types with wrap: false', async () => {
    @classified(Contoso.Payment, { wrap: false })
    class Pin extends Declassifiable {}
    const slow = classify(
      z.string().refine(async (text) => text === '1234'),
      Pin,
    );
    expect((await slow.parseAsync('1234')).declassify()).toBe('1234');
    expect((await slow.safeParseAsync('0')).success).toBe(false);
    expect(() => slow.parse('1234')).toThrow(z.core.$ZodAsyncError);
    expect(mini.parse(mini.array(classify(mini.email(), Email)), [RAW])[0].equals(email)).toBe(
      true,
    );
  });

  test('outer refinements get the container, and do not run after a failure', () => {
    const schema = z
      .object({ email: emailSchema.describe('Contact').refine((each) => each.equals(email)) })
      .refine((order) => order.email.equals(email));
    expect(schema.safeParse({ email: RAW }).success).toBe(true);
    expect(schema.safeParse({ email: 7 }).error.issues).toHaveLength(1);
    expect(schema.safeParse({ email: 'nobody' }).error.issues).toHaveLength(1);
  });

  test("the input's JSON Schema is that of the inner schema", () => {
    const options = { io: 'input' };
    expect(z.toJSONSchema(z.object({ to: classify(z.email(), Email) }), options)).toEqual(
      z.toJSONSchema(z.object({ to: z.email() }), options),
    );
  });

  test.runIf(z.compile)('a compiled schema behaves alike', () => {
    const compiled = z.compile(z.object({ name: classify(z.coerce.string(), Name) }));
    for (const name of ['Jane', new Name('Jane')])
      expect(compiled.parse({ name }).name.declassify()).toBe('Jane');
    expect(compiled.safeParse({ name: IDENTIFIER }).error.message).toContain('placeholder');
  });
});

describe('placeholders', () => {
  test('the JSON of a record is refused when it is parsed again', () => {
    const stored = JSON.stringify(Order.parse({ email: RAW, total: 3 }));
    const { issues } = Order.safeParse(JSON.parse(stored)).error;
    expect(issues).toEqual([
      {
        code: 'custom',
        path: ['email'],
        message: expect.stringMatching(/placeholder.*declassify/),
      },
    ]);
    const padded = classify(z.string().trim(), Name).safeParse(` ${IDENTIFIER}`);
    expect(padded.error.issues[0].message).toBe(issues[0].message);
  });

  test('a password of asterisks is a value', () => {
    expect(classify(z.string(), Name).parse('********').declassify()).toBe('********');
  });
});

describe('issues', () => {
  test('a failed enum gives its path and code', () => {
    expect(issuesOf(z.enum(['a', 'b']), SECRET)).toEqual([
      {
        code: 'invalid_value',
        values: ['a', 'b'],
        path: ['field'],
        message: 'Invalid option: expected one of "a"|"b"',
        input: IDENTIFIER,
      },
    ]);
  });

  test.each([
    [z.string().min(20, 'Too short').regex(/^\d+$/), SECRET],
    [z.string(), 7],
    [z.string(), undefined],
    [z.number(), [SECRET]],
    [z.string().refine(() => false, { error: 'Taken', params: { rule: 4 } }), SECRET],
    [
      z.object({ lines: z.tuple([z.array(z.lazy(() => z.email()))]).optional() }),
      { lines: [[SECRET]] },
    ],
  ])("zod's own issues and fixed messages are kept (%#)", (schema, input) => {
    const given = { field: input };
    expect(z.object({ field: classify(schema, Anything) }).safeParse(given).error.issues).toEqual(
      z.object({ field: schema }).safeParse(given).error.issues,
    );
  });

  test('error maps get the placeholder', () => {
    const error = (issue) => `No ${issue.input}`;
    const messages = [
      issuesOf(
        z.string().refine(() => false, { error }),
        SECRET,
      ),
      issuesOf(z.number(), SECRET, { error }),
    ].map(([issue]) => issue.message);
    expect(messages).toEqual([`No ${IDENTIFIER}`, `No ${IDENTIFIER}`]);
  });

  const quoting = (text, context) =>
    context.addIssue({ code: 'too_big', maximum: text, message: text, path: [text], also: text });
  test.each([
    ['superRefine', z.string().superRefine(quoting), SECRET, 'too_big'],
    ['transform', z.string().transform(quoting), SECRET, 'too_big'],
    [
      'check',
      z.string().check(({ issues, value }) => {
        issues.push({ code: 'invalid_value', values: [value], input: value });
      }),
      SECRET,
      'invalid_value',
    ],
    ['union', z.union([z.number(), z.string().transform(quoting)]), SECRET, 'invalid_union'],
    ['unknown key', z.strictObject({}), { [SECRET]: 1 }, 'unrecognized_keys'],
    ['record value', z.record(z.string(), z.string()), { [SECRET]: 1 }, 'invalid_type'],
    ['record key', z.record(z.email(), z.number()), { [SECRET]: 1 }, 'invalid_key'],
    ['map', z.map(z.any(), z.string()), new Map([[[SECRET], 1]]), 'invalid_element'],
  ])('nothing of the input is in an issue: %s', (_, schema, input, code) => {
    const issues = issuesOf(schema, input);
    expect(issues).toMatchObject([{ code, path: ['field'] }]);
    expect(z.treeifyError({ issues }).properties.field.errors).toHaveLength(1);
  });

  test('what a refinement throws is guarded', async () => {
    const throwing = classify(
      z.string().refine((text) => new URL(text)),
      Email,
    );
    expect(thrownBy(() => throwing.parse(SECRET))).toMatchObject({
      name: 'RedactedError',
      code: 'ERR_INVALID_URL',
    });
    const rejecting = classify(
      z.string().transform(async (text) => JSON.parse(text)),
      Email,
    );
    await expect(rejecting.parseAsync(SECRET)).rejects.toThrow(RedactedError);
  });

  test("a constructor's refusal is an issue", () => {
    class Picky extends Classified {
      constructor(value) {
        super(value);
        throw new Error(value);
      }
    }
    const { issues } = classify(z.string(), Picky).safeParse(SECRET).error;
    expect(issues[0].message).toBe('The constructor of Picky refused the value.');
  });
});

describe('encode', () => {
  const Contact = z.object({ email: classify(z.email(), Email) }).refine(() => true);

  test("gives a Declassifiable's value back, through the inner schema", () => {
    expect(z.encode(Contact, { email })).toEqual({ email: RAW });
    expect(z.encode(classify(z.stringbool(), Anything), new Anything(true))).toBe('true');
  });

  test('refuses other containers, raw values and invalid ones', () => {
    const messageOf = (schema, value) => {
      const { error } = z.safeEncode(schema, value, { reportInput: true });
      expect(inspect(error, { depth: null })).not.toContain(SECRET);
      return error.issues[0].message;
    };
    expect(messageOf(classify(z.string(), ApiKey), new ApiKey(SECRET))).toMatch(
      /not Declassifiable/,
    );
    expect(messageOf(Contact, { email: SECRET })).toBe('Expected Email.');
    expect(messageOf(Contact, { email: new Email(SECRET) })).toBe('Invalid email address');
  });
});

test('wrong arguments name the fix', () => {
  expect(() => classify(Email, z.email())).toThrow('needs a zod 4 schema first');
  expect(() => classify(z.email(), Contoso.Payment)).toThrow('extends Classified');
  expect(() => classify(z.email(), Sensitive)).toThrow('cannot make a Sensitive');
});
