import type * as ts from 'typescript';
import { type Compilation, nameOf } from '../program/compilation.js';
import { entriesOf, itemsOf, resolve, textOf } from '../program/constants.js';
import type { Decoration } from '../program/decorations.js';
import { ourFunction } from '../program/origin.js';

export interface Member {
  readonly key: string;
  /** Nothing where its name, or its taxonomy's, is made at run time. */
  readonly id: string | undefined;
  readonly description: string | undefined;
  readonly node: ts.Node;
}

export interface TaxonomySource {
  readonly name: string | undefined;
  readonly members: readonly Member[];
  readonly node: ts.Node;
}

/** The rule of `taxonomy()` itself. A test holds the two equal. */
export function snakeCase(key: string): string {
  return key.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

function idOf(taxonomy: string | undefined, name: string | undefined): string | undefined {
  return taxonomy === undefined || name === undefined ? undefined : `${taxonomy}/${name}`;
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
    const options = entriesOf(code, call.arguments[0]);
    const own = options.has('name') ? textOf(code, options.get('name')) : snakeCase(key);
    const description = textOf(code, options.get('description'));
    return { key, id: idOf(name, own), description, node: field };
  });
  return { name, members, node };
}

/** `taxonomy('contoso', Kind)`, or with a list of keys. The result's type has the keys of either. */
export function listTaxonomy(code: Compilation, node: ts.CallExpression): TaxonomySource {
  const { checker } = code;
  const name = textOf(code, node.arguments[0]);
  const source = node.arguments[1]!;
  const items = itemsOf(code, source);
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
    return {
      key,
      id: idOf(name, snakeCase(key)),
      description: undefined,
      node: isOwn ? declared : node,
    };
  });
  return { name, members, node };
}
