import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import schema from '../../../policy.schema.json';
import { knownKey } from '../../hash/test/keys.js';
import { engineFromPolicy, shownName, validatePolicy } from './index.js';

const fitsSchema = new Ajv({ strict: true, strictRequired: false }).compile(schema);

const FULL = {
  $schema: './policy.schema.json',
  version: 1,
  keys: {
    logs: [
      { id: '1', env: 'KEY' },
      { id: 2, file: 'key', from: '2027-01-01T00:00:00Z' },
    ],
  },
  classes: {
    't/a': { redactor: 'hmac', key: 'logs', format: 'hex', normalize: ['trim'] },
    't/b': { redactor: 'xxh3', key: 'logs', normalize: [] },
    't/c': { redactor: 'mask', keepFirst: 1, keepLast: 4, char: '#' },
    't/d': { redactor: 'replace', length: 4, char: '#', tag: true },
    't/e': { redactor: 'insert', text: 'gone', tag: false },
    't/f': { redactor: 'passthrough' },
  },
  recommended: { key: 'logs', classes: { Email: 't/a' }, strict: true },
  keyNames: { 'api key': 't/a' },
  patterns: [{ pattern: 'a+', class: 't/a', ignoreCase: true }],
  templates: { 'a {}': 't/a' },
  searchText: true,
  exempt: ['usage'],
  fallback: { redactor: 'erase' },
  paths: { 'user.email': 't/a' },
  unclassified: { redactor: 'replace', allow: ['level'] },
  limits: { depth: 8, values: 100 },
};

function changed(location, value) {
  const policy = structuredClone(FULL);
  location.slice(0, -1).reduce((part, step) => part[step], policy)[location.at(-1)] = value;
  return JSON.parse(JSON.stringify(policy));
}

function problemOf(policy) {
  try {
    validatePolicy(policy);
  } catch (error) {
    expect(error.name).toBe('PolicyError');
    return error.message;
  }
}

function holdersIn(value, location = []) {
  if (typeof value !== 'object') return [];
  const inner = Object.entries(value).flatMap(([key, part]) => holdersIn(part, [...location, key]));
  return [{ location, holder: value }, ...inner];
}

/** What a schema cannot say: that two parts agree, the calendar, and what the builder takes. */
const BEYOND_SCHEMA =
  /The names are|An earlier key|Only one key can do without|no such day|always search|no regular expression|A key name is|for a single key/;

test('the schema and the validator agree on every policy one change away from a full one', () => {
  const holders = holdersIn(FULL);
  const names = new Set([
    ...holders.flatMap(({ holder }) => Object.keys(holder)),
    ...['', 'other', 'constructor', 'blackbar/unclassified', 'a..b', 'x'.repeat(33)],
  ]);
  const values = [
    ...[undefined, null, true, -1, 0, 1, 1.5, 1024, 1025, 2 ** 53, [], {}, ['nfc'], ['a*']],
    ...['', 'a', '😀', 'a b', 'logs', 't/z', 'dotnet', 'x'.repeat(33), '2028-01-01T00:00:00'],
    ...['replace', 'erase', 'passthrough', 'insert', 'mask', 'xxh3', 'hmac'],
    ...[
      '2020-01-01T00:00-05:00',
      '2020-01-01 00:00:00.5+0530',
      { redactor: 'erase' },
      [{ env: 'A' }],
    ],
  ];
  let turn = 0;
  const counts = { true: 0, false: 0 };
  for (const { location, holder } of holders) {
    for (const name of Array.isArray(holder) ? Object.keys(holder) : names) {
      // Most names do not belong in a part, so those get a share of the values, in turn.
      const share = turn++ % 5;
      for (const value of values.filter((_, at) => name in holder || at % 5 === share)) {
        const policy = changed([...location, name], value);
        const problem = problemOf(policy);
        if (BEYOND_SCHEMA.test(problem)) continue;
        const fits = fitsSchema(policy);
        counts[fits]++;
        if (fits !== (problem === undefined))
          expect.fail(`${[...location, name]} = ${JSON.stringify(value)}: ${problem}`);
        // What is valid is also taken by the builder and the redactors.
        if (fits && value !== undefined) engineFromPolicy(policy, () => knownKey(192));
      }
    }
  }
  expect(counts.true).toBeGreaterThan(200);
  expect(counts.false).toBeGreaterThan(5000);
});

test('the schema and the validator agree on paths', () => {
  const unit = fc.constantFrom('a', 'a', '.', '*', ' ', '[', ']', '\n', '\u00a0', 'é');
  const agrees = (path) => {
    const policy = { version: 1, paths: { [path]: 't/a' } };
    expect(fitsSchema(policy)).toBe(problemOf(policy) === undefined);
  };
  fc.assert(fc.property(fc.string({ unit, maxLength: 6 }), agrees), { seed: 5, numRuns: 2000 });
});

test.each([
  [['version'], 2, 'version: This release of blackbar reads only "version": 1,'],
  [['path'], {}, 'path: Unknown field. A policy takes only: $schema, version, keys,'],
  [['classes', 't/c', 'keeplast'], 4, 'classes["t/c"].keeplast: Unknown field. This mask rule'],
  [['classes', 't/a', 'key'], 'log', 'classes["t/a"].key: This must be a name under `keys`'],
  [['classes', 't/a'], 'erase', 'classes["t/a"]: A rule is an object'],
  [['classes', 'email'], {}, 'classes.email: A data class is written taxonomy/name'],
  [['paths', 'a[0]'], 't/a', 'paths["a[0]"]: A path has no brackets.'],
  [['unclassified', 'allow', 0], 'a.', 'unclassified.allow[0]: A path cannot have an empty key.'],
  [['keys', 'logs', 1, 'from'], '2027-01-01', 'keys.logs[1].from: This date has no zone'],
  [['keys', 'logs', 1, 'from'], '2027-01-01T00:00:00', 'keys.logs[1].from: This date has no zone'],
  [['keys', 'logs', 1, 'from'], '2027-02-29T00:00Z', 'keys.logs[1].from: This month has no such'],
  [['keys', 'logs', 1, 'from'], undefined, 'keys.logs[1].from: Only one key can do without'],
  [['keys', 'logs', 0, 'from'], '2027-01-01 01:00+0100', 'keys.logs[1].from: An earlier key'],
  [['keys', 'logs', 1, 'id'], 1, 'keys.logs[1].id: An earlier key has this id.'],
  [['keys', 'logs', 1, 'env'], 'A', 'keys.logs[1]: A key needs either `env` or `file`'],
])('%j = %j is refused with its place', (location, value, message) => {
  expect(problemOf(changed(location, value))).toMatch(`Bad policy: ${message}`);
});

test('names are shown, and keys in their place are not', () => {
  const names = [
    'contoso/customer_identifier_of_a_natural_person',
    'user.billingAddressOfThePrimaryAccountHolder',
    '/Users/jane/Projects/shop/config/production/policy.json',
    'PRODUCTION_EU_WEST_1_CUSTOMER_LOG_TOKEN_KEY_2027',
  ];
  expect(names.map(shownName)).toEqual(names);

  const keys = Array.from({ length: 500 }, (_, seed) =>
    fc.sample(fc.noBias(fc.uint8Array({ minLength: 32, maxLength: 48 })), { seed, numRuns: 1 }),
  );
  for (const [bytes] of keys)
    for (const encoding of ['base64', 'base64url', 'hex'])
      for (const key of [bytes, bytes.subarray(0, 16)])
        expect(shownName(Buffer.from(key).toString(encoding))).toMatch(/^\(hidden/);
});
