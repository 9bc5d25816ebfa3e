import { inspect } from 'node:util';
import { DataClass } from '@blackbar/classify';
import { expect, test } from 'vitest';
import { ApiKey, Contoso, Email, Name, SECRET } from '../../classify/test/contoso.js';
import { spell } from '../test/engines.js';
import { RedactionEngine, SimpleRedactor } from './index.js';

const { builder } = RedactionEngine;
const email = new Email('a');

test('a class with no rule is erased, or goes to the fallback', () => {
  expect(builder().build().redact(email)).toBe('');
  expect(builder().setFallbackRedactor(spell).build().redact(email)).toBe('customer_identifier(a)');
});

test('blackbar/secret is erased unless it has a rule of its own', () => {
  const lenient = builder().setFallbackRedactor(new SimpleRedactor({ mode: 'passthrough' }));
  expect(lenient.build().redact(new ApiKey('k'))).toBe('');
  expect(
    lenient
      .addClassRedactor(DataClass.parse('blackbar/secret'), spell)
      .build()
      .redact(new ApiKey('k')),
  ).toBe('secret(k)');
});

test('the last call wins, and later calls do not reach a built engine', () => {
  const draft = builder()
    .addClassRedactor(Contoso.CustomerIdentifier, new SimpleRedactor())
    .addClassRedactor(DataClass.parse('contoso/customer_identifier'), spell);
  const engine = draft.build();
  draft
    .suppressRedaction(Contoso.CustomerIdentifier)
    .setFallbackRedactor(spell)
    .classifyPath('*', Contoso.Payment)
    .setLimits({ values: 1 });
  expect(engine.redact([email, new Name('n'), 1])).toEqual(['customer_identifier(a)', '', 1]);
  expect([
    engine.redacts(Contoso.CustomerIdentifier),
    draft.build().redacts(Contoso.CustomerIdentifier),
    engine.redacts(Contoso.Public),
  ]).toEqual([true, false, true]);
  expect([draft.build().redact(email), Object.isFrozen(engine)]).toEqual(['a', true]);
});

test("neither an engine nor a builder prints a redactor's key", () => {
  const draft = builder().setFallbackRedactor({ key: SECRET, ...spell });
  expect(inspect([draft, draft.build()], { showHidden: true, depth: null })).not.toContain(SECRET);
});

test.each([
  [() => builder().addClassRedactor('contoso/payment', spell), 'needs a data class'],
  [
    () => builder().addClassRedactor(Contoso.Payment, SimpleRedactor),
    'addClassRedactor(contoso/payment) needs a redactor',
  ],
  [() => builder().setFallbackRedactor(Promise.resolve(spell)), 'await it'],
  [() => builder().addTaxonomy(Contoso, { CustomerIdentifier: spell }), 'member CustomerContent'],
  [() => builder().addTaxonomy(Contoso, { Paymnet: spell }), 'Payment, Public }'],
  [() => builder().setLimits({ depth: 0 }), '`depth`'],
  [() => builder().setLimits({ value: 5 }), '{ depth, values }'],
  [() => builder().setUnclassifiedRedactor(spell, { allow: 'method' }), 'list of paths'],
  [() => builder().setUnclassifiedRedactor(spell, ['method']), '{ allow }'],
  [() => new RedactionEngine(), 'builder()'],
  ...[
    ['', 'joined by dots'],
    ['a..b', 'empty key'],
    ['a[0]', 'no brackets'],
    ['a*', 'whole keys'],
    ['a. b', 'space'],
  ].map(([path, message]) => [() => builder().classifyPath(path, Contoso.Payment), message]),
])('a set-up mistake is refused: %s', (mistake, message) => {
  expect(mistake).toThrow(message);
});
