import { expectTypeOf, test } from 'vitest';
import { Email } from '../../test/contoso.js';
import { declassify } from '../index.js';

class User {
  email = new Email('');
  passwordHash = '';
  born = new Date();
  toJSON() {
    return { email: this.email, born: this.born, tags: [this.email] };
  }
}

test('as JSON, the type follows each toJSON', () => {
  expectTypeOf(declassify({ user: new User() }, { as: 'json' })).toEqualTypeOf<{
    user: { email: string; born: string; tags: string[] };
  }>();
  // @ts-expect-error There is no such form.
  declassify({}, { as: 'yaml' });
});

test('it can still be passed as a callback', () => {
  expectTypeOf([new Email('')].map(declassify)).toEqualTypeOf<string[]>();
  expectTypeOf(Promise.resolve(new Email('')).then(declassify)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(declassify<Email>(new Email(''))).toEqualTypeOf<string>();
});
