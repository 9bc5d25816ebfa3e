// No reflection lists an object's #private fields, or what a WeakMap holds for it. But only code that
// is handed `this` can reach them, so the source of its class tells whether there may be any.
import { type Builtin, chainOf } from './objects.js';
import { INSPECT, RECORD } from './protocol.js';

const NATIVE = /\[native code\]\s*\}\s*$/;
/** `.#name` or `map.set(this, …)`, or what a compiler makes of the first. It captures the name. */
const STORE = /\.(#[\w$]+)|([\w$]+)\.set\(this,|Set\(this, ?([\w$]+)/g;
/** A getter that only returns a store's content, as an `accessor` field's does. */
const PLAIN_GETTER =
  /^[^{]*\{\s*return (?:this\.#[\w$]+|[\w$.]+\((?:\w+, ?)?this(?:,[^()]*)?\));?\s*\}$/;
/** `this` as an argument or under another name, less the uses that only read or write its fields. */
const PASSES_THIS =
  /(?:(?<!Object\.\w+|stringify|\.bind|\.call)\(|,|(?<![=!}]\s*)=)\s*this\s*[,;)}\n]/;
/** The methods that a mark adds to a class. */
const PRINTERS: PropertyKey[] = ['toJSON', 'toPostgres', INSPECT];

type Getter = (this: object) => unknown;

const sourceOf = (fn: unknown): string =>
  typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';

/** The prototypes that a program, and not the host, gave to `value`. */
export function ownClassesOf(value: object, builtin: Builtin | undefined): object[] {
  const chain = chainOf<object>(Object.getPrototypeOf(value));
  // By name, as those of another realm are other objects. Node writes two of its types in JavaScript.
  const base = chain.findIndex((link) => {
    const type = Object.hasOwn(link, 'constructor') ? link.constructor : undefined;
    if (builtin === undefined) return type?.name === 'Object';
    return type?.name === 'URL' || type?.name === 'Buffer' || NATIVE.test(sourceOf(type));
  });
  return chain.slice(0, base < 0 ? undefined : base).filter((link) => Reflect.ownKeys(link).length);
}

function scan(prototype: object): Getter[] | undefined {
  const getters: Getter[] = [];
  const sources: string[] = [];
  for (const key of Reflect.ownKeys(prototype)) {
    if (key === RECORD || (RECORD in prototype && PRINTERS.includes(key))) continue;
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, key)!;
    const source = sourceOf(get ?? value);
    sources.push(source);
    if (get && PLAIN_GETTER.test(source)) getters.push(get);
    else if (NATIVE.test(source) || (key !== 'constructor' && PASSES_THIS.test(source))) return;
  }
  const reached = new Set(getters.flatMap((get) => sourceOf(get).match(/[#\w$]+/g) ?? []));
  const stores = [...sources.join().matchAll(STORE)].map((found) => found.slice(1).join(''));
  return stores.every((name) => reached.has(name)) ? getters : undefined;
}

const scanned = new WeakMap<object, Getter[] | undefined>();

/** The getters that give all of a class's hidden state, or undefined if some may be out of reach. */
export function stateGettersOf(prototype: object): Getter[] | undefined {
  if (!scanned.has(prototype)) scanned.set(prototype, scan(prototype));
  return scanned.get(prototype);
}
