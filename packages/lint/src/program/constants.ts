// Reads what an expression stands for without running it.
import type * as ts from 'typescript';
import { type Compilation, declarationsOf, nameOf } from './compilation.js';

function initializerOf({ ts }: Compilation, declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
  }
  if (ts.isPropertyDeclaration(declaration)) {
    const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
    return isStatic ? declaration.initializer : undefined;
  }
  if (ts.isPropertyAssignment(declaration)) return declaration.initializer;
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  return ts.isExportAssignment(declaration) ? declaration.expression : undefined;
}

/** What a function returns, where it does nothing else: `() => classified(Contoso.Payment)`. */
function soleResultOf(code: Compilation, callee: ts.Expression): ts.Expression | undefined {
  const { ts } = code;
  const bodies = declarationsOf(code, callee).map(
    (declaration) => ((initializerOf(code, declaration) ?? declaration) as { body?: ts.Node }).body,
  );
  const body = bodies.find((each) => each !== undefined);
  if (body === undefined || !ts.isBlock(body))
    return body && ts.isExpression(body) ? body : undefined;
  const [only] = body.statements;
  return only !== undefined && ts.isReturnStatement(only) ? only.expression : undefined;
}

function nextOf(code: Compilation, node: ts.Expression): ts.Expression | undefined {
  const { ts } = code;
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  ) {
    return node.expression;
  }
  if (ts.isCallExpression(node)) return soleResultOf(code, node.expression);
  return declarationsOf(code, node)
    .map((declaration) => initializerOf(code, declaration))
    .find((initializer) => initializer !== undefined);
}

/** Follows constants, casts and one-line functions to the expression that gives the value. */
export function resolve(code: Compilation, start: ts.Expression): ts.Expression {
  const chain = new Set([start]);
  for (const node of chain) chain.add(nextOf(code, node) ?? node);
  return [...chain].at(-1)!;
}

/** The string that an expression always gives. `depth`, here and below, ends a cycle of constants. */
export function textOf(
  code: Compilation,
  node: ts.Expression | undefined,
  depth = 12,
): string | undefined {
  if (node === undefined || depth === 0) return undefined;
  const { ts } = code;
  const value = resolve(code, node);
  if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const parts = [value.left, value.right].map((part) => textOf(code, part, depth - 1));
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  if (ts.isStringLiteralLike(value)) return value.text;
  const type = code.checker.getTypeAtLocation(value);
  return type.isStringLiteral() ? type.value : undefined;
}

/** The items of an array literal, with its spreads opened. */
export function itemsOf(code: Compilation, node: ts.Expression, depth = 8): ts.Expression[] {
  const { ts } = code;
  const list = resolve(code, node);
  if (!ts.isArrayLiteralExpression(list) || depth === 0) return [node];
  return list.elements.flatMap((item) =>
    ts.isSpreadElement(item) ? itemsOf(code, item.expression, depth - 1) : item,
  );
}

/** The values of an object literal by their keys, with its spreads opened. */
export function entriesOf(
  code: Compilation,
  node: ts.Expression | undefined,
  depth = 8,
): Map<string, ts.Expression> {
  const { ts } = code;
  const object = node && resolve(code, node);
  if (object === undefined || !ts.isObjectLiteralExpression(object) || depth === 0)
    return new Map();
  return new Map(
    object.properties.flatMap((property): [string, ts.Expression][] => {
      if (ts.isSpreadAssignment(property))
        return [...entriesOf(code, property.expression, depth - 1)];
      const [key, value] = [nameOf(code, property), initializerOf(code, property)];
      return key === undefined || value === undefined ? [] : [[key, value]];
    }),
  );
}
