import { classified, Declassifiable } from '@blackbar/classify';
import pino from 'pino';
import { describe, expect, test } from 'vitest';
import { builder, Contoso, engine, Member, RAW, TOKEN } from '../test/fixtures.js';
import { routesOf } from '../test/routes.js';
import { withRedaction } from './pino/index.js';

@classified(Contoso.CustomerIdentifier, { implicit: 'throw' })
class Email extends Declassifiable<string> {}

const byName = builder().classifyFieldsOf(Member).build();

describe.each([
  ['a record', engine, () => new Member()],
  ['a subclass', engine, () => new (class extends Member {})()],
  ['a spread, by the names of its fields', byName, () => ({ ...new Member() })],
  ['a row', byName, () => ({ EMAIL: RAW, pass_word: 'hunter2', plan: 'pro' })],
  ['a container that refuses to become text', engine, () => ({ a: new Email(RAW), plan: 'pro' })],
])('%s', (_name, rules, make) => {
  test.each(Object.values(routesOf(rules)).flat())('through %s', (_route, log) => {
    const text = log(make());
    expect(text).toContain(TOKEN);
    expect(text).toContain('pro');
    expect(text).not.toMatch(/jane|hunter2|pass_?word/);
  });
});

test("pino: a serializer's copy of a record in an instance keeps its marks", () => {
  class Request {
    user = new Member();
  }
  let line;
  const serializers = { req: ({ user }) => ({ user: { ...user } }) };
  const log = withRedaction(pino({ serializers }, { write: (text) => (line = text) }), engine);
  log.info({ req: new Request() });
  expect(JSON.parse(line).req.user).toEqual({ email: TOKEN, plan: 'pro' });
});
