// A classified schema behaves as its inner one, wherever zod lets a schema stand.
import { declassify } from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { Email, RAW } from '../../test/fixtures.js';
import { classify } from './index.js';

const INNER = {
  required: () => z.email('Bad email'),
  optional: () => z.email().optional(),
  nullable: () => z.string().min(3).nullable(),
  defaulted: () => z.string().default(RAW),
  caught: () => z.email().catch(RAW),
  changed: () => z.string().trim().toUpperCase(),
};

const PLACES = {
  alone: [(s) => s, (v) => v],
  'in an object': [(s) => z.object({ a: s }), (v) => (v === undefined ? {} : { a: v })],
  'in a partial object': [
    (s) => z.object({ a: s }).partial(),
    (v) => (v === undefined ? {} : { a: v }),
  ],
  'in a tuple': [(s) => z.tuple([z.number(), s]), (v) => (v === undefined ? [1] : [1, v])],
  'in a union': [(s) => s.or(z.literal('')), (v) => v],
  'in a union of objects': [(s) => z.union([z.object({ a: s }), z.number()]), (a) => ({ a })],
  'in a discriminated union': [
    (s) =>
      z.discriminatedUnion(
        'k',
        [1, 2].map((k) => z.object({ k: z.literal(k), a: s })),
      ),
    (a) => ({ k: 2, a }),
  ],
  'in an intersection': [
    (s) => z.object({ a: s }).and(z.object({ a: s, b: z.number() })),
    (a) => ({ a, b: 1 }),
  ],
  "as a record's value": [(s) => z.record(z.string(), s), (a) => ({ a })],
  "as a map's key": [
    (s) => z.map(s, z.number()),
    (a) => new Map(a === 'no' || a === 7 ? [] : [[a, 1]]),
  ],
  'in zod/mini': [(s) => mini.object({ a: mini.optional(s) }), (a) => ({ a })],
};

function endingAtFailure(schema) {
  const checks = [schema, schema.def.innerType ?? []]
    .flat()
    .flatMap((each) => [each, ...(each.def.checks ?? [])]);
  for (const check of checks) check._zod.def.abort = true;
  return schema;
}

function outcome(schema, input) {
  const { data, error } = z.safeParse(schema, input);
  return (
    error?.issues.map(({ code, path, message }) => ({ code, path, message })) ?? declassify(data)
  );
}

describe.each(Object.keys(PLACES))('%s', (name) => {
  const [place, inputOf] = PLACES[name];
  test.each(Object.keys(INNER))('%s', (kind) => {
    const ours = place(classify(INNER[kind](), Email));
    // A failed check ends a classified schema, as under `abort: true`, and a union reports that differently.
    const plain = place(/^in a union/.test(name) ? endingAtFailure(INNER[kind]()) : INNER[kind]());
    for (const schema of [ours, z.compile(ours)]) {
      for (const value of [RAW, 'no', '', 7, null, undefined])
        expect(outcome(schema, inputOf(value))).toStrictEqual(outcome(plain, inputOf(value)));
    }
  });
});

test('a compiled schema refuses a placeholder', () => {
  const schema = z.compile(z.object({ a: classify(z.string().toLowerCase(), Email) }));
  expect(schema.safeParse({ a: String(new Email(RAW)) }).error.issues[0].message).toMatch(
    'placeholder',
  );
});

test("a record's key is refused, and the issues hold no key", () => {
  const schema = z.record(classify(z.string(), Email), z.number());
  for (const each of [schema, z.compile(schema)]) {
    const { issues } = each.safeParse({ [RAW]: 1 }, { reportInput: true }).error;
    expect(issues[0].message).toMatch("cannot be a record's key");
    expect(JSON.stringify(issues)).not.toContain(RAW);
  }
});

test("zod/mini's messages stay as they were", () => {
  const { localeError } = z.config();
  z.config({ localeError: undefined });
  classify(mini.string(), Email).check(mini.refine(() => true));
  expect(mini.string().safeParse(1).error.issues[0].message).toBe('Invalid input');
  z.config({ localeError });
});
