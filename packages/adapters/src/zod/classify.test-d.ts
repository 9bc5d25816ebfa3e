import { Declassifiable } from '@blackbar/classify';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { classify } from './index.js';

class Email extends Declassifiable<string, 'Email'> {}

test('the input is raw and the output a container', () => {
  const schema = z.object({
    to: classify(z.email(), Email),
    cc: classify(z.email().optional(), Email),
    from: classify(z.email(), Email).nullable(),
  });
  expectTypeOf(schema.parse({})).toEqualTypeOf<{ to: Email; cc?: Email; from: Email | null }>();
  expectTypeOf<z.input<typeof schema>['to']>().toEqualTypeOf<string>();
});

test("the schema must give the container's type of value", () => {
  // @ts-expect-error An Email holds a string.
  classify(z.number(), Email);
});
