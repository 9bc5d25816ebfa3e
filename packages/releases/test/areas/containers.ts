// Containers with no engine, their tokens, and their equality.
import { container, containerType, dataClass, shop } from '../generate/containers.js';
import { OWN_HASH, redactor } from '../generate/engines.js';
import { quote } from '../generate/program.js';
import { markedRecord } from '../generate/records.js';
import { word } from '../generate/texts.js';
import { plainData, primitive, value } from '../generate/values.js';

const USES = [
  '`${it}`',
  'JSON.stringify({ it })',
  'inspect({ it })',
  '({ ...it })',
  'structuredClone(it)',
  'it.dataClass.id',
  '[it.kind, it.size, it.label, it.preview]',
  "[bb.isClassified(it), bb.holds(it, 'string'), String(bb.dataClassOf(it))]",
  'it.declassify()',
  'bb.declassify({ list: [it] })',
  'it.exec((raw) => typeof raw)',
  'it.map((raw) => [raw]).exec((raw) => raw)',
  'it.exec((raw) => { throw new RangeError(String(raw)); })',
  'it.exec(async (raw) => { throw new RangeError(String(raw)); }).catch((error) => error.message)',
  'inspect(new bb.SensitiveMap().set(it, 1))',
];

export function containers(p) {
  const options = [
    '{ wrap: false }',
    '{ allowLabel: true, preview: (raw) => String(raw).slice(-2) }',
  ];
  const made = p.oneOf(
    [3, () => container(p, plainData(p, p.below(3)))],
    [
      1,
      () =>
        `${containerType(p, 'Classified', p.pick(options))}.from(() => ${primitive(p)}${p.pick(['', ", { label: 'main' }"])})`,
    ],
  );
  p.see('make', `void ${made}`);
  p.line(`let it;\ntry { it = ${made}; } catch { return; }`);
  p.some(2, 6, () => p.see('use', p.pick(USES)));
  const name = quote(
    p.pick(['CustomerID', 'HTTPHeader2', 'a', 'two words', '', 'shop/id', 'Shop/Id']),
  );
  p.see(
    'taxonomy',
    p.pick([
      `Object.values(bb.taxonomy('shop', [${name}])).map(String)`,
      `String(bb.DataClass.parse(${name}))`,
    ]),
  );
}

export function tokens(p) {
  const inner = p.oneOf(
    [3, () => primitive(p)],
    [3, () => plainData(p, 3)],
    [
      2,
      () =>
        p.trait(
          'class inside class',
          `{ name: ${shop(p)}.Name.classify(${quote(word(p))}), zip: ${plainData(p, 1)} }`,
        ),
    ],
    [1, () => markedRecord(p, () => plainData(p, 1))],
    [2, () => value(p, 2)],
  );
  const made = p.oneOf(
    [8, () => redactor(p)],
    [1, () => p.trait('own hash', OWN_HASH)],
    [1, () => 'await bb.Xxh64Redactor.create({ seed: 7n })'],
  );
  p.line(`const redactor = ${made};\nconst it = ${shop(p)}.Id.classify(${inner});`);
  p.line(
    'const engine = bb.RedactionEngine.builder().addClassRedactor(Shop.Id, redactor).build();',
  );
  p.trait('classified object');
  p.see('token', 'it.toRedactedString(redactor)');
  p.see('token', 'it.toRedactedString(engine)');
  p.see('stringify', 'engine.stringify({ it })');
  p.see('redactText', `[engine.redactText(${quote(word(p))}, Shop.Id), engine.redacts(Shop.Id)]`);
}

const VALUE_CLASSES = {
  'public field': 'constructor(v) { this.v = v; }',
  'comment about this':
    'constructor(v) { this.v = v; } show() { /* as print(this) does */ return 1; }',
  'public field and toJSON': 'constructor(v) { this.v = v; } toJSON() { return this.v; }',
  'private field and toJSON': '#v; constructor(v) { this.#v = v; } toJSON() { return this.#v; }',
  'private field and equals':
    '#v; constructor(v) { this.#v = v; } toJSON() { return this.#v; } equals(other) { return this.#v === other.#v; }',
  'field that toJSON omits': "constructor(v) { this.v = v; } toJSON() { return 'same'; }",
  'private field alone': "#v; kind = 'iban'; constructor(v) { this.#v = v; }",
};

/** Pairs that are close to each other, by their trait. */
const NEAR = {
  'key order': ['{ a: 1, b: 2 }', '{ b: 2, a: 1 }'],
  'undefined field': ["{ zip: '1', flat: undefined }", "{ zip: '1' }"],
  'set order': ['new Set([1, 2])', 'new Set([2, 1])'],
  'kinds of bytes': ['Buffer.from([1])', 'new Uint8Array([1])'],
  'number and text': ['1', "'1'"],
  'date and text': ['[new Date(0)]', '[new Date(0).toISOString()]'],
  'set and array': ['new Set([1])', '[1]'],
  'undefined and null': ['[undefined]', '[null]'],
  'symbol key': ["{ a: 1, [Symbol.for('s')]: 1 }", "{ a: 1, [Symbol.for('s')]: 2 }"],
};

function pair(p) {
  return p.oneOf(
    [2, () => Array(2).fill(plainData(p, 2))],
    [1, () => [plainData(p, 1), plainData(p, 1)]],
    [
      2,
      () => {
        const kind = p.pick(Object.keys(NEAR));
        return p.trait(kind, NEAR[kind]);
      },
    ],
    [
      3,
      () => {
        const kind = p.pick(Object.keys(VALUE_CLASSES));
        p.line(`class Value { ${p.trait(kind, VALUE_CLASSES[kind])} }`);
        return [
          "new Value('a1')",
          p.chance(0.4) ? p.trait('different values', "new Value('b2')") : "new Value('a1')",
        ];
      },
    ],
  );
}

export function equality(p) {
  const around = p.pick([
    (v) => v,
    (v) => `{ inner: ${v} }`,
    (v) => `[${shop(p)}.Note.classify(${v})]`,
  ]);
  const [a, b] = pair(p).map(around);
  const owner = dataClass(p);
  p.line(`const a = ${owner}.classify(${a});`);
  p.line(`const b = ${p.chance(0.1) ? dataClass(p) : owner}.classify(${b});`);
  p.line("const { classifiedEquality } = await load('blackbar/testing');");
  p.see('equals', 'a.equals(b)');
  p.see('equals', 'b.equals(a)');
  p.see('map lookup', 'new bb.SensitiveMap().set(a, 1).has(b)');
  p.see('tester', 'classifiedEquality(a, b)');
}
