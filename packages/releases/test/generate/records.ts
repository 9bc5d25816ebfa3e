// Source for classes with marks on their fields.
import { dataClass } from './containers.js';
import { quote } from './program.js';
import { word } from './texts.js';

const FIELDS = ['email', 'password', 'user'];

/** The marked password of a class whose `toJSON` derives a URL, and what that URL must never show. */
const PASSWORD = 'p@ss/derived';
export const DERIVED_PASSWORD = encodeURIComponent(PASSWORD);

/** Each way to mark a field, as the source of a decorator. */
function markOf(p, mayShow = true) {
  return p.oneOf(
    [3, () => `bb.classified(${dataClass(p)})`],
    mayShow && [1, () => 'bb.unredacted'],
    p.isModern && [3, () => p.need('log marks', `bb.loggedAs(${dataClass(p)})`)],
    p.isModern && [2, () => p.need('log marks', 'bb.notLogged')],
  );
}

function classMarkOf(p) {
  return p.oneOf(
    [2, () => 'bb.redacted()'],
    [2, () => `bb.redacted({ hide: ['${p.pick(FIELDS)}'] })`],
    [1, () => `bb.redacted({ show: ['plan', '${p.pick(FIELDS)}'] })`],
    [1, () => `bb.redacted({ classes: { ${p.pick(FIELDS)}: ${dataClass(p)} } })`],
  );
}

/** Members by the trait that each gives its class. */
export const BEHAVIOURS = {
  'marked toJSON':
    "toJSON() { return ran('toJSON', { email: this.email, user: this.user, plan: this.plan }); }",
  'marked toJSON that spreads': "toJSON() { return ran('toJSON', { ...this }); }",
  'marked toJSON that renames':
    "toJSON() { return ran('toJSON', { contact: this.email, plan: this.plan }); }",
  'marked toJSON that derives':
    "toJSON() { return ran('toJSON', { plan: this.plan, url: `db://${encodeURIComponent(this.password)}@db` }); }",
  'marked toString': 'toString() { return `${this.plan} of ${this.email}`; }',
  'marked inspect': '[inspect.custom]() { return `Account(${this.plan}, ${this.email})`; }',
  'marked view':
    "[bb.redactedView]() { return ran('view', { plan: this.plan, known: this.email !== '' }); }",
};

/** Declares a class with marks, and gives its name. `inner` gives the source of its field `user`. */
export function markedClass(p, inner, behaviour?) {
  p.trait('marked');
  const name = p.name('Account');
  const user = inner();
  if (user.includes('bb.safe(')) p.trait('safe in a record');
  const values = {
    email: quote(word(p)),
    password: quote(word(p)),
    user: p.constant('inner', user),
  };
  const marks = new Map(p.some(0, 2, () => [p.pick(FIELDS), markOf(p)]));
  if (behaviour === 'marked toJSON that derives') {
    values.password = quote(PASSWORD);
    marks.set('password', markOf(p, false));
  }
  const classMark = (marks.size === 0 || p.chance(0.3)) && classMarkOf(p);
  const usesSyntax = p.chance(0.15);
  const isError = p.chance(0.08) && p.trait('marked error', true);
  const hasGetter = p.chance(0.12) && p.trait('marked getter', true);

  const members = FIELDS.map((field) => {
    const mark = usesSyntax && marks.has(field) ? `@(${marks.get(field)}) ` : '';
    return hasGetter && field === 'email'
      ? `_email = ${values.email};\n  ${mark}get email() { return ran('email', this._email); }`
      : `${mark}${field} = ${values[field]};`;
  });
  members.push("plan = 'pro';");
  if (behaviour) members.push(p.trait(behaviour, BEHAVIOURS[behaviour]));

  if (usesSyntax && classMark) p.line(`@(${classMark})`);
  p.line(`class ${name}${isError ? ' extends Error' : ''} {\n  ${members.join('\n  ')}\n}`);
  if (!usesSyntax) {
    for (const [field, mark] of marks) p.line(`${mark}(${name}.prototype, '${field}');`);
    if (classMark) p.line(`${classMark}(${name});`);
  }
  if (!p.chance(0.15)) return name;
  const subclass = p.name('Sub');
  p.line(`class ${subclass} extends ${name} { id = 7; }`);
  return subclass;
}

export function markedRecord(p, inner, behaviourChance = 0.15) {
  const behaviour = p.chance(behaviourChance) && p.pick(Object.keys(BEHAVIOURS));
  const type = markedClass(p, inner, behaviour);
  return p.constant(
    'record',
    `new ${type}(${p.has('marked error') ? quote(`failed for ${word(p)}`) : ''})`,
  );
}
