// No reflection lists an object's #private fields, or what a WeakMap holds for it. But only code that
// is handed `this` can reach them, so the source of its class tells whether there may be any.
import { codeOf, sourceOf } from './code-of.js';
import { type Builtin, chainOf, stored } from './objects.js';
import { INSPECT, isObject, RECORD, REPLACED } from './protocol.js';

const NATIVE = /\[native code\]\s*\}\s*$/;
const NAME = '[\\p{ID_Continue}$]+';
/** `map.get(this)`, or what a compiler makes of reading a private field. It captures the name. */
const LOOK_UP = new RegExp(
  `(${NAME})\\.get\\(\\s*this\\s*\\)|[\\w$.]*Get\\d?\\((?:this, ?(${NAME})(?:, ?'')?|(${NAME}), ?this)\\)`,
  'gu',
);
/** `this.#name` or `map.set(this, …)`, or what a compiler makes of the first. It captures the name. */
const STORE = new RegExp(
  `\\.#(${NAME})|(${NAME})\\.set\\(\\s*this\\s*,|Set\\(this, ?(${NAME})`,
  'gu',
);
/** A private method or static field is no state of an instance. */
const NO_STATE = new RegExp(`\\bstatic\\s+#(${NAME})|(?<!\\.)#(${NAME})\\s*\\(`, 'gu');
/** A function that is one `return` statement. It captures what is returned. */
const ONE_RETURN = /^[^{]*\{\s*return\b([^;]*);?\s*\}$/;
/** A getter that leaves its store to a function, as `return nameOf(this)` does. */
const ASKS_HELPER = /^[^{]*\{\s*return [\w$.]+\((?:\w+, ?)?this(?:,[^()]*)?\);?\s*\}$/;
/** Conversions that lose nothing, unless their result shows that they did. */
const CONVERSION =
  /\bString\((this\.#[^\s().]+)\)|\.(?:to(?:ISO)?String|toJSON|getTime)\((?:'')?\)/g;
/** What `String` makes of an object, a container, a date or a value that masks itself. */
const LOSSY_TEXT = /\[object |<CLASSIFIED:| GMT[+-]|\*{3}/;
/** Two stores that `+` joins cannot be told apart again. */
const MERGED = /this\.#[^,+]*\+[^,]*this\.#/;
/** The arguments of a call and the branches of a condition may be cut, masked or passed over. */
const UNSURE = /\([^]*\)|[^,:{[]*\?[^]*/g;
/** A store that is the whole of a result, a field, an item or a part of a text. */
const GIVEN_WHOLE = new RegExp(
  `(?<=(?:^|[:,+{]|(?<![\\w'\\]?])\\[|\\.\\.\\.)\\s*)this\\.#(${NAME})(?=\\s*(?:$|[,+}\\]]))`,
  'gu',
);
/** Besides getters, the methods that are asked for an instance's state. */
const CONVERTERS: PropertyKey[] = ['toJSON', 'toString', 'valueOf'];
/** Calls that are given `this` and only read or write its fields. */
const READS_FIELDS =
  /\b(?:Object\.\w+|stringify|captureStackTrace|bind)\((?:[^()]|\([^()]*\))*?\bthis\b/g;
/** What a constructor may do besides: fill a store, call an old-style parent or a compiler's helper. */
const SETS_UP = /(?:\.set|\.add|\b[A-Z_][\w$]*\.call|\b_[\w$]+)\([^()]*?\bthis\b/g;
/** `this` as an argument or under another name. */
const PASSES_THIS = /(?:[(,]|(?<![=!}]\s*)=)\s*this\s*[,;)}\n]/;
/** The methods that a mark adds to a class. */
const PRINTERS: PropertyKey[] = ['toPostgres', INSPECT];

type Getter = (this: object) => unknown;

/** The code of `fn`, in which every way to read a store is spelt `this.#name`. */
const storeCodeOf = (fn: unknown): string => codeOf(fn).replace(LOOK_UP, 'this.#$1$2$3');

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
    return type?.name === 'URL' || type?.name === 'Buffer' || NATIVE.test(storeCodeOf(type));
  });
  return chain.slice(0, base < 0 ? undefined : base).filter((link) => Reflect.ownKeys(link).length);
}

/** The stores whose whole content is in a function's result. */
function storesGivenBy(source: string): string[] {
  const result = ONE_RETURN.exec(source)?.[1] ?? '';
  if (MERGED.test(result)) return [];
  return namesIn(result.replace(CONVERSION, '$1').replace(UNSURE, '?'), GIVEN_WHOLE);
}

/** In place of a getter's result: it has lost some of the state. */
export const LOST = Symbol();

/** `getter`, which gives `LOST` where a text that it made could have come from another state. */
function checked(getter: Getter): Getter {
  const source = sourceOf(getter);
  if (!/`|\+|String\(|\.toJSON\(/.test(codeOf(getter))) return getter;
  const templates = Array.from(source.matchAll(/`([^`]*)`/g), ([, text]) =>
    text!.split(/\$\{[^}]*\}/),
  );
  const separators = templates.flatMap((parts) => parts.slice(1, -1));
  const fixed = templates.flat().join('\0');
  return function (this: object): unknown {
    const result = getter.call(this);
    const texts = (isObject(result) ? Object.values(result) : [result])
      .filter((part) => typeof part === 'string')
      .join('\0');
    const isAmbiguous = (between: string): boolean =>
      between === '' || texts.split(between).length > fixed.split(between).length;
    return LOSSY_TEXT.test(texts) || separators.some(isAmbiguous) ? LOST : result;
  };
}

function scan(prototype: object): Getter[] | undefined {
  const getters: Getter[] = [];
  const methods: string[] = [];
  const reached: string[] = [];
  for (const key of Reflect.ownKeys(prototype)) {
    if (key === 'constructor' || key === RECORD) continue;
    if (RECORD in prototype && PRINTERS.includes(key)) continue;
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, key)!;
    const member = get ?? (REPLACED in Object(value) ? value[REPLACED] : value);
    const source = storeCodeOf(member);
    const asksHelper = get !== undefined && ASKS_HELPER.test(source);
    if (!asksHelper && passesThis(source)) return undefined;
    methods.push(source);
    const given = get || CONVERTERS.includes(key) ? storesGivenBy(source) : [];
    if (given.length > 0 || asksHelper) getters.push(checked(member));
    reached.push(...given);
  }
  // A class's source also has its constructor, its fields and its private and static methods.
  const type = storeCodeOf(stored(prototype, 'constructor'));
  const rest = methods.reduce((source, method) => source.replace(method, ''), type);
  if (passesThis(rest.replace(SETS_UP, ''))) return undefined;

  reached.push(...namesIn(type, NO_STATE));
  const stores = namesIn([rest, ...methods].join(), STORE);
  return stores.every((name) => reached.includes(name)) ? getters : undefined;
}

const scanned = new WeakMap<object, Getter[] | undefined>();

/** The getters and methods that give all of a class's hidden state, or undefined if some may be out of reach. */
export function stateGettersOf(prototype: object): Getter[] | undefined {
  if (!scanned.has(prototype)) scanned.set(prototype, scan(prototype));
  return scanned.get(prototype);
}

/** A getter that does nothing but return a private field. */
const FIELD_GETTER = /^[^{]*\{\s*return this\.#[^\s.;(]+;?\s*\}$/;

const fieldGetters = new WeakMap<object, Getter[]>();

export function fieldGettersOf(prototype: object): Getter[] {
  let getters = fieldGetters.get(prototype);
  if (getters === undefined) {
    getters = Object.values(Object.getOwnPropertyDescriptors(prototype))
      .flatMap(({ get }) => get ?? [])
      .filter((get) => FIELD_GETTER.test(storeCodeOf(get)));
    fieldGetters.set(prototype, getters);
  }
  return getters;
}

/** How source reads private state, as written, as compilers spell it, and in the host's own classes. */
const READS_PRIVATE =
  /\.#|[pP]rivate|\.get\(this\)|\[native code\]|internalsMap|ERR_INVALID_THIS|throwInvalidThis/;

/** Whether a getter or a method may throw on a copy of its instance. To ask it would be to run it. */
export function mayReadHiddenState(member: unknown): boolean {
  return READS_PRIVATE.test(sourceOf(member));
}
