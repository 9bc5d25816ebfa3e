import fc from 'fast-check';
import { expect } from 'vitest';
import { property } from '../../classify/test/properties.js';
import { compileCues, WIDTH } from '../src/detectors/cues.js';
import { detect, findings } from './detect.js';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const ALNUM = DIGITS + LOWER + LOWER.toUpperCase();

const run = (alphabet: string, minLength: number, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const number = (min: number, max: number, radix = 10) =>
  fc.integer({ min, max }).map((value) => value.toString(radix));
const inFours = (values: fc.Arbitrary<string>) =>
  fc.tuple(values, oneOf('', ' ', '-')).map(([value, gap]) => value.match(/.{1,4}/g)!.join(gap));

function withLuhn(digits: string): string {
  const sum = [...digits]
    .reverse()
    .reduce((total, digit, at) => total + Number(at % 2 ? digit : '0246813579'[Number(digit)]), 0);
  return digits + ((10 - (sum % 10)) % 10);
}

function withChecksum(plain: string): string {
  const [country, account] = [plain.slice(0, 2), plain.slice(2)];
  const value = BigInt([...`${account}${country}00`].map((char) => parseInt(char, 36)).join(''));
  return country + String(98n - (value % 97n)).padStart(2, '0') + account;
}

const encoded = fc
  .dictionary(run(LOWER, 3, 8), run(ALNUM, 3, 20), { minKeys: 1 })
  .map((value) => Buffer.from(JSON.stringify(value)).toString('base64url'));
const group = number(0, 0xffff, 16);
const marker = (word: string): string => `-----${word} RSA PRIVATE ${'KEY'}-----`;

/** For each detector: the kind, what leads up to a value, and the values. */
const PLANTED: Record<string, [string, string, fc.Arbitrary<string>]> = {
  'an email address': [
    'Email',
    '',
    joined(
      fc.oneof(run(ALNUM, 4, 9), run('éñüжяαβ', 1, 9), run('用户张伟', 1, 4)),
      oneOf('', '.doe', '+tag', '_1'),
      '@',
      fc.oneof(run(LOWER, 1, 12), run('bücher', 2, 8), run('пример', 2, 8)),
      oneOf('.com', '.co.uk', '.example', '.рф'),
    ),
  ],
  'a card': [
    'PaymentCard',
    '',
    inFours(joined(oneOf('4242', '5105', '2221', '6011', '3530'), run(DIGITS, 11)).map(withLuhn)),
  ],
  'an IBAN': [
    'BankAccount',
    '',
    inFours(
      fc.oneof(joined('DE', run(DIGITS, 18)), joined('GBNWBK', run(DIGITS, 14))).map(withChecksum),
    ),
  ],
  'an SSN': [
    'GovernmentId',
    '',
    joined(number(100, 665), '-', number(10, 99), '-', number(1000, 9999)),
  ],
  'an IPv4 address': [
    'IpAddress',
    '',
    joined(oneOf('23', '52', '203'), '.', number(0, 255), '.', number(0, 255), '.', number(1, 254)),
  ],
  'an IPv6 address': [
    'IpAddress',
    '',
    joined(
      number(0x2000, 0x2fff, 16),
      ':',
      group,
      fc.oneof(
        fc.constant('::'),
        joined(':', group, ':', group, ':', group, ':', group, ':', group, ':'),
      ),
      group,
    ),
  ],
  'an international phone number': [
    'Phone',
    '',
    fc
      .tuple(
        oneOf('+1', '+44', '+49', '+91'),
        number(200, 999),
        run(DIGITS, 3),
        run(DIGITS, 4),
        oneOf('', ' ', '-'),
      )
      .map((parts) => parts.slice(0, 4).join(parts[4])),
  ],
  'a national phone number': [
    'Phone',
    '',
    joined('(', number(200, 999), ') ', run(DIGITS, 3), '-', run(DIGITS, 4)),
  ],
  'a named phone number': [
    'Phone',
    'phone ',
    joined(number(20, 99), oneOf('', ' ', '/'), run(DIGITS, 6, 8)),
  ],
  'a JWT': ['Credential', '', joined(encoded, '.', encoded, '.', run(`${ALNUM}-_`, 43))],
  'a bearer token': ['Credential', 'Bearer ', joined(run(ALNUM, 8, 40), 'k7', oneOf('', '=='))],
  'basic credentials': [
    'Credential',
    'Basic ',
    joined(run(ALNUM, 2, 9), ':', run(ALNUM, 0, 9)).map(btoa),
  ],
  'a private key': [
    'Credential',
    '',
    joined(
      marker('BEGIN'),
      '\n',
      run(`${ALNUM}+/`, 64),
      '\n',
      run(ALNUM, 1, 64),
      '\n',
      marker('END'),
    ),
  ],
  'an API key': ['Credential', '', joined(oneOf('ghp_', 'npm_', 'sk-', 'hf_'), run(ALNUM, 36))],
};

const surroundings = fc.constantFrom(
  ['', ''],
  ['failed for ', ', retrying'],
  ['{"value":"', '"}'],
  ["it was '", "'."],
  ['seen (', ')'],
  ['first\n', '\nlast'],
  ['😀 [', '] 😀'],
  ['ends with ', '.'],
);

for (const [name, [kind, lead, values]] of Object.entries(PLANTED)) {
  property(
    `${name} is found exactly`,
    [values, surroundings],
    (value: string, [before, after]: string[]) => {
      const found = detect(before + lead + value + after);
      expect(found.filter((finding) => finding.startsWith(kind))).toEqual([`${kind}:${value}`]);
    },
    200,
  );
}

/** Values whole and cut, between the signs and words that detectors look at. */
const fragments = fc.oneof(
  ...Object.values(PLANTED).map(([, lead, values]) =>
    fc
      .tuple(values, fc.nat(4), fc.nat(60))
      .map(([value, from, to]) => (lead + value).slice(from, to)),
  ),
  {
    weight: 15,
    arbitrary: oneOf(...'@.:+-()\'"=/ \n1aé用\ud800', 'tel ', 'ssn ', ' fax', '::', marker('END')),
  },
  fc.string({ unit: 'binary', maxLength: 4 }),
);

property(
  'any text gives ranges inside it, and the same ones again',
  [fc.array(fragments, { maxLength: 20 }).map((parts) => parts.join(''))],
  (text: string) => {
    const found = findings(text);
    for (const { start, end } of found)
      expect(0 <= start && start < end && end <= text.length).toBe(true);
    expect(findings(text)).toEqual(found);
  },
);

property(
  'ids and times are left alone',
  [
    fc.oneof(
      fc.uuid(),
      run('0123456789abcdef', 32),
      run('0123456789abcdef', 40),
      fc.bigInt(10n ** 17n, 2n ** 64n).map(String),
      joined(number(1e9, 2e9), oneOf('', '123', '123456', '.123')),
      fc.date({ noInvalidDate: true, min: new Date(0) }).map((date) => date.toISOString()),
      fc
        .double()
        .map(String)
        .filter((text) => !/^\d{13,16}$/.test(text)),
    ),
    surroundings,
  ],
  (value: string, [before, after]: string[]) => {
    expect(detect(before + value + after)).toEqual([]);
  },
);

property(
  'the table meets each cue where a plain search does',
  [fc.uniqueArray(run('ab0:', 1, 4), { maxLength: 8 }), run('aAb07: ', 0, 40)],
  (cues: string[], text: string) => {
    const { columns, moves, firstHit, hits } = compileCues(cues.map((cue) => [cue]));
    const folded = text.toLowerCase().replaceAll('7', '0');
    for (let at = 0, state = 0; at < text.length; at++) {
      state = moves[state + columns[text.charCodeAt(at)]!]!;
      const met = state < firstHit ? [] : hits[(state - firstHit) / WIDTH]!;
      expect(met.map(({ owner }) => cues[owner]).sort()).toEqual(
        cues.filter((cue) => folded.endsWith(cue, at + 1)).sort(),
      );
    }
  },
);
