// Source for redactors and engines.
import { dataClass, MEMBERS, shop } from './containers.js';
import { quote } from './program.js';
import { markedClass } from './records.js';
import { PLAIN_KEYS } from './texts.js';

export const OWN_HASH = '{ redactText: sha }';

export function redactor(p) {
  const normalize = () => (p.chance(0.2) ? ', normalize: (text) => text.trim().toLowerCase()' : '');
  const fixed = ['length: 3', "mode: 'erase'", "mode: 'insert', text: '[gone]'"];
  return p.oneOf(
    [
      6,
      () =>
        `new bb.HmacRedactor({ key: key(32)${p.pick(['', ", keyId: '2'", ", format: 'dotnet'"])}${normalize()} })`,
    ],
    [2, () => `new bb.SimpleRedactor({ ${p.pick(['', "char: '#'", 'tag: true'])} })`],
    [2, () => p.trait('fixed redactor', `new bb.SimpleRedactor({ ${p.pick(fixed)} })`)],
    [2, () => `new bb.Xxh3Redactor({ secret: key(192)${normalize()} })`],
    [
      2,
      () =>
        p.trait(
          'showing redactor',
          `new bb.MaskRedactor({ keepFirst: ${p.below(3)}, keepLast: ${p.below(5)} })`,
        ),
    ],
    [
      1,
      () =>
        p.trait(
          'showing redactor',
          `new bb.SimpleRedactor({ mode: 'passthrough', tag: ${p.chance(0.5)} })`,
        ),
    ],
    [1, () => p.trait('own hash', OWN_HASH)],
    [
      1,
      () =>
        p.trait(
          'own redactor',
          '{ redactText: (text, { name }) => `${name}(${text.slice(0, 30)})` }',
        ),
    ],
    [1, () => p.trait('throwing redactor', '{ redactText(text) { throw new Error(text); } }')],
    p.isModern && [
      2,
      () => p.need('siphash', `new bb.SipHashRedactor({ key: key(16)${normalize()} })`),
    ],
  );
}

/** `roots` are the keys at which the library under test starts its paths. */
export function path(p, roots = []) {
  const key = () => p.pick(PLAIN_KEYS);
  return p.oneOf(
    [4, key],
    [4, () => `**.${key()}`],
    [2, () => `${key()}.${p.pick([key(), '*', '0', '**'])}`],
    [2, () => `*.${key().toUpperCase()}`],
    [1, () => p.pick(['**.message', 'message', '**.cause', '*.*.*'])],
    roots.length > 0 && [4, () => p.pick(roots)],
  );
}

function readySetUp(p) {
  p.need('ready set-up');
  const options = [
    p.pick(['key: key(32)', "key: key(32), keyId: 'k1'", "key: key(16), hash: 'siphash'", '']),
    p.chance(0.2) && p.trait('strict', 'strict: true'),
    p.chance(0.15) && `classes: { Email: ${shop(p)}.Id, PersonName: Shop.Name }`,
    p.chance(0.05) && 'reveal: true',
  ];
  p.trait('searches');
  return p.trait('ready set-up', `bb.recommended({ ${options.filter(Boolean).join(', ')} })`);
}

function classRules(p) {
  if (p.chance(0.6))
    return [
      `addTaxonomy(${shop(p)}, { ${MEMBERS.map((name) => `${name}: ${redactor(p)}`).join(', ')} })`,
    ];
  return p.some(1, 3, () =>
    p.oneOf(
      [3, () => `setFallbackRedactor(${redactor(p)})`],
      [3, () => `addClassRedactor(${dataClass(p)}, ${redactor(p)})`],
      [1, () => p.trait('showing redactor', `suppressRedaction(${dataClass(p)})`)],
    ),
  );
}

function searchRules(p) {
  p.need('search');
  const names = ['email', 'password', 'api key', 'token', 'name', 'user', 'card number'];
  const rules = p.some(1, 4, () =>
    p.oneOf(
      [5, () => `classifyKey('${p.pick(names)}', ${dataClass(p)})`],
      [1, () => p.trait('searches', `classifyText(/EMP-\\d{6}|Jane \\w+/, ${dataClass(p)})`)],
      [2, () => `exemptPath(${quote(path(p))})`],
    ),
  );
  return p.chance(0.8) ? [...rules, p.trait('searches', 'searchText()')] : rules;
}

function fieldsOf(p) {
  let type;
  p.subject(() => (type = markedClass(p, () => 'null')));
  const name = p.name('Form');
  p.line(
    `class ${name} extends ${type} {}\nbb.loggedAs(${dataClass(p)})(${name}.prototype, 'name');`,
  );
  p.trait('fields of');
  return p.need('log marks', `classifyFieldsOf(${name})`);
}

/** How likely an engine is to have each kind of rule, unless an area says otherwise. */
const USUAL = { paths: 0.4, strict: 0.15, limits: 0.05, search: 0.3, ready: 0.15, roots: [] };

/** Declares `engine`. A chance of 1 for `search` or `ready` holds in every program. */
export function engine(p, chances = {}) {
  const { paths, strict, limits, search, ready, roots } = { ...USUAL, ...chances };
  const later = (chance) => chance === 1 || (p.isModern && p.chance(chance));
  const isReady = later(ready);
  const calls = [isReady ? readySetUp(p) : 'bb.RedactionEngine.builder()'];
  if (!isReady || p.chance(0.5)) calls.push(...classRules(p));
  if (p.chance(paths))
    calls.push(
      ...p.some(1, 3, () =>
        p.trait('paths', `classifyPath(${quote(path(p, roots))}, ${dataClass(p)})`),
      ),
    );
  if (later(search)) calls.push(...searchRules(p));
  if (later(0.06)) calls.push(fieldsOf(p));
  if (p.chance(strict)) {
    const allow = quote(p.some(0, 2, () => path(p, roots)));
    calls.push(p.trait('strict', `setUnclassifiedRedactor(${redactor(p)}, { allow: ${allow} })`));
  }
  if (p.chance(limits)) {
    const limit = p.chance(0.5)
      ? `depth: ${1 + p.below(4)}`
      : p.trait('limit on values', `values: ${1 + p.below(14)}`);
    calls.push(p.trait('limits', `setLimits({ ${limit} })`));
  }
  p.line(`const engine = ${calls.join('\n  .')}\n  .build();`);
}
