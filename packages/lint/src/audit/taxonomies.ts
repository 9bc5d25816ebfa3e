import type * as ts from 'typescript';
import { type Compilation, nameOf } from '../program/compilation.js';
import { entriesOf, itemsOf, resolve, textOf } from '../program/constants.js';
import type { Decoration } from '../program/decorations.js';
import { ourFunction } from '../program/origin.js';
import { idOf, snakeCase, type Member, type TaxonomySource } from '../program/taxonomy-source.js';

/** `options` is an object such as `{ name, description }`, if the member has one. */
function memberOf(
  code: Compilation,
  taxonomy: string | undefined,
  { key, node }: Pick<Member, 'key' | 'node'>,
  options: ts.Expression | undefined,
): Member {
  const given = entriesOf(code, options);
  const own = given.has('name') ? textOf(code, given.get('name')) : snakeCase(key);
  return {
    key,
    id: idOf(taxonomy, own),
    description: textOf(code, given.get('description')),
    node,
  };
}

/** `@taxonomy('contoso') class Contoso { static A = dataClass() }` */
export function classTaxonomy(
  code: Compilation,
  { args, owner, node }: Decoration,
): TaxonomySource {
  const { ts } = code;
  const name = textOf(code, args[0]);
  const fields = ts.isClassLike(owner) ? owner.members.filter(ts.isPropertyDeclaration) : [];
  const members = fields.flatMap((field) => {
    const [key, call] = [
      nameOf(code, field),
      field.initializer && resolve(code, field.initializer),
    ];
    const isStatic = ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static;
    if (!isStatic || key === undefined || call === undefined || !ts.isCallExpression(call))
      return [];
    if (ourFunction(code, call.expression) !== 'dataClass') return [];
    return memberOf(code, name, { key, node: field }, call.arguments[0]);
  });
  return { name, members, node };
}

/** `taxonomy('contoso', Kind)`, or with a list of keys or an object of options. The result's type has the keys of each. */
export function listTaxonomy(code: Compilation, node: ts.CallExpression): TaxonomySource {
  const { checker } = code;
  const name = textOf(code, node.arguments[0]);
  const source = node.arguments[1]!;
  const items = itemsOf(code, source);
  const entries = entriesOf(code, source);
  const listed = items.flatMap((item) => textOf(code, item) ?? []);
  const typed = checker
    .getTypeAtLocation(node)
    .getProperties()
    .map((property) => property.name);
  const members = [...new Set([...listed, ...typed])].map((key) => {
    const declared =
      items.find((item) => textOf(code, item) === key) ??
      checker.getTypeAtLocation(source).getProperty(key)?.valueDeclaration;
    const isOwn = declared !== undefined && !declared.getSourceFile().isDeclarationFile;
    const member = { key, node: isOwn ? declared : node };
    const entry = entries.get(key);
    const value = entry && resolve(code, entry);
    if (value === undefined || !code.ts.isCallExpression(value))
      return memberOf(code, name, member, value);
    const isMade = ourFunction(code, value.expression) === 'dataClass';
    const made = memberOf(code, name, member, isMade ? value.arguments[0] : undefined);
    // A member of another taxonomy lends only its description.
    const isLent = code.ts.isPropertyDeclaration(value.parent);
    return isLent ? { ...made, id: idOf(name, snakeCase(key)) } : made;
  });
  return { name, members, node };
}
