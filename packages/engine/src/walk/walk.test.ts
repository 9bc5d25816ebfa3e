import { redacted, SecretBytes } from '@blackbar/classify';
import { expect, test, vi } from 'vitest';
import { ApiKey, Contoso, Email, SECRET } from '../../../classify/test/contoso.js';
import { knownKey } from '../../../hash/test/keys.js';
import { builder, engine } from '../../test/engines.js';
import { AS_JSON, HmacRedactor, RedactionEngine, rulesOf, SimpleRedactor, Walk } from '../index.js';

const hmac = new HmacRedactor({ key: knownKey(32) });
const hashing = () => RedactionEngine.builder().addClassRedactor(Contoso.Payment, hmac);

test('each getter is read once, so none can show a second value', () => {
  const own = builder().classifyPath('a.pin', Contoso.Payment).build();
  const read = vi.fn().mockReturnValueOnce(undefined).mockReturnValue(SECRET);
  const a = Object.defineProperty({}, 'pin', { get: read, enumerable: true });
  expect([own.stringify({ a }), read.mock.calls.length]).toEqual(['{"a":{}}', 1]);
});

test.each([
  ['erase', new SimpleRedactor({ mode: 'erase' }), ''],
  ['insert', new SimpleRedactor({ mode: 'insert', text: 'x' }), 'x'],
  ['a fixed length', new SimpleRedactor({ length: 3 }), '***'],
])('%s never reads its value', (_, redactor, shown) => {
  const toJSON = vi.fn();
  const own = builder().addClassRedactor(Contoso.Payment, redactor).build();
  expect(own.redact(Contoso.Payment.classify({ toJSON }))).toBe(shown);
  expect(toJSON).not.toHaveBeenCalled();
});

test('erasing SecretBytes makes no text of them', () => {
  const decode = vi.spyOn(TextDecoder.prototype, 'decode');
  const bytes = new SecretBytes(knownKey(32));
  expect([engine.redact(bytes), decode.mock.calls.length]).toEqual(['', 0]);
  bytes.toRedactedString(hmac);
  expect(decode).toHaveBeenCalledOnce();
  decode.mockRestore();
});

test('the limits reach inside classified values, and all of them share the count', () => {
  const own = hashing().setLimits({ values: 10, depth: 3 }).build();
  const list = Contoso.Payment.classify([1, 2, 3, 4]);
  const token = hmac.redactText('[1,2,3,4]');
  expect(own.redact([list, list, list])).toEqual([token, '[Truncated]', '[Truncated]']);
  expect(own.redact([[[list]]])).toEqual([[[token]]]);
  expect(own.redact(Contoso.Payment.classify([[[[1]]]]))).toBe('[Truncated]');
  expect(own.format`${list} ${list} ${list}`).toBe(`${token} ${token} [Truncated]`);
});

test('text has a limit for the whole call, as values, keys and bytes', () => {
  const text = 'x'.repeat(2 ** 26);
  const lengths = engine.redact([text, text, text, 1]).map((item) => item.length);
  expect(lengths).toEqual([2 ** 26, 2 ** 26, '[Truncated]'.length, undefined]);
  const keyed = { [text]: 1 };
  expect(engine.redact([keyed, keyed, keyed, keyed]).flatMap(Object.values).slice(0, 3)).toEqual([
    1,
    1,
    '[Truncated]',
  ]);
  const bytes = Contoso.Payment.classify(new Uint8Array(2 ** 26 + 1));
  expect(hashing().build().redact(bytes)).toBe('[Truncated]');
});

test('that limit also covers a bigint, and a stack that is made again', () => {
  const text = 'x'.repeat(2 ** 26 - 50);
  expect(engine.redact([text, text, 7n, 1n << 4000n]).slice(2)).toEqual(['7', '[Truncated]']);
  const own = builder().classifyPath('*.message', Contoso.Payment).build();
  const error = { message: 'a', stack: `Error: a\n    at run (/${'a'.repeat(2 ** 26)}.js:1:1)\nb` };
  expect(own.redact([error, { ...error }]).map(({ stack }) => stack)).toEqual([
    expect.stringMatching(/^Error: /),
    '[Truncated]',
  ]);
});

test('a Proxy that replaces the method of a hash is a redactor of your own', () => {
  const showing = new Proxy(hmac, {
    get: (target, key) => (key === 'redactText' ? (text) => text : target[key]),
  });
  const own = RedactionEngine.builder().addClassRedactor(Contoso.Payment, showing).build();
  const shown = own.redact(Contoso.Payment.classify({ to: new Email(SECRET) }));
  expect(shown).toMatch(/^\{"to":/);
  expect(shown).not.toContain(SECRET);
});

test('JSON that is too long for a string gives a marker', () => {
  expect(engine.stringify('\0'.repeat(90e6))).toBe('"[RedactionFailed]"');
});

test("a user's redactor, a subclass too, gets inner containers as their own rules show them", () => {
  class Echo extends HmacRedactor {
    redactText(text) {
      return text;
    }
  }
  const value = Contoso.Payment.classify({ key: new ApiKey(SECRET), by: new Email('a') });
  for (const redactor of [{ redactText: (text) => text }, new Echo({ key: knownKey(32) })]) {
    const own = builder().addClassRedactor(Contoso.Payment, redactor).build();
    expect(own.redact(value)).toBe('{"by":"id(a)","key":""}');
  }
  expect(hashing().build().redact(value)).toBe(hmac.redactText(`{"by":"a","key":"${SECRET}"}`));
});

test("past the depth limit, a user's redactor is not handed what was never looked at", () => {
  const own = builder().setLimits({ depth: 1 }).classifyPath('**.pin', Contoso.Payment).build();
  expect(own.redact([new Email({ pin: SECRET })])).toEqual(['id([Truncated])']);
});

test('a cycle does not let shared objects past the limits', () => {
  const loop = {};
  loop.self = loop;
  const shared = Array.from({ length: 30 }).reduce((inner) => [inner, inner], new Email('a'));
  const walk = new Walk(rulesOf(builder().setLimits({ values: 100 }).build(), ''), AS_JSON);
  expect(JSON.stringify(walk.scrub({ loop, shared })).length).toBeLessThan(1000);
});

test("a class that shows text does not show a URL's password in a container of its own", () => {
  const url = Contoso.Public.classify(new URL(`pg://u:${SECRET}@h/`));
  expect(engine.redact(Contoso.Public.classify({ url }))).toBe('{"url":"pg://u@h/"}');
});

test('a path matches whatever the form of a sigma', () => {
  const own = builder().classifyPath('ΧΡΗΣΤΗΣ.email', Contoso.CustomerIdentifier).build();
  const records = [{ ΧΡΗΣΤΗΣ: { email: 'a' } }, { 'ΧΡΗΣΤΗΣ.email': 'a' }, { 'χρηστης.email': 'a' }];
  for (const record of records) expect(own.stringify(record)).toContain('id(a)');
});

test('a marked class whose prototype is a bare object does not pass for plain data', () => {
  function Login() {
    Object.assign(this, { user: 'ann', password: 'hunter2' });
  }
  Login.prototype = {};
  redacted({ hide: ['password'] })(Login);
  expect([engine.stringify(new Login()), JSON.stringify(new Login())]).toEqual([
    '{"user":"ann"}',
    '{"user":"ann"}',
  ]);
});
