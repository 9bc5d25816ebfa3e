// Each case makes one class twice, with marks and without, and compares what the two show.
import { inspect } from 'node:util';
import { serialize } from 'node:v8';
import { classified, declassify, loggedAs, notLogged, redacted } from '@blackbar/classify';
import fc from 'fast-check';
import { expect } from 'vitest';
import { property } from '../../classify/test/properties.js';
import { builder, Contoso } from '../test/fixtures.js';
import { printed, routesOf } from '../test/routes.js';

const KEYS = ['email', 'card', 'note', 'plan'];
const valueOf = (key) => `raw${key}9`;
const maskOf = (key) => `masked${key}9`;
const hexOf = (text) => Buffer.from(text).toString('hex');
const MESSAGE = 'rawmessage9';
const wordsIn = (text) => new Set(text.match(/(?:raw|masked)[a-z]+9/g));

const shape = fc.record({
  fields: fc.tuple(
    ...KEYS.map((key) =>
      fc.record({
        key: fc.constant(key),
        place: fc.constantFrom('own', 'own', 'backed', 'in a store'),
        inJson: fc.constantFrom(
          'kept',
          'kept',
          'omitted',
          'blanked',
          'masked',
          'renamed',
          'nested',
          'quoted',
          'encoded',
        ),
        mark: fc.constantFrom('none', 'none', 'class', 'hidden'),
      }),
    ),
  ),
  toJson: fc.constantFrom('none', 'method', 'inherited', 'subclass', 'arrow', 'added later'),
  isError: fc.boolean(),
  inspects: fc.constantFrom('no', 'no', 'object', 'text'),
  isSubclassed: fc.boolean(),
});

function jsonOf(record, fields) {
  const json = {};
  for (const { key, inJson } of fields) {
    if (inJson === 'kept') json[key] = record[key];
    if (inJson === 'blanked') json[key] = undefined;
    if (inJson === 'masked') json[key] = maskOf(key);
    if (inJson === 'renamed') json[`other${key}`] = record[key];
    if (inJson === 'nested') json[`in${key}`] = [{ value: record[key] }];
    if (inJson === 'encoded') json[`hex${key}`] = hexOf(record[key]);
    if (inJson === 'quoted') json[`about${key}`] = `it is ${record[key]}.`;
  }
  return json;
}

const MARKS = {
  logOnly: {
    class: (...field) => loggedAs(Contoso.CustomerIdentifier)(...field),
    hidden: notLogged,
  },
  changingJson: {
    class: (...field) => classified(Contoso.CustomerIdentifier)(...field),
    hidden: (prototype, key) => redacted({ hide: [key] })(prototype.constructor),
  },
};

function instanceOf({ fields, toJson, isError, inspects, isSubclassed }, marks) {
  function toJSON() {
    return jsonOf(this, fields);
  }
  class Base extends (isError ? Error : Object) {}
  class Row extends Base {
    constructor() {
      super(...(isError ? [MESSAGE] : []));
      for (const { key, place } of fields) {
        if (place === 'in a store') (this.store ??= {})[key] = valueOf(key);
        else this[place === 'own' ? key : `_${key}`] = valueOf(key);
      }
      if (toJson === 'arrow') Object.defineProperty(this, 'toJSON', { value: toJSON.bind(this) });
    }
  }
  class Child extends Row {}
  for (const { key, place } of fields.filter((field) => field.place !== 'own')) {
    Object.defineProperty(Row.prototype, key, {
      get() {
        return place === 'backed' ? this[`_${key}`] : this.store[key];
      },
    });
  }
  const owner = { method: Row, inherited: Base, subclass: Child }[toJson];
  // The inherited one is assigned, as in a class of the old style.
  const method = { value: toJSON, enumerable: owner === Base, writable: true, configurable: true };
  if (owner) Object.defineProperty(owner.prototype, 'toJSON', method);
  if (inspects !== 'no') {
    Row.prototype[inspect.custom] = function () {
      const json = jsonOf(this, fields);
      return inspects === 'text' ? `Row ${JSON.stringify(json)}` : json;
    };
  }
  for (const { key, mark } of fields) marks?.[mark]?.(Row.prototype, key);
  if (toJson === 'added later') Object.defineProperty(Row.prototype, 'toJSON', method);
  const record = new (isSubclassed || toJson === 'subclass' ? Child : Row)();
  // A `toJSON` that comes after a mark is taken over when the record is first read.
  if (marks) printed(record);
  return record;
}

/** It shows every value, so that a token counts as showing its value. */
const showing = builder().suppressRedaction(Contoso.CustomerIdentifier).build();
const hiding = builder({ redactText: (text) => `token(${text.toUpperCase()})` }).build();
const [SHOWING, HIDING] = [showing, hiding].map(routesOf);
const all = ({ json, whole, printing }) => [...json, ...whole, ...printing];
const kinds = fc.constantFrom(...Object.values(MARKS));
const NO_ENGINE = ['no engine', printed];
const JSON_TEXT = ['JSON', JSON.stringify];

property(
  'a mark never shows more than the class showed without it',
  [shape, kinds],
  (given, marks) => {
    const [plain, marked] = [instanceOf(given), instanceOf(given, marks)];
    const inJson = wordsIn(JSON.stringify(plain));
    for (const [name, route] of [...all(SHOWING), NO_ENGINE, JSON_TEXT]) {
      // A library that passes over a `toJSON` gets that result from a marked class.
      const allowed = new Set([...wordsIn(route(plain)), ...inJson]);
      // An error that is spread keeps the message that its stack shows.
      if (SHOWING.whole.some(([each]) => each === name)) allowed.add(MESSAGE);
      const more = [...wordsIn(route(marked))].filter((word) => !allowed.has(word));
      expect(more, name).toEqual([]);
    }
  },
  150,
);

property(
  'a mark takes away its own field, and nothing else',
  [shape, kinds],
  (given, marks) => {
    const [plain, marked] = [instanceOf(given), instanceOf(given, marks)];
    const inJson = wordsIn(JSON.stringify(plain));
    const fieldOf = (word) => given.fields.find(({ key }) => word.endsWith(`${key}9`));
    const isMarked = (word) => (fieldOf(word)?.mark ?? 'none') !== 'none';
    const routes = [
      ...all(HIDING),
      NO_ENGINE,
      ...(marks === MARKS.logOnly || given.toJson === 'arrow' ? [] : [JSON_TEXT]),
    ];
    for (const [name, route] of routes) {
      const text = route(marked);
      // JSON may be stored, so it keeps the unmarked field behind a getter.
      for (const { key, mark, place } of given.fields) {
        const isStored = name === 'JSON' && place !== 'own' && given.toJson === 'none';
        const isBound = given.toJson === 'arrow' && name === 'JSON';
        if (mark !== 'none' && !isBound) expect(text, name).not.toContain(hexOf(valueOf(key)));
        if (isStored) expect(text).toContain(valueOf(key));
        else if (mark !== 'none') expect(text, name).not.toContain(valueOf(key));
      }
      // What a `toJSON` withholds is withheld on every route.
      const kept = [...wordsIn(route(plain))].filter(
        (word) => !isMarked(word) && (word === MESSAGE || inJson.has(word)),
      );
      // pino's error serializer has the fields by their own names, which a `toJSON` may leave out,
      // and OpenTelemetry takes nothing that is nested.
      const isByName =
        name === 'OpenTelemetry' ||
        (given.isError && name === 'pino, whole' && marks !== MARKS.logOnly);
      for (const word of kept) {
        const { inJson = 'kept', place = 'own' } = fieldOf(word) ?? {};
        // The console takes no text from a `toJSON` under a new key, as that may hold a private field.
        if (inJson === 'quoted' && (name === 'console' || route === printed)) continue;
        // An arrow function cannot run on a view, so only what the record holds is kept of its result.
        if (given.toJson === 'arrow' && /masked|quoted/.test(inJson)) continue;
        if (!isByName || (inJson === 'kept' && place === 'own')) expect(text, name).toContain(word);
      }
    }
    for (const { key, mark, inJson } of given.fields) {
      if (mark !== 'class' || (given.toJson !== 'none' && !/kept|renamed|nested/.test(inJson)))
        continue;
      for (const [name, route] of HIDING.json)
        expect(route(marked), name).toContain(`token(${valueOf(key).toUpperCase()})`);
    }
  },
  150,
);

const hashing = builder({
  redactText: (text) => text,
  [Symbol.for('blackbar.textUse')]: () => 'hides',
}).build();

property('JSON, clones and tokens do not see the marks that only change logs', [shape], (given) => {
  const [plain, marked] = [instanceOf(given), instanceOf(given, MARKS.logOnly)];
  const tokenOf = (record) => hashing.redact(Contoso.CustomerIdentifier.classify(record));
  expect(JSON.stringify(marked)).toBe(JSON.stringify(plain));
  expect(Reflect.ownKeys(marked)).toEqual(Reflect.ownKeys(plain));
  expect(['toJSON' in marked, 'toPostgres' in marked]).toEqual(['toJSON' in plain, false]);
  expect(JSON.stringify(declassify(marked))).toBe(JSON.stringify(declassify(plain)));
  if (!given.isError) expect(serialize(marked)).toEqual(serialize(plain));
  expect(tokenOf(marked)).toBe(tokenOf(plain));
});

property("declassify's JSON is that of the class with no marks", [shape, kinds], (given, marks) => {
  expect(declassify(instanceOf(given, marks), { as: 'json' })).toStrictEqual(
    JSON.parse(JSON.stringify(instanceOf(given))),
  );
});
