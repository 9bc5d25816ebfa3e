import { inspect, isDeepStrictEqual } from 'node:util';
import { serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { Contoso, Email, SECRET, thrownBy } from '../../test/contoso.js';
import { declassify, SensitiveMap } from '../index.js';

test('neither keys nor values show', () => {
  const map = new SensitiveMap([[SECRET, SECRET]]);
  expect(new Set([inspect(map), `${map}`, JSON.parse(JSON.stringify(map))])).toEqual(
    new Set(['<CLASSIFIED:blackbar/secret>']),
  );
  expect(
    inspect([map, { ...map }], { customInspect: false, showHidden: true, getters: true }),
  ).not.toContain(SECRET);
  expect(serialize(map)).toEqual(serialize({}));
  expect(isDeepStrictEqual(map, new SensitiveMap())).toBe(false);
  expect(() => declassify({ map })).toThrow('SensitiveMap at map');
  expect(() => map.toPostgres()).toThrow('query parameter');
});

test('a container as a key is matched by its value, and comes back wrapped', () => {
  const of = (value) => Contoso.Payment.classify(value);
  const map = new SensitiveMap()
    .set(new Email('a'), 1)
    .set(of({ x: 1 }), 2)
    .set(of(7), 3);
  expect(
    [new Email('a'), new Email('b'), of({ x: 1 }), of('{"x":1}'), of(7), of('7')].map((key) =>
      map.get(key),
    ),
  ).toEqual([1, undefined, 2, undefined, 3, undefined]);
  expect([...map.keys()][0]).toBeInstanceOf(Email);
  expect([map.delete(new Email('a')), map.has(new Email('a')), map.has(of(7)), map.size]).toEqual([
    true,
    false,
    true,
    2,
  ]);
});

test('it reads like a Map, behind a Proxy too', () => {
  const [first, second] = [{}, {}];
  const map = new Proxy(
    new SensitiveMap([
      [first, 1],
      [second, 2],
    ]),
    {},
  );
  const seen = [];
  map.forEach((value) => seen.push(value));
  expect([seen, [...map.values()], [...map].length, map.get(second)]).toEqual([
    [1, 2],
    [1, 2],
    2,
    2,
  ]);
  map.clear();
  expect(map.size).toBe(0);
});

test.each([[[SECRET]], [SECRET], [{ SECRET }]])('bad entries are not quoted', (entries) => {
  expect(thrownBy(() => new SensitiveMap(entries)).message).toMatch(
    /^SensitiveMap needs a list of \[key, value\] pairs/,
  );
});
