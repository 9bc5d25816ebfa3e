// Code that follows classify() relies on the schema's checks, and is not guarded.
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { Email, RAW } from '../../test/fixtures.js';
import { classify } from './index.js';

const INNER = {
  format: z.email(),
  length: z.string().min(8),
  refinement: z.string().refine((text) => text.includes('@')),
  union: z.email().or(z.number()),
  mini: mini.email(),
};

const same = (value) => value;
const inObject = (a) => ({ a });

const STEPS = {
  refine: [(s, fn) => s.refine(fn)],
  superRefine: [(s, fn) => s.superRefine(fn)],
  check: [(s, fn) => s.check((context) => void fn(context.value))],
  overwrite: [(s, fn) => s.overwrite(fn)],
  transform: [(s, fn) => s.transform(fn)],
  pipe: [(s, fn) => s.pipe(z.custom(fn))],
  'refine with when': [(s, fn) => s.refine(fn, { when: () => true })],
  optional: [(s, fn) => s.optional().refine(fn)],
  object: [(s, fn) => z.object({ a: s }).refine(fn), inObject],
  array: [(s, fn) => z.array(z.object({ a: s })).refine(fn), (a) => [{ a }]],
  tuple: [(s, fn) => z.tuple([s]).refine(fn), (a) => [a]],
  record: [(s, fn) => z.record(z.string(), s).refine(fn), inObject],
  union: [(s, fn) => s.or(z.null()).refine(fn)],
  'union of objects': [(s, fn) => z.object({ a: s }).or(z.null()).refine(fn), inObject],
  intersection: [(s, fn) => z.intersection(s, s).refine(fn)],
  'zod/mini': [(s, fn) => mini.object({ a: s }).check(mini.refine(fn)), inObject],
};

describe.each(Object.keys(STEPS))('%s', (name) => {
  const [follow, inputOf = same] = STEPS[name];
  test.each(Object.keys(INNER))('runs only if the %s passed', async (kind) => {
    const step = vi.fn(same);
    const schema = follow(classify(INNER[kind], Email), step);
    for (const each of [schema, z.compile(schema)]) {
      for (const parse of [z.safeParse, z.safeParseAsync]) {
        step.mockClear();
        for (const bad of ['no', new Email('no')])
          expect((await parse(each, inputOf(bad))).success).toBe(false);
        expect(step).not.toHaveBeenCalled();
        expect((await parse(each, inputOf(RAW))).success).toBe(true);
        expect(step).toHaveBeenCalled();
      }
    }
  });
});

test('an async refinement does not run after an async check has failed', async () => {
  const inner = z.string().refine(async (text) => URL.canParse(text), 'No URL');
  const schema = classify(inner, Email).refine(async (url) => new URL(url.declassify()));
  const { error } = await schema.safeParseAsync('my secret hook');
  expect(error.issues.map(({ message }) => message)).toEqual(['No URL']);
});

test('zod pipes on after unknown keys, so the next step gets a container without them', () => {
  const step = vi.fn((container) => container.declassify());
  const schema = classify(z.strictObject({ a: z.number() }), Email).transform(step);
  const { issues } = schema.safeParse({ a: 1, b: 2 }).error;
  expect(issues.map(({ code }) => code)).toEqual(['unrecognized_keys']);
  expect(step).toHaveReturnedWith({ a: 1 });
});
