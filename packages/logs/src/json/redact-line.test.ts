import { DataClass, TEXT_USE } from '@blackbar/classify';
import { MaskRedactor, RedactionEngine, rulesOf } from '@blackbar/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { MatchWalk } from '../match-walk.js';
import { scanLine } from './path-scanner.js';
import { NOT_JSON, redactLine as redactWith, walkLine as walkWith } from './redact-line.js';

const account = { wantsPlaces: false, match() {}, problem() {} };
const walkOf = (engine) => new MatchWalk(rulesOf(engine, 'test'), account);
const walkLine = (line, engine) => walkWith(line, walkOf(engine));
const scan = (line, engine) => scanLine(line, walkOf(engine).walk);

function redactLine(line, engine) {
  const result = redactWith(line, rulesOf(engine, 'test'), account);
  return result.shown ?? result;
}

const [ID, MASKED, SHOWN] = ['t/id', 't/masked', 't/shown'].map(DataClass.parse);
/** Stands for a hash, with a result that can be read. */
const spell = {
  redactText: (text, dataClass) => `${dataClass.name}(${text})`,
  [TEXT_USE]: () => 'hides',
};

function engineOf({ paths = [], allow, limits = {} }) {
  const builder = RedactionEngine.builder()
    .addClassRedactor(ID, spell)
    .addClassRedactor(MASKED, new MaskRedactor({ keepFirst: 2, keepLast: 6 }))
    .suppressRedaction(SHOWN)
    .setLimits(limits);
  for (const [path, dataClass = ID] of paths) builder.classifyPath(path, dataClass);
  if (allow) builder.setUnclassifiedRedactor(spell, { allow });
  return builder.build();
}

const segment = fc.constantFrom('a', 'b', 'é', '0', '1', '*', '**', 'message', 'stack');
const path = fc.array(segment, { minLength: 1, maxLength: 3 }).map((keys) => keys.join('.'));
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const engines = fc
  .record({
    paths: fc.array(fc.tuple(path, fc.constantFrom(ID, ID, MASKED, SHOWN)), { maxLength: 4 }),
    allow: sometimes(fc.array(path, { maxLength: 2 })),
    limits: sometimes(
      fc.record({ depth: fc.integer({ min: 1, max: 5 }), values: fc.integer({ min: 1, max: 30 }) }),
    ),
  })
  .map(engineOf);

const space = fc.constantFrom('', '', '', ' ', '\t\r');
const key = fc.constantFrom(
  ...['a', 'A', '\\u0061', 'b', 'a.b', 'a\\u002eb', 'É', '0', '1', '', '__proto__', 'toJSON'],
  ...['message', 'stack', 'st\\u0061ck', 'Stack', 'k'.repeat(70)],
);
const leaf = fc.oneof(
  fc.constantFrom('true', 'false', 'null', '0', '-0', '12', '-1.50', '1E3', '2e-7', '0.1e+2'),
  fc.constantFrom('"boom"', '"\\ud800"', '"\\u00e9\\/\\\\"', '"1.0, [2"', `"${'é'.repeat(70)}"`),
  fc.constant('"Error: boom\\n    at f (/app/a.js:1:2)"'),
  fc.string({ unit: 'binary', maxLength: 4 }).map((text) => JSON.stringify(text)),
);
const { json } = fc.letrec((tie) => ({
  json: fc
    .tuple(space, fc.oneof({ maxDepth: 4 }, leaf, tie('object'), tie('object'), tie('list')), space)
    .map((parts) => parts.join('')),
  list: fc.array(tie('json'), { maxLength: 3 }).map((items) => `[${items}]`),
  object: fc
    .array(fc.tuple(space, key, space, tie('json')), { maxLength: 5 })
    .map((fields) => `{${fields.map(([a, name, b, value]) => `${a}"${name}"${b}:${value}`)}}`),
}));

const normal = (line) => JSON.stringify(JSON.parse(line));

describe('against the library', () => {
  test('the generated lines take both paths', () => {
    const samples = fc.sample(fc.tuple(json, engines), { seed: 5, numRuns: 500 });
    const fast = samples.filter(([line, engine]) => scan(line, engine) !== undefined);
    expect(fast.length).toBeGreaterThan(240);
    expect(samples.length - fast.length).toBeGreaterThan(40);
  });

  property(
    'both paths give what the engine gives for the parsed line',
    [json, engines],
    (line, engine) => {
      const expected = engine.stringify(JSON.parse(line));
      expect(normal(redactLine(line, engine))).toBe(expected);
      expect(normal(walkLine(line, engine))).toBe(expected);
      expect(redactLine(normal(line), engine)).toBe(engine.stringify(JSON.parse(normal(line))));
    },
    2500,
  );

  const insert = fc.constantFrom('', ...'"\\,:{}[]0-.eu \t\0\v\u00a0');
  property(
    'a damaged line is refused exactly where JSON.parse refuses it',
    [json, fc.nat(), fc.nat(2), insert, engines],
    (whole, at, cut, text, engine) => {
      const points = [...whole];
      points.splice(at % points.length, cut, text);
      const line = points.join('');
      let record;
      try {
        record = JSON.parse(line);
      } catch {
        return void expect(redactLine(line, engine)).toBe(NOT_JSON);
      }
      expect(normal(redactLine(line, engine))).toBe(engine.stringify(record));
    },
    2500,
  );

  test('more keys than the places remember keep their own rules', () => {
    const engine = engineOf({ paths: [['*.k7'], ['k9.*']] });
    const records = Array.from({ length: 9000 }, (_, n) => ({
      [`k${n % 11}`]: { [`k${n}`]: n, k7: n },
    }));
    const results = records.map((record) => redactLine(JSON.stringify(record), engine));
    expect(results).toEqual(records.map((record) => engine.stringify(record)));
  });
});

describe.each([
  ['redactLine', redactLine],
  ['walkLine', walkLine],
])('numbers, in %s', (_, redact) => {
  const engine = engineOf({ paths: [['id']] });

  test('those that are passed on keep their digits', () => {
    const line = '{"a":[9007199254740993,1.50,-0,1E400,0.10000000000000000001],"__proto__":1.0}';
    expect(redact(line, engine)).toBe(line);
    expect(redact('1.0', engine)).toBe('1.0');
  });

  test.each([
    ['18446744073709551615', '18446744073709551615'],
    ['-9007199254740993', '-9007199254740993'],
    ['1000000000000000000000', '1000000000000000000000'],
    ['1.50', '1.5'],
    ['1e3', '1000'],
    ['1e21', '1e+21'],
    ['-0', '0'],
  ])('%s is hashed as %s', (literal, text) => {
    expect(redact(`{"id":${literal}}`, engine)).toBe(`{"id":"id(${text})"}`);
  });

  test("a long integer in a matched object has the token of the program's bigint", () => {
    expect(redact('{"id":{"z":9007199254740993,"a":1.0}}', engine)).toBe(
      engine.stringify({ id: { z: 9007199254740993n, a: 1 } }),
    );
  });

  test('strict mode and a rule that passes text give strings', () => {
    const strict = engineOf({ paths: [['c', SHOWN]], allow: ['b'] });
    const long = '9007199254740993';
    expect(redact(`{"a":${long},"b":${long},"c":${long}}`, strict)).toBe(
      `{"a":"unclassified(${long})","b":${long},"c":"${long}"}`,
    );
  });
});

test('a key that is given twice or escaped is redacted each time', () => {
  expect(
    redactLine('{"id":"a","\\u0049d":"b","id":{"x":1,"x":2}}', engineOf({ paths: [['id']] })),
  ).toBe('{"id":"id(a)","\\u0049d":"id(b)","id":"id({\\"x\\":2})"}');
});

test('a stack loses the message that it repeats', () => {
  const line = '{"stack":"Error: Jo\\n    at f (/a.js:1:2)","message":"Jo","ms":1.0}';
  expect(redactLine(line, engineOf({ paths: [['message']] }))).toBe(
    '{"stack":"Error: id(Jo)\\n    at f (/a.js:1:2)","message":"id(Jo)","ms":1.0}',
  );
});

test('a very deep line is truncated, and one with too many values refused', () => {
  const engine = engineOf({ limits: { depth: 2 } });
  expect(redactLine('['.repeat(1e5) + ']'.repeat(1e5), engine)).toBe('[["[Truncated]"]]');
  expect(redactLine('['.repeat(3e6), engine)).toMatchObject({ reason: 'over 2,000,000 values' });
});
