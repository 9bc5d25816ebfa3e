// Where a declared name, a destructuring pattern or a parameter gets its value.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import type { TypedFile } from '../typed-file.js';
import { isCallback, mentionsOf } from './callbacks.js';
import { givenTo } from './calls.js';
import { copiedFields, isCount, isMarked, keyOf } from './fields.js';
import { ANY, anyItem, type Part, type Step, under, whole, without } from './step.js';

/** To the compiler, the pattern in `({ a } = b)` is an object literal with a type of its own. */
function typeTakenApart(file: TypedFile, pattern: TSESTree.Node): ts.Type {
  const { ts, checker } = file.code;
  const node = file.tsNode(pattern);
  return ts.isObjectLiteralExpression(node)
    ? checker.getTypeOfAssignmentPattern(node)
    : checker.getTypeAtLocation(node);
}

function fromRest(file: TypedFile, rest: TSESTree.RestElement, part: Part): Step[] {
  const target = rest.parent;
  if (target.type === 'ArrayPattern') return [{ target, part: anyItem(part) }];
  if (target.type !== 'ObjectPattern') return [];
  let left: Part | undefined = part;
  for (const property of target.properties) {
    if (left !== undefined && property.type === 'Property')
      left = without(keyOf(file, property), left);
  }
  if (left === undefined) return [];
  return [...copiedFields(file, rest, typeTakenApart(file, target), left), { target, part: left }];
}

export function fromTarget(file: TypedFile, node: TSESTree.Node, part: Part): Step[] {
  const owner = node.parent!;
  if (isCallback(owner)) {
    const index = (owner.params as TSESTree.Node[]).indexOf(node);
    return mentionsOf(file, owner).flatMap((mention) => givenTo(file, mention, index, part));
  }
  switch (owner.type) {
    case 'VariableDeclarator':
      if (owner.init !== null) return [{ value: owner.init, part }];
      return [{ target: owner.parent, part }];
    case 'ForOfStatement':
      return [{ value: owner.right, part: under([ANY], part) }];
    case 'AssignmentExpression':
      return [owner.operator === '+=' ? whole(owner.right) : { value: owner.right, part }];
    case 'AssignmentPattern':
      return [
        { target: owner, part },
        { value: owner.right, part },
      ];
    case 'ArrayPattern': {
      const index = (owner.elements as TSESTree.Node[]).indexOf(node);
      return [{ target: owner, part: under([String(index)], part) }];
    }
    case 'RestElement':
      return fromRest(file, owner, part);
    case 'Property': {
      const [type, key] = [typeTakenApart(file, owner.parent), keyOf(file, owner)];
      if (isMarked(file, type, key)) return [{ raw: `the marked field \`${key}\``, node: owner }];
      return isCount(file, type, key) ? [] : [{ target: owner.parent, part: under([key], part) }];
    }
    default:
      return [];
  }
}
