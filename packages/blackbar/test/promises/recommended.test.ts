// What each Standard class becomes is stored in users' logs. Add to these answers; never change one.
import { createHmac } from 'node:crypto';
import { DataClass, dataClassesOf, engineFromPolicy, recommended, Standard } from 'blackbar';
import { expect, test } from 'vitest';
import { knownKey } from '../../../hash/test/keys.js';

const key = knownKey(32);
const token = (text) => createHmac('sha256', key).update(text).digest('hex').slice(0, 32);
const policy = { version: 1, keys: { logs: [{ env: 'KEY' }] }, recommended: { key: 'logs' } };
const engines = [recommended({ key }).build(), engineFromPolicy(policy, () => key)];

test.each([
  ['Email', ' Rene\u0301@Example.com\n', 'ren\u00e9@example.com'],
  ['Phone', ' +47 (22) 12-34.56', '+4722123456'],
  ['Phone', '022 12+34', '0221234'],
  ['PersonName', ' Rene\u0301  Roy ', 'Ren\u00e9  Roy'],
  ['IpAddress', ' ::FFFF:10.0.0.5 ', '10.0.0.5'],
  ['IpAddress', '::FFFF:A00:5', '::ffff:a00:5'],
  ['BankAccount', 'no93 8601-1117 947', 'NO9386011117947'],
  ['UserId', '""Ab""', '"Ab"'],
  ['UserId', ' Ab"', ' Ab"'],
  ['UserId', 42, '42'],
  ['DeviceId', { toJSON: () => 'Ab' }, 'Ab'],
])('%s %j is hashed as %j', (kind, value, normal) => {
  for (const engine of engines)
    expect(engine.redact(Standard[kind].classify(value))).toBe(token(normal));
});

test('the classes, and what each becomes with a key and without', () => {
  const [withKey, without] = [engines[0], recommended().build()];
  const CARD = '5105105105105100';
  const TOKEN = token(CARD);
  expect(
    dataClassesOf(Standard).map((each) => [
      String(each),
      ...[withKey, without].map((engine) => engine.redact(each.classify(CARD))),
    ]),
  ).toEqual([
    ['standard/email', TOKEN, '[email]'],
    ['standard/phone', TOKEN, '[phone]'],
    ['standard/person_name', TOKEN, '[person_name]'],
    ['standard/ip_address', TOKEN, '[ip_address]'],
    ['standard/bank_account', TOKEN, '[bank_account]'],
    ['standard/user_id', TOKEN, '[user_id]'],
    ['standard/device_id', TOKEN, '[device_id]'],
    ['standard/payment_card', '************5100', '************5100'],
    ['standard/credential', '[credential]', '[credential]'],
    ['standard/government_id', '[government_id]', '[government_id]'],
    ['standard/location', '[location]', '[location]'],
    ['standard/demographic', '[demographic]', '[demographic]'],
    ['standard/special_category', '[special_category]', '[special_category]'],
    ['standard/user_content', '[user_content]', '[user_content]'],
  ]);
  expect(withKey.redact('Jane@Example.com')).toBe('0d0573f9cd0d00238a064cea0cd5401e');
});

test("a company's class, for one kind and for several", () => {
  const own = DataClass.parse('pinned/own');
  const shown = (classes) =>
    recommended({ key, classes }).build().redact(own.classify(' E\u0301 '));
  expect(
    [{ Email: own }, { Email: own, Phone: own }, { Email: own, Location: own }].map(shown),
  ).toEqual([token('\u00e9'), token('\u00c9'), '[own]']);
});

test('SipHash tokens, by code and by policy, are those of OpenSSL', () => {
  const sipKey = knownKey(16);
  const engines = [
    recommended({ key: sipKey, keyId: 2, hash: 'siphash' }).build(),
    ...[
      { recommended: { key: 'logs', hash: 'siphash' } },
      { classes: { 'standard/email': { redactor: 'siphash', key: 'logs' } } },
    ].map((rules) =>
      engineFromPolicy(
        { version: 1, keys: { logs: [{ id: 2, env: 'K' }] }, ...rules },
        () => sipKey,
      ),
    ),
  ];
  for (const engine of engines)
    expect(engine.redact(Standard.Email.classify('jane@example.com'))).toBe(
      '2:b2f7edbdfb862c737eb2b29d49ad2ca2',
    );
  expect(() => recommended({ key, hash: 'siphash' })).toThrow('blackbar keygen siphash');
  expect(() => recommended({ key, hash: 'xxh3' })).toThrow("'hmac' or 'siphash'");
  expect(() => recommended({ hash: 'siphash' })).toThrow('no `key`');
});
