import { inspect } from 'node:util';
import { DataClass } from '@blackbar/classify';
import { describe, expect, test } from 'vitest';
import { recommended, Standard } from '../index.js';
import { keyRows, placeRows } from '../tables.js';
import { VENDORS } from '../vendors.js';

const engine = recommended().build();

function mapped(data, change) {
  if (typeof data === 'string') return change(data);
  if (data === null || typeof data !== 'object') return data;
  if (Array.isArray(data)) return data.map((item) => mapped(item, change));
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, mapped(value, change)]),
  );
}

const ALPHABETS = { '': 'q7Zk2Lm9XwB4', x: '9f3a61c07e', A: 'Q7ZK2' };
const filled = (text) =>
  text.replace(/‹([xA]?)(\d+)›/g, (_, name, length) =>
    ALPHABETS[name].repeat(length).slice(0, length),
  );

/** An example as it is logged, and as it must come out. */
function sidesOf(example, kind?) {
  const result = (_, value) => engine.redactText(value, Standard[kind]);
  return [
    mapped(example, (text) => filled(text).replace(/[«»]/g, '')),
    mapped(example, (text) => filled(text).replace(/«(.*?)»/gs, result)),
  ];
}

const anyValue = (value) =>
  Array.isArray(value)
    ? { arrayValue: { values: value.map(anyValue) } }
    : typeof value === 'object'
      ? { kvlistValue: { values: pairsOf(value) } }
      : { [typeof value === 'string' ? 'stringValue' : 'doubleValue']: value };
const pairsOf = (data) =>
  Object.entries(data).map(([key, value]) => ({ key, value: anyValue(value) }));

const FORMS = {
  'an object': (data) => data,
  'JSON text': (data) => `got ${JSON.stringify(data)}`,
  'inspected text': (data) =>
    `got ${inspect(data, { depth: 9, breakLength: Infinity, compact: 9 })}`,
  OTLP: (data) => pairsOf(data),
};

const casesOf = (rows) =>
  rows.flatMap(({ takes = [], leaves = [], kind }) =>
    [...takes, ...leaves].map((example) => [example, ...sidesOf(example, kind)]),
  );
const cases = casesOf([...keyRows(), ...placeRows()]);

test.each(cases.filter(([example]) => typeof example === 'string'))('%j', (_, given, shown) => {
  expect(engine.redact(given)).toBe(shown);
});

describe.each(Object.entries(FORMS))('as %s', (_, form) => {
  test.each(cases.filter(([example]) => typeof example !== 'string'))('%j', (_, given, shown) => {
    expect(engine.redact(form(given))).toEqual(form(shown));
  });
});

test.each(VENDORS)('the keys of %s', (_, prefixes, __, example) => {
  for (const prefix of prefixes.split(' ')) {
    const key = prefix + example;
    const [given, shown] = sidesOf(`using "«${key}»", then «${key}» again`, 'Credential');
    expect(engine.redact(given)).toBe(shown);
    expect(engine.redact(`see ${prefix}docs`)).toBe(`see ${prefix}docs`);
  }
});

test.each([
  'sk-learn-compatible-estimator-package npm_config_registry task_live_1234567890ab surveyJsonParser.parse',
  'pk_live_‹24› cache-key-‹x32› ch_‹24› req_‹32› FAQ.‹60›',
])('no vendor has %j', (text) => expect(engine.redact(filled(text))).toBe(filled(text)));

test('each row that takes something has an example of it', () => {
  const rows = [...keyRows(), ...placeRows()].filter(({ kind }) => kind);
  expect(rows.filter(({ takes = [] }) => !JSON.stringify(takes).includes('«'))).toEqual([]);
});

test("a user's own key rule keeps its meaning beside the rows", () => {
  const own = DataClass.parse('acme/own');
  const ruled = recommended().classifyKey('name', own).classifyKey('vault', own).build();
  expect(
    ruled.redact({ authorName: 'Jane Doe', vault: { type: 'a', token: { type: 'b' } } }),
  ).toEqual({
    authorName: '',
    vault: { type: '', token: { type: '' } },
  });
});
