// Shapes that the compiler's tree spells in more than one way.
import type * as ts from 'typescript';
import type { Compilation } from '../../program/compilation.js';
import { ANY, type Key } from './step.js';

export type Member = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type Invocation = ts.CallExpression | ts.NewExpression;

export function isMember({ ts }: Compilation, node: ts.Node): node is Member {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isInvocation({ ts }: Compilation, node: ts.Node): node is Invocation {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

/** Parentheses, or a word to the compiler, around an expression. */
export function isWrapper({ ts }: Compilation, node: ts.Node): node is ts.ParenthesizedExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export function operatorOf({ ts }: Compilation, node: ts.BinaryExpression): string {
  return ts.tokenToString(node.operatorToken.kind) ?? '';
}

export function isAssignment({ ts }: Compilation, node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The key that a member expression reads, or that a property's name gives. */
export function keyOf(code: Compilation, node: Member | ts.PropertyName): Key {
  const { ts } = code;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (!ts.isElementAccessExpression(node) && !ts.isComputedPropertyName(node)) return node.text;
  const type = code.typeOf(
    'argumentExpression' in node ? node.argumentExpression : node.expression,
  );
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : ANY;
}

/** The assignment or the loop that gives `node` a value, alone or as a part of a pattern. */
export function assignmentTo(code: Compilation, node: ts.Node): ts.Node | undefined {
  const { ts } = code;
  const { parent } = node;
  // In a pattern, `a = 1` is a default.
  if (isAssignment(code, parent))
    return parent.left === node ? (assignmentTo(code, parent) ?? parent) : undefined;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node ? parent : undefined;
  const isPart =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === node) ||
    isWrapper(code, parent);
  return isPart ? assignmentTo(code, parent) : undefined;
}
