// Generates structures in which the secret is always protected, by a container or a mark.
import fc from 'fast-check';
import { redacted, redactedView, SecretBytes, SensitiveMap } from '../../classify/src/index.js';
import { ApiKey, Contoso, Email, SECRET } from '../../classify/test/contoso.js';
import { knownKey } from '../../hash/test/keys.js';
import { MaskRedactor, RedactionEngine, safe, SimpleRedactor, Xxh3Redactor } from '../src/index.js';
import { Closed, fill, key, Marked, MarkedError, Ordinary } from './arbitraries.js';

class Derived extends Marked {
  toJSON() {
    return { ...this };
  }
}
redacted({ hide: [] })(Derived);

class Service {
  credential = SECRET;
  constructor(public status) {}
  [redactedView]() {
    return { status: this.status };
  }
}
redacted()(Service);

function fail() {
  throw new Error(SECRET);
}

const raw = fc.constantFrom(
  SECRET,
  [SECRET],
  { [SECRET]: SECRET },
  new Map([[SECRET, SECRET]]),
  new Error(SECRET),
  Buffer.from(SECRET),
  { toJSON: fail },
);

const guarded = fc.oneof(
  raw.map((value) => new Email(value)),
  raw.map((value) => new ApiKey(value)),
  raw.map((value) => Contoso.CustomerContent.classify(value)),
  raw.map((value) => new Proxy(new Email(value), {})),
  raw.map((value) => new SensitiveMap([[value, value]])),
  fc.constant(new SecretBytes(Buffer.from(SECRET))),
  fc
    .tuple(fc.constantFrom(Marked, Closed, Derived), fc.constantFrom('email', 'b'), raw)
    .map(([type, name, value]) => fill(new type(), [[name, value]])),
  raw.map((value) =>
    fill(new MarkedError(SECRET), [
      ['email', value],
      ['b', value],
    ]),
  ),
);

const placesWith = (asJson) =>
  fc.letrec((tie) => {
    const inner = tie('value');
    const entries = fc.array(fc.tuple(key, inner), { minLength: 1, maxLength: 2 });
    const holders = [
      fc.array(inner, { minLength: 1, maxLength: 2 }),
      entries.map((pairs) => fill({}, pairs)),
      fc.tuple(fc.constantFrom(Ordinary, Marked, Closed, Derived), entries).map(([type, pairs]) =>
        fill(
          new type(),
          pairs.filter(([name]) => name !== 'toJSON'),
        ),
      ),
      fc.tuple(inner, inner).map((pair) => new Map([pair])),
      inner.map((value) => new Set([value])),
      inner.map((cause) => new Error('outer', { cause })),
      inner.map((value) => new AggregateError([value], 'many')),
      inner.map((value) => Object.assign(new TypeError('with a field'), { value })),
      inner.map((value) => Object.freeze({ value })),
      inner.map((value) => new Proxy({ value }, {})),
      inner.map((value) => ({ toJSON: () => asJson(value) })),
      inner.map((value) => ({ [Symbol('key')]: value })),
      inner.map((value) =>
        Object.defineProperty({}, 'getter', { get: () => value, enumerable: true }),
      ),
      inner.map((value) => new Service(value)),
      inner.map(safe),
      inner.map((value) => Contoso.Public.classify(value)),
      inner.map((value) => Contoso.Payment.classify(value)),
      inner.map((value) => {
        const cycle = { value, links: [] };
        cycle.links.push(cycle, value);
        return cycle;
      }),
    ];
    return {
      value: fc.oneof(
        { maxDepth: 5, depthSize: 'max' },
        guarded,
        fc.oneof(...holders),
        fc.oneof(...holders),
      ),
    };
  }).value;

/** A secret at any depth of any mix of holders. */
export const hidingPlace = placesWith((value) => value);

/** JSON does not call the `toJSON` of what a `toJSON` returns, so a mark needs an engine there. */
export const hidingPlaceWithNoEngine = placesWith((value) => [value]);

const base = () =>
  RedactionEngine.builder().addTaxonomy(Contoso, {
    CustomerIdentifier: new Xxh3Redactor({ secret: knownKey(192) }),
    CustomerContent: new SimpleRedactor(),
    Payment: new MaskRedactor({ keepFirst: 30 }),
    Public: new SimpleRedactor({ mode: 'passthrough' }),
  });

/** Each is as lenient as a set-up can be that still protects the secret. */
export const lenientEngines = [
  base(),
  base().setUnclassifiedRedactor(new SimpleRedactor({ mode: 'passthrough' }), { allow: ['**.a'] }),
  base().classifyPath('*.value', Contoso.Public).classifyPath('**.email', Contoso.Public),
  base().classifyPath('**', Contoso.Public),
  base()
    .classifyPath('**.stack', Contoso.Public)
    .classifyPath('**.aggregateErrors', Contoso.Public),
  base().setLimits({ depth: 3, values: 6 }),
].map((builder) => builder.build());

const bytes = Buffer.from(SECRET);
/** The secret's start, as text, in hex, and as a Buffer prints it. */
export const LEAK = new RegExp(
  [
    SECRET.slice(0, 6),
    bytes.toString('hex', 0, 6),
    [...bytes.subarray(0, 4)].join(',\\s*'),
    bytes.toString('hex', 0, 4).match(/../g).join(' '),
  ].join('|'),
);

/** Every own property of everything reachable, without running any of its code. */
export function snapshotOf(value) {
  const seen = new Set([value]);
  const facts = [];
  for (const item of seen) {
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue;
    const parts = item instanceof Map || item instanceof Set ? [...item.entries()].flat() : [];
    for (const name of Reflect.ownKeys(item)) {
      const { value, get, enumerable } = Object.getOwnPropertyDescriptor(item, name);
      parts.push(name, value, get, enumerable);
    }
    for (const part of parts) seen.add(part);
    facts.push(Object.getPrototypeOf(item), ...parts);
  }
  return facts;
}

export const isSame = (a, b) =>
  a.length === b.length && a.every((fact, at) => Object.is(fact, b[at]));
