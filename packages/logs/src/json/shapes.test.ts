import { DataClass } from '@blackbar/classify';
import { HmacRedactor, rulesOf } from '@blackbar/engine';
import { recommended } from '@blackbar/preset';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { Records } from '../records.js';
import { JsonEditor } from './editor.js';
import { parsed } from './parse.js';
import { Shapes } from './shapes.js';

const ID = DataClass.parse('t/id');
const hash = new HmacRedactor({ key: new Uint8Array(32).fill(7) });
const ready = () => recommended().addClassRedactor(ID, hash);
const RULES = [
  ready(),
  ready().classifyPath('user.id', ID).classifyPath('*.message', ID).classifyPath('list.1', ID),
  ready().setUnclassifiedRedactor(hash, { allow: ['msg', 'user.*', 'list'] }),
  ready().classifyPath('req', ID).setLimits({ depth: 2 }),
].map((builder) => rulesOf(builder.build(), 'test'));

/** A log's records, and all that they have told their account. */
function logOf(rules) {
  const told = [];
  const tell = (...event) => told.push(event);
  return { told, records: new Records(rules, { wantsPlaces: true, match: tell, problem: tell }) };
}

/** The first line of a log has no shape to match. */
function plainly(line, rules) {
  const { told, records } = logOf(rules);
  return { shown: records.json(line, 1), told };
}

/** Redacts lines by the shape of `first` alone. */
function taughtBy(first, rules) {
  const teacher = logOf(rules).records.walk(first);
  teacher.run(() => new JsonEditor(teacher, first).redact(parsed(first), rules.root));
  const { told, records } = logOf(rules);
  const shapes = new Shapes((json) => records.walk(json));
  for (let count = 0; count < 8; count++) shapes.study(teacher);
  return (line) => ({ shown: shapes.redact(line, 1), told: told.splice(0) });
}

const key = fc.constantFrom(
  ...['msg', 'user', 'req', 'list', 'id', 'email', 'password', 'ip', 'name', 'city', 'url', 'é'],
  ...['message', 'stack', 'type', 'code', 'card', 'cookie', 'headers', 'rawHeaders', 'version'],
  ...['key', 'value', 'intValue', 'body', 'data', 'rows', 'columns', 'args', 'users', 'lat', 'lng'],
  ...['0', '', '__proto__', 'a.b(c', 'Tr0ub4dor', 'ann@example.com'],
);
const text = fc.constantFrom(
  ...['', 'ok', 'request completed', 'a.b*(c', 'Zürich 😀', 'Tr0ub4dor', 'saw Tr0ub4dor here'],
  ...['ann@example.com', 'to ann@example.com', '203.0.113.9', '1.2.3.4', '5105105105105100'],
  ...['password', '--password', 'required', '[Redacted]', 'Bearer Tr0ub4dor', 'sid=Tr0ub4dor'],
  ...['/a?q=Tr0ub%34dor', 'Tr0ub&#52;dor', btoa('is Tr0ub4dor'), btoa('ann@example.com'), 'Buffer'],
  '::1 - jdoe [01/Jan/2026:00:00:00 +0000]',
);
const word = fc.constantFrom(
  ...['0', '-0', '30', '1.50', '1E3', '51.5074', 'true', 'false', 'null'],
  ...['5105105105105100', '9007199254740993123'],
);

/** Two texts with the same keys, and with some of the same values. */
const twice = (leaf) =>
  fc.oneof(
    fc.tuple(leaf, leaf),
    leaf.map((one) => [one, one]),
  );
const joined = (open, close) => (pairs) =>
  [0, 1].map((side) => `${open}${pairs.map((pair) => pair[side])}${close}`);
const { object: lines } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: twice(text.map((each) => `"${each}"`)), weight: 5 },
    twice(word),
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }).map(joined('[', ']')),
  ),
  object: fc
    .array(fc.tuple(key, fc.constantFrom('', '', ' '), tie('value')), { maxLength: 5 })
    .map((fields) => fields.map(([name, gap, pair]) => pair.map((v) => `"${name}":${gap}${v}`)))
    .map(joined('{', '}')),
}));
const rules = fc.nat(RULES.length - 1);

test('the generated lines take both paths', () => {
  const samples = fc.sample(fc.tuple(lines, rules), { seed: 5, numRuns: 400 });
  const fast = samples.filter(([[first, next], at]) => taughtBy(first, RULES[at])(next).told[0]);
  expect(fast.length).toBeGreaterThan(50);
  expect(fast.length).toBeLessThan(300);
});

property(
  'a shape gives the text and the account that the editor gives, or nothing',
  [lines, rules],
  ([first, next], at) => {
    const redact = taughtBy(first, RULES[at]);
    for (const line of [next, first, next]) {
      const result = redact(line);
      if (result.shown === undefined) expect(result.told).toEqual([]);
      else expect(result).toEqual(plainly(line, RULES[at]));
    }
  },
  1500,
);

property(
  'so it does for a damaged line',
  [lines, rules, fc.nat(), fc.nat(2), fc.constantFrom('', ...'"\\,:{}[]0-.e \t\0', '","a":"')],
  ([first, next], at, where, cut, insert) => {
    const points = [...next];
    points.splice(where % points.length, cut, insert);
    const result = taughtBy(first, RULES[at])(points.join(''));
    if (result.shown !== undefined) expect(result).toEqual(plainly(points.join(''), RULES[at]));
  },
  1000,
);

test.each([
  ['a usual text', '{"msg":"saw Tr0ub4dor here","password":"%"}', '"saw [credential] here"'],
  ['an escaped usual text', '{"msg":"q=Tr0ub%34dor","password":"%"}', '"q=[credential]"'],
  ['a key', '{"xTr0ub4dor":1,"a-Tr0ub4dor-0000":1,"password":"%"}', '"a-[credential]-0000"'],
])('a copy is found in %s, which was clean in the lines before', (_, shape, expected) => {
  const { records } = logOf(RULES[0]);
  const lineWith = (password) => shape.replace('"%"', `"${password}"`);
  for (let line = 1; line < 40; line++) records.json(lineWith(`other${line}`), line);
  expect(records.json(lineWith('Tr0ub4dor'), 40)).toContain(expected);
});

test('a rule that looks at a list is asked again for each line', () => {
  const { records } = logOf(RULES[0]);
  const harmless = '{"password":["required"]}';
  for (let line = 1; line < 40; line++) expect(records.json(harmless, line)).toBe(harmless);
  expect(records.json('{"password":["hunter2"]}', 40)).toBe('{"password":["[credential]"]}');
});

test('the largest shape is matched, and fails at its end in linear time', () => {
  const fields = Array.from({ length: 255 }, (_, n) => `"k${n}":"${'some words '.repeat(2)}"`);
  const redact = taughtBy(`{${fields},"email":"a@example.com"}`, RULES[0]);
  expect(redact(`{${fields},"email":"b@example.com"}`).shown).toBe(`{${fields},"email":"[email]"}`);
  expect(redact(`{${fields},"other":"b@example.com"}`).shown).toBeUndefined();
});
