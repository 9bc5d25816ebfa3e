// Names for the report. Only identifiers are used: a literal in the source may be a real value.
import type * as ts from 'typescript';
import { type Compilation, exportedNamesOf, isOwn, nameOf } from '../program/compilation.js';
import { alternativesOf, contentsOf, isContainer, isOurs } from '../program/types.js';

/** A bundler renames a package's declarations, as in `Email$1`. Its users know the exported name. */
function publicName(code: Compilation, node: ts.Node): string | undefined {
  const name = nameOf(code, node);
  if (name === undefined || isOwn(node) || !code.ts.isSourceFile(node.parent)) return name;
  // The parts of a bundle pass names to each other as `E` or `a1`.
  const exported = exportedNamesOf(code, node).filter(
    (each) => !/^(?:.|[a-z].|default)$/.test(each),
  );
  return exported.includes(name) ? name : (exported[0] ?? name.replace(/\$\d+$/, ''));
}

function labelOf(code: Compilation, node: ts.Node): string | undefined {
  const { ts } = code;
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const { name } = node as { name?: ts.Node };
  const symbol = name && ts.isComputedPropertyName(name) && referenceTo(code, name.expression);
  return publicName(code, node) ?? (symbol ? `[${symbol}]` : undefined);
}

/** The names of the declarations around `node` that `counts`, outermost first: `Orders.save`. */
export function pathTo(
  code: Compilation,
  node: ts.Node,
  counts: (around: ts.Node) => boolean,
): string {
  const names: string[] = [];
  for (let around: ts.Node | undefined = node; around !== undefined; around = around.parent) {
    const name = counts(around) ? labelOf(code, around) : undefined;
    if (name !== undefined) names.unshift(name);
  }
  return names.join('.');
}

export function className(
  code: Compilation,
  node: ts.ClassLikeDeclaration | ts.VariableDeclaration,
): string {
  return (
    publicName(code, code.ts.isVariableDeclaration(node.parent) ? node.parent : node) ??
    '(anonymous)'
  );
}

export function functionAround(code: Compilation, node: ts.Node): string | null {
  const { ts } = code;
  const isScope = (each: ts.Node | undefined): boolean =>
    each !== undefined && (ts.isFunctionLike(each) || ts.isClassLike(each));
  const counts = (around: ts.Node): boolean =>
    isScope(around) || isScope((around as { initializer?: ts.Node }).initializer);
  return pathTo(code, node, counts) || null;
}

/** `order.id`, for an expression that is no more than that. */
export function referenceTo(code: Compilation, node: ts.Node | undefined): string | null {
  const { ts } = code;
  if (node === undefined) return null;
  if (ts.isIdentifier(node)) return node.text;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  if (!ts.isPropertyAccessExpression(node)) return null;
  const owner = referenceTo(code, node.expression);
  return owner === null ? null : `${owner}.${node.name.text}`;
}

/** The containers that a value of `type` is, or holds as a collection. */
export function containersIn(code: Compilation, type: ts.Type, depth = 3): ts.Type[] {
  return alternativesOf(code, type).flatMap((each) => {
    if (isContainer(code, each) || isOurs(code, each, 'SensitiveMap')) return each;
    return depth === 0
      ? []
      : contentsOf(code, each).flatMap((item) => containersIn(code, item, depth - 1));
  });
}

/** The name of a class, interface or alias of the user's, or of ours. */
export function typeName(code: Compilation, type: ts.Type): string | null {
  const { ts, program } = code;
  const declaration = (type.isIntersection() ? type.types : [type])
    .flatMap((each) => [each.aliasSymbol, each.getSymbol()])
    .flatMap((symbol) => symbol?.declarations ?? [])
    .filter((each) => !program.isSourceFileDefaultLibrary(each.getSourceFile()))
    .findLast((each) => ts.isClassLike(each) || nameOf(code, each) !== undefined);
  if (declaration === undefined) return null;
  return ts.isClassLike(declaration) ? className(code, declaration) : nameOf(code, declaration)!;
}
