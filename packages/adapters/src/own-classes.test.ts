import {
  Classified,
  classified,
  dataClass,
  Declassifiable,
  loggedAs,
  taxonomy,
} from '@blackbar/classify';
import { HmacRedactor, MaskRedactor, RedactionEngine } from '@blackbar/engine';
import { trackValues } from '@blackbar/node';
import { recommended, Standard } from '@blackbar/preset';
import pino from 'pino';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EMAIL, JANE, key, token } from '../../preset/test/ready.js';
import { withRedaction } from './pino/index.js';

const Acme = taxonomy('acme', ['Contact', 'Credential', 'Misc']);
const classes = { Email: Acme.Contact, Phone: Acme.Contact };
const SPELT = ' Jane@Example.COM';

@classified(Acme.Contact, { normalizeAs: Standard.Email })
class Email extends Declassifiable {}

@classified(Acme.Contact, { normalizeAs: Standard.Phone })
class Phone extends Declassifiable {}

function warnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => message);
}

describe('several kinds under one class', () => {
  const engine = recommended({ key, classes, normalizeByKind: true }).build();

  test('a value has one token, typed, marked or found', () => {
    class User {
      contact = SPELT;
      other = SPELT;
    }
    loggedAs(Acme.Contact, { normalizeAs: Standard.Email })(User.prototype, 'contact');
    classified(Acme.Contact, { normalizeAs: Standard.Email })(User.prototype, 'other');
    const lines = [];
    const log = withRedaction(pino({ base: null }, { write: (line) => lines.push(line) }), engine);
    const shown = {
      a: JANE,
      b: JANE,
      email: JANE,
      text: `to ${JANE}`,
      u: { contact: JANE, other: JANE },
    };
    const record = {
      a: new Email(SPELT),
      b: Standard.Email.classify(SPELT),
      email: SPELT,
      text: 'to JANE@example.com',
      u: new User(),
    };
    log.info(record);
    log.info(new User());
    expect(engine.redact(record)).toEqual(shown);
    expect(lines.map(JSON.parse)).toMatchObject([shown, shown.u]);
    expect(new Email(SPELT).toRedactedString(engine)).toBe(JANE);
    expect(engine.redact([new Phone('+1 (415) 555-0123'), { phone: '+1 415 555 0123' }])).toEqual([
      token('+14155550123'),
      { phone: token('+14155550123') },
    ]);
  });

  test("a tracked value's copy has its token", () => {
    const shown = trackValues(() => (new Phone('55 50 10 99'), engine.redact('rang 55 50 10 99')));
    expect(shown).toBe(`rang ${token('55501099')}`);
  });

  test("a type keeps its class, and a user's redactor is told that class", () => {
    const told = [];
    const own = { redactText: (text, given) => (told.push([text, given]), 'x') };
    RedactionEngine.builder().setFallbackRedactor(own).build().redact(new Email(SPELT));
    expect(new Email(SPELT).dataClass).toBe(Acme.Contact);
    expect(new Email(SPELT).declassify()).toBe(SPELT);
    expect(told[0][0]).toBe(EMAIL);
    expect(told[0][1]).toBe(Acme.Contact);
  });

  test('a mask gets the value as it was written, and a hash an object', () => {
    expect(new Phone('555 010 99 99').toRedactedString(new MaskRedactor({ keepLast: 4 }))).toBe(
      '*********9 99',
    );
    expect(new Phone({ a: 1 }).toRedactedString(new HmacRedactor({ key }))).toBe(token('{"a":1}'));
  });

  test('without the option the tokens stay, and the engine warns once', () => {
    const given = warnings();
    const plain = recommended({ key, classes }).build();
    expect(plain.redact({ email: SPELT })).toEqual({ email: token(SPELT.trim()) });
    expect(given()).toEqual([
      expect.stringMatching(/Email and Phone .*acme\/contact.*normalizeByKind/),
    ]);
    recommended({ key, classes, normalizeByKind: false }).build();
    recommended({ classes }).build();
    recommended({ key, classes: { Email: Acme.Contact } }).build();
    expect(given()).toHaveLength(1);
  });

  test('normalizeAs takes only a Standard kind', () => {
    const declare = () =>
      classified(Acme.Contact, { normalizeAs: Acme.Misc })(class extends Classified {});
    expect(declare).toThrow(/normalizeAs.*Standard/);
  });
});

test("reveal hides a company's credential, by its key or by its class's name", () => {
  const engine = recommended({ reveal: true }).build();
  const [secret, misc] = [Acme.Credential, Acme.Misc].map((each) => each.classify('wq7Zk2pLm9Xv'));
  expect(engine.redact({ a: secret })).toEqual({ a: '<acme/credential:[credential]>' });
  expect(engine.redact({ apiKey: misc, session: misc })).toEqual({
    apiKey: '[credential]',
    session: '[credential]',
  });
  expect(engine.redact({ a: misc })).toEqual({ a: '<acme/misc:wq7Zk2pLm9Xv>' });
});

test.each(['api key', 'key'])(
  "reveal hides a credential under a company's rule for %s",
  (words) => {
    const engine = recommended({ reveal: true })
      .classifyKey(words, Acme.Misc)
      .classifyKey('badge', Acme.Misc)
      .build();
    const text = 'wq7Zk2pLm9Xv';
    for (const apiKey of [text, Acme.Misc.classify(text)])
      expect(engine.redact({ apiKey })).toEqual({ apiKey: '[credential]' });
    expect(engine.redact(`api_key=${text}`)).toBe('api_key=[credential]');
    expect(engine.redact({ badge: text })).toEqual({ badge: `<acme/misc:${text}>` });
  },
);

test("a taxonomy keeps its members' options, and warns of one that it does not know", () => {
  const given = warnings();
  const Shop = taxonomy('shop', {
    Contact: { description: 'Reaches a person' },
    PII: dataClass({ name: 'personal', description: 'Other' }),
    Card: { name: 'payment', descripton: 'Misspelt' },
  });
  expect(Object.values(Shop).map((each) => [String(each), each.description])).toEqual([
    ['shop/contact', 'Reaches a person'],
    ['shop/personal', 'Other'],
    ['shop/payment', undefined],
  ]);
  expect(given()).toEqual([
    expect.stringMatching(/Card of taxonomy shop ignores the option `descripton`/),
  ]);
});

test('a refusal names the data class, as a build may minify the name of the type', () => {
  @classified(Acme.Contact, { implicit: 'throw' })
  class bs extends Declassifiable {}
  const made = new bs(EMAIL);
  for (const refused of [
    () => JSON.stringify(made),
    () => made.toPostgres(),
    () => made.toBSON(),
    () => new bs(),
  ])
    expect(refused).toThrow(/^bs .* Its data class is acme\/contact\.$/);
});
