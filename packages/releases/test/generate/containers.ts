// Source for data classes and containers.

export const MEMBERS = ['Id', 'Name', 'Card', 'Note'];

export function shop(p) {
  return p.once('Shop', () =>
    p.line(`const Shop = bb.taxonomy('shop', ${JSON.stringify(MEMBERS)});`),
  );
}

export function dataClass(p) {
  if (p.has('ready set-up') && p.chance(0.5))
    return `bb.Standard.${p.pick(['Email', 'PersonName', 'Credential', 'PaymentCard', 'UserId', 'Phone'])}`;
  return `${shop(p)}.${p.pick(MEMBERS)}`;
}

/** Declares a container type, and gives its name. */
export function containerType(p, base = p.pick(['Declassifiable', 'Classified']), options = '') {
  const name = p.name('Type');
  const owner = p.chance(0.9) && dataClass(p);
  p.line(`class ${name} extends bb.${base} {}`);
  if (owner || options)
    p.line(`bb.classified(${owner || dataClass(p)}${options && `, ${options}`})(${name});`);
  return name;
}

export function container(p, value) {
  p.trait('container');
  return p.oneOf(
    [6, () => `${dataClass(p)}.classify(${value})`],
    [3, () => `new ${containerType(p)}(${value})`],
    [1, () => `new Proxy(${dataClass(p)}.classify(${value}), {})`],
    p.isModern && [
      1,
      () =>
        p.need(
          'implicit',
          `new ${containerType(p, 'Declassifiable', "{ implicit: 'throw' }")}(${value})`,
        ),
    ],
  );
}
