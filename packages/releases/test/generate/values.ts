// Source for the values that a program logs.
import { container } from './containers.js';
import { quote } from './program.js';
import { markedRecord } from './records.js';
import { field, ODD_KEYS, PLAIN_KEYS, text, word } from './texts.js';

const NUMBERS = ['7', '0', '884213', '-1.5', '1e21', '5105105105105100'];

const ODD_LEAVES = {
  undefined: ['undefined'],
  'odd number': ['NaN', '-0', 'Infinity'],
  bigint: ['12n', '2n ** 70n'],
  symbol: ["Symbol('s')"],
  function: ['function send() {}'],
};

const BUILT_INS = {
  date: ['new Date(1714557600000)', 'new Date(NaN)'],
  url: [
    "new URL('https://app:opensesame@shop.example/a?email=jane%40example.com')",
    "new URL('https://shop.example/')",
  ],
  bytes: ["Buffer.from('jane@example.com')", 'new Uint8Array([1, 2, 3])', 'new ArrayBuffer(4)'],
  regexp: ['/ab+c/i'],
  boxed: ["new String('jane@example.com')", 'new Number(7)'],
  'web type': [
    "new URLSearchParams('token=opensesame')",
    "new Headers({ cookie: 'sid=wq7Zk2pL9x' })",
  ],
};

function fromTable(p, table) {
  const kind = p.pick(Object.keys(table));
  return p.trait(kind, p.pick(table[kind]));
}

export const string = (p) => quote(text(p));

export function primitive(p) {
  return p.oneOf(
    [6, () => string(p)],
    [2, () => p.pick(NUMBERS)],
    [1, () => p.pick(['true', 'null'])],
  );
}

export function leaf(p) {
  return p.oneOf(
    [8, () => primitive(p)],
    [4, () => container(p, p.chance(0.2) ? primitive(p) : quote(word(p)))],
    [1, () => fromTable(p, ODD_LEAVES)],
    [1, () => fromTable(p, BUILT_INS)],
    [1, () => p.trait('safe', `bb.safe(${primitive(p)})`)],
  );
}

const keyOf = (p) => (p.chance(0.1) ? p.trait('odd key', p.pick(ODD_KEYS)) : p.pick(PLAIN_KEYS));

/** A plain object. */
export function object(p, depth, item = value) {
  const entries = p.some(1, 4, () =>
    p.oneOf(
      [5, () => [keyOf(p), item(p, depth - 1)]],
      [3, () => field(p).map((part, at) => (at === 0 ? part : quote(part)))],
    ),
  );
  return `{ ${[...new Map(entries)].map(([key, source]) => `${quote(key)}: ${source}`).join(', ')} }`;
}

const items = (p, depth, item = value) => p.some(0, 3, () => item(p, depth - 1)).join(', ');

export function error(p, depth = 1) {
  p.trait('error');
  const message = string(p);
  const made = p.oneOf(
    [4, () => `new ${p.pick(['Error', 'TypeError'])}(${message})`],
    [
      2,
      () =>
        p.trait(
          'cause',
          `new Error(${message}, { cause: ${depth > 0 && p.chance(0.7) ? error(p, depth - 1) : leaf(p)} })`,
        ),
    ],
    [
      1,
      () =>
        p.trait('aggregate', `new AggregateError([${depth > 0 ? error(p, 0) : ''}], ${message})`),
    ],
    [
      1,
      () => `new (class PayError extends Error { name = 'PayError'; code = 'E_PAY'; })(${message})`,
    ],
  );
  // A constant, so that its one frame is the program's, and not the caller's of a getter.
  return p.constant('error', p.chance(0.4) ? `Object.assign(${made}, ${object(p, depth)})` : made);
}

/** An object with behaviour of its own, and no marks. */
function instance(p, depth) {
  const inner = p.constant('inner', value(p, depth - 1));
  const name = p.name('Thing');
  const key = p.pick(PLAIN_KEYS);
  const counted = `ran('${name}', ${inner})`;
  const shapes = {
    instance: `new (class ${name} { ${key} = ${inner}; plan = 'pro'; })()`,
    getter: `{ get ${key}() { return ${counted}; }, plan: 'pro' }`,
    toJSON: `new (class ${name} { plan = 'pro'; toJSON() { return { ${key}: ${counted} }; } })()`,
    'plain toJSON': `{ toJSON: () => ${counted} }`,
    'private field': `new (class ${name} { #kept = ${inner}; get ${key}() { return ran('${name}', this.#kept); } toJSON() { return { ${key}: this.#kept }; } })()`,
    view: `new (class ${name} { token = 'opensesame'; [bb.redactedView]() { return { ${key}: ${counted} }; } })()`,
    'throwing getter': `{ get ${key}() { throw new Error(ran('${name}', 'opensesame')); }, id: ${inner} }`,
    'throwing toJSON': `{ id: ${inner}, toJSON() { throw new Error(ran('${name}', 'opensesame')); } }`,
    'no prototype': `Object.assign(Object.create(null), { ${key}: ${inner} })`,
    'unlisted key': `Object.defineProperty({ [Symbol('s')]: ${inner} }, '${key}', { value: ${inner} })`,
    proxy: `new Proxy({ ${key}: ${inner} }, {})`,
    frozen: `Object.freeze({ ${key}: ${inner} })`,
  };
  const kind = p.pick(Object.keys(shapes));
  return p.trait(kind, shapes[kind]);
}

function linked(p, depth) {
  const name = p.constant('shared', object(p, depth));
  if (p.chance(0.5)) return `[${name}, ${name}]`;
  p.line(`${name}.self = ${p.pick([name, `[${name}]`])};`);
  return p.trait('cycle', name);
}

/** What the ready set-up knows by its shape, and not by one key. */
function knownPlace(p) {
  const [key, given] = field(p).map((part) => quote(part));
  return p.pick([
    `{ rawHeaders: [${key}, ${given}, 'Accept', '*/*'] }`,
    `[{ name: ${key}, value: ${given} }]`,
    `[[${key}, ${given}]]`,
    `{ name: 'Jane Doe', email: 'jane@example.com' }`,
    `{ lat: 51.5, lng: -0.12, ip: '10.0.0.8', port: 80 }`,
    `{ role: 'user', content: ${given} }`,
    `{ query: 'insert into users values ($1)', parameters: [${given}] }`,
    `{ command: { name: 'set', args: ['session', ${given}] } }`,
    `{ spawnargs: ['--password', ${given}] }`,
  ]);
}

export function value(p, depth = 3) {
  if (depth <= 0) return leaf(p);
  return p.oneOf(
    [10, () => leaf(p)],
    [7, () => object(p, depth)],
    [3, () => `[${items(p, depth)}]`],
    [1, () => p.trait('set', `new Set([${items(p, depth)}])`)],
    [
      1,
      () =>
        p.trait(
          'map',
          `new Map([[${p.chance(0.3) ? leaf(p) : quote(keyOf(p))}, ${value(p, depth - 1)}]])`,
        ),
    ],
    [2, () => error(p, depth - 1)],
    [3, () => instance(p, depth)],
    [2, () => markedRecord(p, () => value(p, depth - 1))],
    [1, () => linked(p, depth)],
    [1, () => p.trait('classified object', container(p, plainData(p, 2)))],
    [1, () => p.trait('safe', `bb.safe(${object(p, depth)})`)],
    p.has('searches') && [2, () => knownPlace(p)],
  );
}

/** A value that has a canonical text, as one that is classified whole should. */
export function plainData(p, depth) {
  if (depth <= 0) return primitive(p);
  return p.oneOf(
    [4, () => object(p, depth, plainData)],
    [3, () => primitive(p)],
    [2, () => `[${items(p, depth, plainData)}]`],
    [1, () => `new Set([${items(p, depth, plainData)}])`],
    [1, () => `new Map([[${string(p)}, ${plainData(p, depth - 1)}]])`],
    [
      1,
      () =>
        p.pick(['new Date(0)', '12n', 'Buffer.from([1, 2])', "new URL('https://shop.example/')"]),
    ],
  );
}
