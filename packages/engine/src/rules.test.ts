import { createHash } from 'node:crypto';
import { exec } from '@blackbar/classify';
import { expect, test, vi } from 'vitest';
import { Contoso, Email, SECRET, thrownBy } from '../../classify/test/contoso.js';
import { builder, engine, spell } from '../test/engines.js';
import { HmacRedactor, MaskRedactor, rulesOf } from './index.js';

const email = new Email(SECRET);
const withPayment = (redactor) => builder().addClassRedactor(Contoso.Payment, redactor).build();

test('any rule that may show text leaves the containers inside to their own', () => {
  const unsure = {
    redactText: (text) => text,
    redacts() {
      throw new Error();
    },
  };
  const value = Contoso.Payment.classify([email, 'x'.repeat(60)]);
  expect(withPayment(unsure).redact(value)).toMatch(/^\["id\(/);
  expect(withPayment(new MaskRedactor({ keepFirst: 9, keepLast: 9 })).redact(value)).toMatch(
    /^\["id\(/,
  );
});

test('a shown value with nothing classified is its canonical text, and a cycle has none', () => {
  const cycle = { email };
  cycle.self = cycle;
  const values = [{ bytes: Uint8Array.of(171) }, cycle].map((value) =>
    Contoso.Public.classify(value),
  );
  expect(engine.redact(values)).toEqual(['{"bytes":"ab"}', '[RedactionFailed]']);
});

test('a key with dots is taken whole by a rule that hides, whatever deeper rules show', () => {
  const own = builder()
    .classifyPath('user', Contoso.CustomerIdentifier)
    .classifyPath('user.plan', Contoso.Public)
    .build();
  expect(own.redact({ 'user.plan': 'pro' })).toEqual({ 'user.plan': 'id(pro)' });
});

test("a path reaches a map's numeric key", () => {
  const own = builder().classifyPath('7', Contoso.CustomerIdentifier).build();
  expect(own.redact(new Map([[7, 'a']]))).toEqual([[7, 'id(a)']]);
});

test('the states of many wildcard paths are bounded, and still match past the bound', () => {
  const keys = Array.from({ length: 13 }, (_, at) => `k${at}`);
  const own = keys
    .reduce(
      (rules, key) => rules.classifyPath(`**.${key}.**.end`, Contoso.CustomerIdentifier),
      builder(),
    )
    .build();
  const missed = Array.from({ length: 2 ** 13 - 1 }, (_, mix) =>
    keys.filter((_, at) => (mix + 1) & (1 << at)).join('.'),
  ).filter((path) => !own.stringify({ [path]: { end: 1 } }).includes('id(1)'));
  expect(missed).toEqual([]);
  expect(rulesOf(own, '').root.point.tree.points.size).toBeLessThan(4400);
});

test('strict mode rebuilds a stack even where the message is allowed, and trusts only a name', () => {
  const strict = builder()
    .setUnclassifiedRedactor(spell, { allow: ['message'] })
    .build();
  const error = Object.assign(new TypeError('a'), {
    kind: 'TypeError',
    stack: `TypeError: a\n${SECRET}`,
  });
  expect(strict.redact(error)).toEqual({
    name: 'TypeError',
    message: 'a',
    stack: 'TypeError: a',
    kind: 'unclassified(TypeError)',
  });
  expect(strict.redact(thrownBy(() => exec(() => JSON.parse(''))))).toMatchObject({
    name: 'RedactedError',
    stack: expect.stringMatching(/^RedactedError: /),
  });
});

test('a stack whose message cannot be read is not shown', () => {
  const own = builder().classifyPath('message', Contoso.Payment).build();
  const record = Object.defineProperty({ stack: SECRET }, 'message', { get: () => JSON.parse('') });
  expect(own.redact(record)).toEqual({ stack: '[RedactionFailed]' });
});

test('`__proto__` is a key like any other', () => {
  const shown = engine.redact(JSON.parse('{"__proto__":{"admin":true}}'));
  expect([shown.admin, JSON.stringify(shown)]).toEqual([undefined, '{"__proto__":{"admin":true}}']);
});

test('a key must be bytes, not another typed array', () => {
  expect(() => new HmacRedactor({ key: new Float32Array(32) })).toThrow('in place of a Uint8Array');
});

const sha = (text, encoding = 'hex') => createHash('sha256').update(text).digest(encoding);
const holding = Contoso.Payment.classify({ zip: 1, email });
const WHOLE_TEXT = `{"email":"${SECRET}","zip":1}`;

test.each([
  ['hex', (text) => sha(text)],
  ['base64', (text) => sha(text, 'base64')],
  ['cut and framed', (text) => `<user:${sha(text).slice(0, 8)}>`],
  ['a number', (text) => String(parseInt(sha(text).slice(0, 8), 16))],
])("a user's own hash in %s gets all of an object that holds another class", (_, redactText) => {
  expect([
    withPayment({ redactText }).redact(holding),
    holding.toRedactedString({ redactText }),
  ]).toEqual([redactText(WHOLE_TEXT), redactText(WHOLE_TEXT)]);
});

const hex = (text) => Buffer.from(text).toString('hex');

test.each([
  ['encodes', hex],
  ['encodes its start', (text) => hex(text).slice(0, 32)],
  ['encodes its middle', (text) => hex(text.slice(10, 18))],
  ['adds its end to a hash', (text) => sha(text) + text.replace(/\W/g, '').slice(-12)],
  ['adds a field to a hash', (text) => `${sha(text)}-${hex(JSON.parse(text).email ?? '')}`],
  ['keeps the last digits', (text) => `card_${text.replace(/\D/g, '').slice(-4)}`],
  ['hashes only some texts', (text) => (text.includes(SECRET) ? hex(text) : sha(text))],
])("a user's redactor that %s shows nothing of another class", (_, redactText) => {
  const inner = engine.redact(email);
  expect(withPayment({ redactText }).redact(holding)).toBe(
    redactText(`{"email":"${inner}","zip":1}`),
  );
  expect(holding.toRedactedString({ redactText })).toBe(
    redactText(`{"email":"<CLASSIFIED:${email.dataClass}>","zip":1}`),
  );
});

test("a user's own hash fails where a built-in one does, before and after it is known as a hash", () => {
  const redactor = { redactText: (text) => sha(text) };
  const own = withPayment(redactor);
  const opaque = Contoso.Payment.classify({ email, send() {} });
  expect([own.redact(opaque), own.redact(opaque), opaque.toRedactedString(redactor)]).toEqual(
    Array(3).fill('[RedactionFailed]'),
  );
});

test("once a user's redactor is known as a hash, an object is read once", () => {
  const own = withPayment({ redactText: (text) => sha(text) });
  own.redact(holding);
  const toJSON = vi.fn(() => ({ zip: 1, email }));
  expect(own.redact(Contoso.Payment.classify({ toJSON }))).toBe(sha(WHOLE_TEXT));
  expect(toJSON).toHaveBeenCalledOnce();
});

test("a user's own hash gets a stack as it is, and any other redactor a rebuilt one", () => {
  const error = Object.assign(new Error(SECRET), { stack: `Error: ${SECRET}` });
  const stackUnder = (redactText) =>
    builder()
      .addClassRedactor(Contoso.Payment, { redactText })
      .classifyPath('stack', Contoso.Payment)
      .classifyPath('message', Contoso.CustomerContent)
      .build()
      .redact(error).stack;
  expect(stackUnder((text) => sha(text))).toBe(sha(error.stack));
  expect(stackUnder((text) => `(${text})`)).toBe(`(Error: ${'*'.repeat(SECRET.length)})`);
});

test('an invalid date is null where a path passes by it', () => {
  const pathed = builder().classifyPath('**.card', Contoso.Payment).build();
  expect(pathed.format`${{ at: new Date(NaN) }}`).toBe('{ at: null }');
});
