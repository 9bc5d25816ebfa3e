import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Contoso, SECRET } from '../../classify/test/contoso.js';
import { property } from '../../classify/test/properties.js';
import { anyEngine, anyValue } from '../test/arbitraries.js';
import { builder, engine } from '../test/engines.js';
import {
  hidingPlace,
  hidingPlaceWithNoEngine,
  isSame,
  LEAK,
  lenientEngines,
  snapshotOf,
} from '../test/hiding-places.js';
import { AS_ITSELF, rulesOf, Walk } from './index.js';

const print = (value) => inspect(value, { depth: null });

function routes(engine, value) {
  return [
    engine.stringify(value),
    print(engine.redact(value)),
    engine.redactedDebug(value),
    engine.format`${value}`,
    print(new Walk(rulesOf(engine, ''), AS_ITSELF).scrub(value)),
  ];
}

test('the search finds a secret that nothing protects, on every route', () => {
  expect(routes(engine, { SECRET }).filter((output) => !LEAK.test(output))).toEqual([]);
  for (const output of [print(Buffer.from(SECRET)), JSON.stringify(Buffer.from(SECRET))])
    expect(output).toMatch(LEAK);
});

property(
  'no route shows a secret, throws or changes its input',
  [fc.constantFrom(...lenientEngines), hidingPlace],
  (engine, value) => {
    const before = snapshotOf(value);
    expect(routes(engine, value).join('\n')).not.toMatch(LEAK);
    expect(isSame(snapshotOf(value), before)).toBe(true);
  },
  2000,
);

property(
  'with no engine, JSON and the console show no secret',
  [hidingPlaceWithNoEngine],
  (value) => {
    let json;
    try {
      json = JSON.stringify(value);
    } catch (error) {
      json = print(error);
    }
    expect(`${json} ${print(value)}`).not.toMatch(LEAK);
  },
);

property(
  'plain data comes out as JSON.stringify gives it',
  [fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 })],
  (data) => {
    const json = JSON.stringify(data);
    expect([engine.stringify(data), JSON.stringify(engine.redact(data))]).toEqual([json, json]);
  },
);

property('the text forms show what redact gives', [anyEngine, anyValue], ({ engine }, value) => {
  const text = engine.redactedDebug(value);
  let from = 0;
  JSON.stringify(engine.redact(value), (_, leaf) => {
    if (typeof leaf === 'string') {
      from = text.indexOf(JSON.stringify(leaf), from);
      expect(from).not.toBe(-1);
    }
    return leaf;
  });
  expect(text).not.toBe('');
});

const pathText = fc.string({
  unit: fc.constantFrom('a', 'B', '0', '.', '.', '*', '*', ' ', '[', '\n', 'İ', '_'),
});

property('a path is refused with its fix, or matches a record of its keys', [pathText], (path) => {
  let rules;
  try {
    rules = builder().classifyPath(path, Contoso.CustomerIdentifier);
  } catch (error) {
    expect(error.message).toMatch(/^classifyPath\(\) got a bad path, ".*"\. A .*\.$/);
    return;
  }
  const record = path
    .split('.')
    .reduceRight((inner, key) => ({ [key.replace(/\*+/, 'any')]: inner }), 'value');
  expect(rules.build().stringify(record)).toContain('id(');
});
