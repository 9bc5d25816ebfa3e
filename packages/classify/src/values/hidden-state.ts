// No reflection lists an object's #private fields, or what a WeakMap holds for it. But only code that
// is handed `this` can reach them, so the source of its class tells whether there may be any.
import { type Builtin, chainOf } from './objects.js';
import { INSPECT, RECORD } from './protocol.js';

const NATIVE = /\[native code\]\s*\}\s*$/;
const NAME = '[\\p{ID_Continue}$]+';
/** `this.#name` or `map.set(this, …)`, or what a compiler makes of the first. It captures the name. */
const STORE = new RegExp(
  `\\.(#${NAME})|(${NAME})\\.set\\(\\s*this\\s*,|Set\\(this, ?(${NAME})`,
  'gu',
);
/** A private method or static field is no state of an instance. */
const NO_STATE = new RegExp(`\\bstatic\\s+(#${NAME})|(?<!\\.)(#${NAME})\\s*\\(`, 'gu');
/** A getter that only returns a store's content, as an `accessor` field's does. */
const PLAIN_GETTER =
  /^[^{]*\{\s*return (?:this\.#[^\s.;(]+|[\w$.]+\((?:\w+, ?)?this(?:,[^()]*)?\));?\s*\}$/;
/** Calls that are given `this` and only read or write its fields. */
const READS_FIELDS =
  /\b(?:Object\.\w+|stringify|captureStackTrace|bind)\((?:[^()]|\([^()]*\))*?\bthis\b/g;
/** What a constructor may do besides: fill a store, call an old-style parent or a compiler's helper. */
const SETS_UP = /(?:\.set|\.add|\b[A-Z_][\w$]*\.call|\b_[\w$]+)\([^()]*?\bthis\b/g;
/** `this` as an argument or under another name. */
const PASSES_THIS = /(?:[(,]|(?<![=!}]\s*)=)\s*this\s*[,;)}\n]/;
/** The methods that a mark adds to a class. */
const PRINTERS: PropertyKey[] = ['toJSON', 'toPostgres', INSPECT];

type Getter = (this: object) => unknown;

const sourceOf = (fn: unknown): string =>
  typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';

const passesThis = (source: string): boolean =>
  NATIVE.test(source) || PASSES_THIS.test(source.replace(READS_FIELDS, ''));

const namesIn = (source: string, pattern: RegExp): string[] =>
  Array.from(source.matchAll(pattern), (found) => found.slice(1).join(''));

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
  const methods: string[] = [];
  for (const key of Reflect.ownKeys(prototype)) {
    if (key === 'constructor' || key === RECORD) continue;
    if (RECORD in prototype && PRINTERS.includes(key)) continue;
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, key)!;
    const source = sourceOf(get ?? value);
    methods.push(source);
    if (get && PLAIN_GETTER.test(source)) getters.push(get);
    else if (passesThis(source)) return undefined;
  }
  // A class's source also has its constructor, its fields and its private and static methods.
  const type = sourceOf(Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value);
  const rest = methods.reduce((source, method) => source.replace(method, ''), type);
  if (passesThis(rest.replace(SETS_UP, ''))) return undefined;

  const reached = new Set([
    ...getters.flatMap((get) => sourceOf(get).match(/[#\p{ID_Continue}$]+/gu) ?? []),
    ...namesIn(type, NO_STATE),
  ]);
  const stores = namesIn([rest, ...methods].join(), STORE);
  return stores.every((name) => reached.has(name)) ? getters : undefined;
}

const scanned = new WeakMap<object, Getter[] | undefined>();

/** The getters that give all of a class's hidden state, or undefined if some may be out of reach. */
export function stateGettersOf(prototype: object): Getter[] | undefined {
  if (!scanned.has(prototype)) scanned.set(prototype, scan(prototype));
  return scanned.get(prototype);
}
