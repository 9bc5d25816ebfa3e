import { inspect } from 'node:util';
import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { type } from 'arktype';
import { Declassifiable, declassify, RedactedError, Sensitive } from 'blackbar';
import { classifyFields } from 'blackbar/schema';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

class Email extends Declassifiable {}
class Street extends Declassifiable {}

const FIELDS = { email: Email, 'cc.*': Email, 'address.street': Street };
const valibot = v.object({
  email: v.pipe(v.string(), v.email()),
  cc: v.optional(v.array(v.pipe(v.string(), v.email()))),
  address: v.nullish(v.object({ street: v.nullable(v.string()) })),
  age: v.number(),
});
const zod = z.object({
  email: z.email(),
  cc: z.array(z.email()).optional(),
  address: z.object({ street: z.string().nullable() }).nullish(),
  age: z.number(),
});
const arktype = type({
  email: 'string.email',
  'cc?': 'string.email[]',
  'address?': type({ street: 'string | null' }).or('null'),
  age: 'number',
});

const good = () => ({
  email: 'jane@example.com',
  cc: ['joe@example.com'],
  address: { street: '1 High St' },
  age: 3,
});
const BAD = {
  email: 'SECRET-1',
  cc: ['joe@example.com', 'SECRET-2'],
  address: 'SECRET-3',
  age: 'x',
};
const shown = (value) => inspect(value, { depth: null, showHidden: true, getters: true });
const validate = (schema, input, fields = FIELDS) =>
  classifyFields(schema, fields)['~standard'].validate(input);

describe.each([
  ['Valibot', valibot, false],
  [
    'Valibot, async',
    v.pipeAsync(
      valibot,
      v.checkAsync(async () => true),
    ),
    true,
  ],
  ['zod', zod, false],
  ['zod, async', zod.refine(async () => true), true],
  ['ArkType', arktype, false],
])('%s', (_, schema, isAsync) => {
  test('wraps each path, and leaves the input alone', async () => {
    const input = good();
    const result = validate(schema, input);
    expect(result instanceof Promise).toBe(isAsync);
    const { value } = await result;
    expect(
      [value.email, value.cc[0], value.address.street].map((each) => each.constructor),
    ).toEqual([Email, Email, Street]);
    expect(declassify(value)).toEqual(good());
    expect(input).toStrictEqual(good());
  });

  test.each([{}, { address: null }, { address: { street: null } }, { cc: [] }])(
    'leaves %j as it is',
    async (rest) => {
      const { value } = await validate(schema, { email: 'jane@example.com', age: 3, ...rest });
      expect(value).toStrictEqual({ email: expect.any(Email), age: 3, ...rest });
    },
  );

  test('reports paths and no classified input', async () => {
    const result = await validate(schema, BAD);
    const messages = Object.fromEntries(
      result.issues.map((each) => [each.path.join('.'), each.message]),
    );
    expect(Object.keys(messages).sort()).toEqual(['address', 'age', 'cc.1', 'email']);
    expect(messages.email).toMatch(/^Invalid input \(\w+\)$/);
    expect(messages.age).toContain('number');
    expect(shown(result)).not.toMatch(/SECRET|joe@/);
    expect(shown(await validate(schema, 'SECRET'))).not.toContain('SECRET');
  });

  test("works in Hono's validator", async () => {
    const hook = (result, c) => (result.success ? undefined : c.json(result.error, 400));
    const app = new Hono().post(
      '/',
      sValidator('json', classifyFields(schema, FIELDS), hook),
      (c) => c.text(c.req.valid('json').email.declassify()),
    );
    const post = (body) =>
      app.request('/', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
    expect(await (await post(good())).text()).toBe('jane@example.com');
    const refused = await (await post(BAD)).json();
    expect(refused.map(({ path }) => path)).toContainEqual(['cc', 1]);
    expect(shown(refused)).not.toContain('SECRET');
  });

  test("works as tRPC's input", async () => {
    const t = initTRPC.create();
    const send = t.procedure
      .input(classifyFields(schema, FIELDS))
      .mutation(({ input }) => input.email);
    const caller = t.router({ send }).createCaller({});
    expect(await caller.send(good())).toBeInstanceOf(Email);
    const error = await caller.send(BAD).catch((thrown) => thrown);
    expect(error.code).toBe('BAD_REQUEST');
    expect(error.cause.issues).toHaveLength(4);
    expect(shown(error)).not.toContain('SECRET');
  });
});

test('a message on another field is replaced if it quotes a classified value', () => {
  const schema = zod.superRefine(({ email }, context) =>
    context.addIssue({ code: 'custom', path: ['age'], message: `Not for ${email.toUpperCase()}` }),
  );
  expect(validate(schema, good()).issues).toEqual([
    { message: 'Invalid input (custom)', path: ['age'] },
  ]);
});

test("a path ends before a classified dictionary's keys", () => {
  const schema = v.object({ book: v.record(v.string(), v.number()) });
  expect(validate(schema, { book: { SECRET: 'x' } }, { book: Street }).issues).toEqual([
    { message: 'Invalid input (number)', path: ['book'] },
  ]);
});

test('what a check throws is replaced, sync or async', async () => {
  const fail = ({ email }) => {
    throw new Error(email);
  };
  expect(() => validate(v.pipe(valibot, v.check(fail)), good())).toThrow(RedactedError);
  await expect(validate(v.pipeAsync(valibot, v.checkAsync(fail)), good())).rejects.toThrow(
    RedactedError,
  );
});

test('a path reaches one value and a list of them alike', () => {
  const wrapped = (to, fields) => validate(v.any(), { to }, fields).value.to;
  const email = expect.any(Email);
  expect(wrapped('a', { 'to.*': Email })).toEqual(email);
  expect(wrapped(null, { 'to.*': Email })).toBeNull();
  expect(wrapped([{ email: 'a' }, 7], { 'to.email': Email })).toEqual([{ email }, 7]);
  expect(wrapped(['a', 'b'], { 'to.0': Email })).toEqual([email, 'b']);
  expect(wrapped([{ a: 'a', b: 'b' }], { 'to.a': Email, 'to.*.b': Email })).toEqual([
    { a: email, b: email },
  ]);
});

test('an issue in a list that stands for an object quotes no input', () => {
  const schema = type({ to: type({ email: 'string.email', age: 'number' }).array() });
  const { issues } = validate(schema, { to: [{ email: 'S@', age: 'x' }] }, { 'to.email': Email });
  expect(issues).toEqual([
    { message: 'Invalid input (pattern)', path: ['to', 0, 'email'] },
    { message: expect.stringContaining('must be a number'), path: ['to', 0, 'age'] },
  ]);
});

test("among tRPC's chained inputs, the last keeps its containers", async () => {
  const t = initTRPC.create();
  const send = t.procedure
    .input(type({ age: 'number' }))
    .input(classifyFields(type({ email: 'string' }), { email: Email }))
    .query(({ input }) => input.email);
  expect(await t.router({ send }).createCaller({}).send(good())).toBeInstanceOf(Email);
});

test('a frozen input, a placeholder and a set', () => {
  const any = v.any();
  expect(validate(any, Object.freeze(good())).value.email).toBeInstanceOf(Email);
  expect(validate(any, { email: String(new Email('a')), cc: new Set(['a']) }).issues).toEqual([
    { message: expect.stringContaining('Got a placeholder'), path: ['email'] },
    { message: expect.stringContaining('Expected a list'), path: ['cc'] },
  ]);
});

test.each([
  [{}, FIELDS, 'needs a Standard Schema'],
  [zod, {}, 'needs paths'],
  [zod, { email: String }, 'extends Classified'],
  [zod, { email: Sensitive }, 'cannot make a Sensitive'],
  [zod, { 'cc..a': Email }, 'joined by dots'],
  [zod, { address: Street, 'address.street': Street }, 'inside another'],
  [zod, { 'address.street': Street, address: Street }, 'inside another'],
])('set-up mistake %# is refused', (schema, fields, message) => {
  expect(() => classifyFields(schema, fields)).toThrow(message);
});
