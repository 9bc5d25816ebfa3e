// Generators of records, and of engines to redact them with.
import fc from 'fast-check';
import { ApiKey, Contoso, CreditCard, Email } from '../../classify/test/contoso.js';
import { redacted, redactedView, SensitiveMap } from '../../classify/src/index.js';
import { safe } from '../src/index.js';
import { builder, spell } from './engines.js';

const KEYS = [
  'a',
  'b',
  'c',
  'email',
  'a.b',
  'A',
  '0',
  'message',
  'stack',
  'name',
  'constructor',
  '__proto__',
  'toJSON',
  '',
  'q"\n',
];
export const key = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...KEYS) },
  { weight: 1, arbitrary: fc.string() },
);
export const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 30 }),
  fc.constantFrom('', '"', '\\', '\n', 'x'.repeat(120)),
);

export class Ordinary {}
export class Marked {}
redacted({ hide: ['b'], classes: { email: Contoso.CustomerIdentifier, c: Contoso.Payment } })(
  Marked,
);
export class Closed {}
redacted({ show: ['a'], classes: { email: Contoso.CustomerIdentifier } })(Closed);
export class MarkedError extends Error {}
redacted({
  hide: ['b'],
  classes: { email: Contoso.CustomerIdentifier, message: Contoso.CustomerIdentifier },
})(MarkedError);

export function fill(target, entries) {
  for (const [name, value] of entries) {
    Object.defineProperty(target, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return target;
}

/** V8 writes a stack at its first read, which an odd `name` would make throw that once only. */
const withStack = (error) => Object.assign(error, { stack: error.stack });

function fail() {
  throw new Error('no');
}

const primitive = fc.oneof(
  text,
  fc.integer(),
  fc.double(),
  fc.constantFrom(true, false, null, undefined),
);

function unclassified(inner, entries) {
  const items = fc.array(inner, { maxLength: 4 });
  return [
    items,
    entries.map((pairs) => fill({}, pairs)),
    entries.map((pairs) => fill({}, pairs)),
    entries.map((pairs) => fill(Object.create(null), pairs)),
    entries.map((pairs) => fill(Object.create({ inherited: 1 }), pairs)),
    entries.map((pairs) => fill(new Ordinary(), pairs)),
    entries.map((pairs) =>
      fill(
        new TypeError('bad'),
        pairs.filter(([name]) => !/^(?:name|message|stack|constructor)$/.test(name)),
      ),
    ),
    entries.map((pairs) => new Map(pairs)),
    items.map((list) => new Set(list)),
    inner.map((value) => ({ toJSON: (name) => [name, value] })),
    entries.map((pairs) => {
      const record = fill({}, pairs);
      return Object.assign(record, { self: [record] });
    }),
    fc.oneof(
      fc.date(),
      fc.bigInt(),
      fc.constantFrom(
        Buffer.from('ab'),
        new URL('https://example.com/a'),
        Object(1),
        Symbol('s'),
        () => 1,
      ),
    ),
  ];
}

function classified(inner, entries) {
  return [
    text.map((value) => new Email(value)),
    fc.constantFrom(
      new CreditCard('5105105105105100'),
      new ApiKey('key'),
      new SensitiveMap([['a', 1]]),
    ),
    fc
      .tuple(fc.constantFrom(Contoso.CustomerIdentifier, Contoso.Public), inner)
      .map(([dataClass, value]) => dataClass.classify(value)),
    entries.map((pairs) => fill(new Marked(), pairs)),
    entries.map((pairs) => fill(new Closed(), pairs)),
    entries.map((pairs) =>
      fill(
        withStack(new MarkedError('bad')),
        pairs.filter(([name]) => name !== 'stack'),
      ),
    ),
    inner.map(safe),
    inner.map((value) => ({ a: 1, [redactedView]: () => value })),
    entries.map((pairs) =>
      Object.defineProperty(fill({}, pairs), 'broken', { get: fail, enumerable: true }),
    ),
    fc.constantFrom(new Proxy({}, { ownKeys: fail }), { toJSON: fail }),
  ];
}

function valueOf(...kinds) {
  return fc.letrec((tie) => {
    const entries = fc.array(fc.tuple(key, tie('value')), { maxLength: 4 });
    const objects = kinds.flatMap((kind) => kind(tie('value'), entries));
    return {
      value: fc.oneof(
        { maxDepth: 4, depthSize: 'max' },
        primitive,
        fc.oneof(...objects),
        fc.oneof(...objects),
      ),
    };
  }).value;
}

/** Any value with nothing classified in it, and no getter that throws. */
export const unclassifiedValue = valueOf(unclassified);
export const anyValue = valueOf(unclassified, classified);

export const recordOf = (value) =>
  fc.array(fc.tuple(key, value), { maxLength: 5 }).map((pairs) => fill({}, pairs));

const path = fc
  .array(fc.constantFrom('a', 'b', 'email', '0', 'message', '*', '**'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((keys) => keys.join('.'));

export const anyEngine = fc
  .record({
    paths: fc.array(
      fc.tuple(path, fc.constantFrom(Contoso.CustomerIdentifier, Contoso.Payment, Contoso.Public)),
      { maxLength: 2 },
    ),
    allow: fc.option(fc.array(path, { maxLength: 2 }), { freq: 2 }),
    limits: fc.oneof(
      fc.constant({}),
      fc.record({ depth: fc.integer({ min: 1, max: 5 }), values: fc.integer({ min: 1, max: 20 }) }),
    ),
  })
  .map((settings) => {
    const rules = builder().setLimits(settings.limits);
    for (const [path, dataClass] of settings.paths) rules.classifyPath(path, dataClass);
    if (settings.allow) rules.setUnclassifiedRedactor(spell, { allow: settings.allow });
    return { settings, engine: rules.build() };
  });
