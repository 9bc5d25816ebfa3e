// One step back from an expression, to what it is made of.
import type * as ts from 'typescript';
import { isBody } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import { alternativesOf, contentsOf, isOurs, isWrapped } from '../../program/types.js';
import { fromCall, fromTag, valuesIn } from './calls.js';
import { copiedFields, fromRow, isCount, isMarked, isModel, isRawField } from './fields.js';
import { rawFieldIn } from './json.js';
import { fromList, fromObject } from './literals.js';
import { asText, fromMember, resultsOf } from './results.js';
import {
  ANY,
  AS_JSON,
  cut,
  type Part,
  raw,
  RESULT,
  type Step,
  under,
  whole,
  within,
} from './step.js';
import {
  isAssignment,
  isInvocation,
  isMember,
  isWrapper,
  keyOf,
  type Member,
  operatorOf,
} from './syntax.js';
import type { Variables } from './variables.js';

const COMPARES = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;

/** What the type of an expression tells, however the value was made. */
export function fromType(code: Codebase, node: ts.Node, part: Part): Step[] {
  const type = code.typeOf(node);
  const [key] = part.path;
  const steps = part.form === 'copy' ? copiedFields(code, node, type, part) : [];
  if (key === ANY) {
    const isTable = alternativesOf(code, type).some((each) => isOurs(code, each, 'SensitiveMap'));
    return isTable ? [raw('a SensitiveMap', node)] : steps;
  }
  if (key !== undefined) {
    // The record was passed on under a type that has no marks, and is read there.
    if (isRawField(code, type, key)) steps.push(raw(`the marked field \`${key}\``, node));
    return [...steps, ...fromMember(code, node, key, 'getter', within([key], part)!)];
  }
  if (part.form !== 'json') return steps;
  const field = rawFieldIn(code, type, part);
  if (field !== undefined) return [raw(`the JSON of the marked field \`${field}\``, node)];
  return fromMember(code, node, 'toJSON', 'method', AS_JSON);
}

function fromRead(code: Codebase, node: Member, part: Part): Step[] {
  const { ts } = code;
  const [owner, key] = [code.typeOf(node.expression), keyOf(code, node)];
  if (isMarked(code, owner, key)) return [raw(`the marked field \`${key}\``, node)];
  if (key === 'dataValues' && isModel(code, owner)) return [fromRow(node.expression, part)];
  if (isCount(code, owner, key)) return [];
  if ('name' in node && (owner.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) {
    return [{ value: node.name, part }];
  }
  const isLetter = (owner.flags & ts.TypeFlags.StringLike) !== 0;
  const isGuess =
    key === ANY && !(owner.getNumberIndexType() && contentsOf(code, owner).length > 0);
  return [{ value: node.expression, part: under([key], part), isCut: isLetter || isGuess }];
}

function fromOperator(code: Codebase, node: ts.BinaryExpression, part: Part): Step[] {
  const operator = operatorOf(code, node);
  const { left, right } = node;
  if (COMPARES.test(operator)) return [];
  // `raw && 'set'` gives its left side only when that is empty.
  if (/^(?:&&|=|,)$/.test(operator)) return [{ value: right, part }];
  if (operator === '||' || operator === '??' || isAssignment(code, node))
    return [left, right].map((value) => ({ value, part }));
  if (operator === '+') return [...asText(code, left), ...asText(code, right)];
  return cut([whole(left), whole(right)]);
}

/** A result of `Promise.allSettled` that has no value, or a list of them. */
function isRejection(code: Codebase, type: ts.Type): boolean {
  const item = code.checker.isArrayType(type) ? type.getNumberIndexType() : type;
  return item?.getSymbol()?.name === 'PromiseRejectedResult';
}

export function fromSyntax(
  code: Codebase,
  variables: Variables,
  node: ts.Node,
  part: Part,
): Step[] {
  const { ts } = code;
  const type = code.typeOf(node);
  // The compiler narrows `let a = undefined` to that type even where a callback assigns to it.
  if (alternativesOf(code, type).length > 0 && isWrapped(code, type)) return [];
  if (isRejection(code, type)) return [];

  if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword)
    return variables.stepsFrom(node, part);
  if (isMember(code, node)) return fromRead(code, node, part);
  if (isInvocation(code, node)) return fromCall(code, node, part);
  if (ts.isObjectLiteralExpression(node)) return fromObject(code, node, part);
  if (ts.isArrayLiteralExpression(node)) return fromList(code, node.elements, part);
  if (ts.isTaggedTemplateExpression(node)) return fromTag(code, node);
  if (ts.isTemplateExpression(node))
    return valuesIn(code, node).flatMap((value) => asText(code, value));
  if (ts.isBinaryExpression(node)) return fromOperator(code, node, part);
  if (ts.isPrefixUnaryExpression(node))
    return /^[-+~]$/.test(ts.tokenToString(node.operator)!) ? [whole(node.operand)] : [];
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].map((value) => ({ value, part }));
  if (isBody(code, node))
    return part.path[0] === RESULT ? resultsOf(code, node, within([RESULT], part)!) : [];
  return ts.isAwaitExpression(node) || isWrapper(code, node)
    ? [{ value: node.expression, part }]
    : [];
}
