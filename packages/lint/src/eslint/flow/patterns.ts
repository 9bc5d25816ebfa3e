// Where a declared name or a destructuring pattern gets its value.
import type * as ts from 'typescript';
import type { Codebase } from '../../program/marks.js';
import { copiedFields, isCount, isMarked } from './fields.js';
import {
  ANY,
  anyItem,
  type Key,
  keysOf,
  type Part,
  raw,
  type Step,
  under,
  whole,
  without,
} from './step.js';
import { assignmentTo, isAssignment, isWrapper, keyOf, operatorOf } from './syntax.js';

/** To the compiler, the pattern in `({ a } = b)` is an object literal with a type of its own. */
function typeTakenApart(code: Codebase, pattern: ts.Node): ts.Type {
  return code.ts.isObjectLiteralExpression(pattern)
    ? code.checker.getTypeOfAssignmentPattern(pattern)
    : code.typeOf(pattern);
}

function isRest({ ts }: Codebase, element: ts.Node): boolean {
  if (ts.isBindingElement(element)) return element.dotDotDotToken !== undefined;
  return ts.isSpreadElement(element) || ts.isSpreadAssignment(element);
}

function keyIn(code: Codebase, element: ts.Node): Key {
  const { propertyName, name } = element as ts.BindingElement;
  return keyOf(code, propertyName ?? (name as ts.PropertyName));
}

/** For one of the elements of a pattern. */
function fromElement(code: Codebase, element: ts.Node, part: Part): Step[] {
  const { ts } = code;
  const target = element.parent;
  const elements: readonly ts.Node[] = ts.isObjectLiteralExpression(target)
    ? target.properties
    : (target as ts.BindingPattern).elements;
  if (ts.isArrayBindingPattern(target) || ts.isArrayLiteralExpression(target)) {
    const index = String(elements.indexOf(element));
    return [{ target, part: isRest(code, element) ? anyItem(part) : under([index], part) }];
  }
  const type = typeTakenApart(code, target);
  if (!isRest(code, element)) {
    const key = keyIn(code, element);
    if (isMarked(code, type, key)) return [raw(`the marked field \`${key}\``, element)];
    return isCount(code, type, key)
      ? []
      : [{ target, part: under([key], part), isCut: key === ANY }];
  }
  let left: Part | undefined = part;
  for (const each of elements) {
    if (left !== undefined && each !== element) left = without(keyIn(code, each), left);
  }
  if (left === undefined) return [];
  return [...copiedFields(code, element, type, left), { target, part: { ...left, form: 'copy' } }];
}

export function fromTarget(code: Codebase, node: ts.Node, part: Part): Step[] {
  const { ts } = code;
  const owner = node.parent;
  const given = (value: ts.Node | undefined): Step[] => (value ? [{ value, part }] : []);
  if (ts.isVariableDeclaration(owner))
    return owner.initializer ? given(owner.initializer) : [{ target: owner.parent, part }];
  if (ts.isParameter(owner)) return [{ target: owner, part }, ...given(owner.initializer)];
  if (ts.isForOfStatement(owner)) return [{ value: owner.expression, part: under([ANY], part) }];
  if (ts.isForInStatement(owner)) return [keysOf(owner.expression)];
  if (isWrapper(code, owner)) return [{ target: owner, part }];
  if (isAssignment(code, owner)) {
    if (operatorOf(code, owner) === '+=') return [whole(owner.right)];
    const isDefault = assignmentTo(code, owner) !== undefined;
    return [...(isDefault ? [{ target: owner, part }] : []), ...given(owner.right)];
  }
  if (ts.isBindingElement(owner))
    return [...fromElement(code, owner, part), ...given(owner.initializer)];
  if (ts.isShorthandPropertyAssignment(owner))
    return [...fromElement(code, owner, part), ...given(owner.objectAssignmentInitializer)];
  if (ts.isArrayLiteralExpression(owner)) return fromElement(code, node, part);
  return ts.isPropertyAssignment(owner) || isRest(code, owner)
    ? fromElement(code, owner, part)
    : [];
}
