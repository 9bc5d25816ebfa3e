import { Declassifiable } from '@blackbar/classify';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { classifyFields } from './index.js';
import type { SchemaTypes } from './standard-schema.js';

class Email extends Declassifiable<string, 'Email'> {}

const schema = z.object({
  to: z.string(),
  cc: z.string().optional(),
  bcc: z.array(z.string()),
  from: z.object({ email: z.string().nullable(), age: z.number() }).optional(),
  people: z.array(z.object({ email: z.string() })),
  tags: z.record(z.string(), z.string()),
});

test('the input is raw, and the output has containers at the paths', () => {
  const classified = classifyFields(schema, {
    to: Email,
    cc: Email,
    'bcc.*': Email,
    'from.email': Email,
    'people.*.email': Email,
  });
  expectTypeOf(classified['~standard'].types!.input).toEqualTypeOf<z.input<typeof schema>>();
  expectTypeOf<SchemaTypes<typeof classified>['output']>().toEqualTypeOf<{
    to: Email;
    cc?: Email;
    bcc: Email[];
    from?: { email: Email | null; age: number };
    people: { email: Email }[];
    tags: Record<string, string>;
  }>();
});

test('a path may be in one branch of a union', () => {
  const either = z.union([z.object({ to: z.string() }), z.object({ id: z.number() })]);
  expectTypeOf(classifyFields(either, { to: Email })['~standard'].types!.output).toEqualTypeOf<
    { to: Email } | { id: number }
  >();
});

test('a path reaches one value and a list of them alike', () => {
  const person = z.object({ email: z.string() });
  const both = z.object({
    to: z.union([z.string(), z.array(z.string())]).optional(),
    cc: z.union([person, z.array(person)]),
    bcc: z.union([z.literal(false), z.array(z.string())]),
  });
  const classified = classifyFields(both, { 'to.*': Email, 'cc.email': Email });
  expectTypeOf(classified['~standard'].types!.output).toEqualTypeOf<{
    to?: Email | Email[];
    cc: { email: Email } | { email: Email }[];
    bcc: false | string[];
  }>();
  // @ts-expect-error An Email holds no boolean.
  classifyFields(both, { 'bcc.*': Email });
});

test('a path must exist, and its container must fit', () => {
  // @ts-expect-error No such field.
  classifyFields(schema, { to: Email, too: Email });
  // @ts-expect-error No such field below.
  classifyFields(schema, { 'from.mail': Email });
  // @ts-expect-error A list needs a *.
  classifyFields(schema, { 'people.email': Email });
  // @ts-expect-error A dictionary is no list.
  classifyFields(schema, { 'tags.*': Email });
  // @ts-expect-error An Email holds a string.
  classifyFields(schema, { 'from.age': Email });
  // @ts-expect-error An Email holds no list.
  classifyFields(schema, { bcc: Email });
  // @ts-expect-error No container.
  classifyFields(schema, { to: Date });
});
