// What `no-leak` looks for, and where.
import type * as ts from 'typescript';
import { bare } from '../program/compilation.js';
import type { Codebase } from '../program/marks.js';
import { ourFunction } from '../program/origin.js';
import { alternativesOf, isError } from '../program/types.js';
import { givenTo, valuesIn } from './flow/calls.js';
import type { Output, Sinks } from './flow/findings.js';
import { resultsOf } from './flow/results.js';
import { anyItem, type Call, under, WHOLE, whole } from './flow/step.js';
import { isAssignment, isInvocation, isMember, keyOf } from './flow/syntax.js';
import { fromSyntax, fromType } from './flow/values.js';
import { ERROR, type Sink, sinkOf, type SinkOption } from './sinks.js';

const GUARDS = /^(?:exec|Classified\.(?:exec|map|from))$/;

function outputsOf(code: Codebase, sink: Sink, args: readonly ts.Node[]): Output<Sink>[] {
  const parts = sink.options?.map((option) => under([option], WHOLE)) ?? [WHOLE];
  return args.slice(sink.skip).map((node) => ({
    node,
    sink,
    steps: [
      ...parts.map((part) => ({
        value: node,
        part: code.ts.isSpreadElement(node) ? anyItem(part) : part,
      })),
      ...(sink.isLazy ? resultsOf(code, node, WHOLE) : []),
    ],
  }));
}

/** Whether the message of an error from this call is withheld by a guard, or is never looked at. */
function isGuarded(code: Codebase, { fn, site }: Call): boolean {
  const { ts } = code;
  const hidesArguments = (node: ts.Node): boolean =>
    ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).some(({ expression }) => {
      const decorator = ts.isCallExpression(expression) ? expression.expression : expression;
      return ourFunction(code, decorator) === 'sensitiveArgs';
    });
  const catches = (node: ts.Node): boolean => {
    const { parent } = node;
    if (parent === undefined) return false;
    if (ts.isTryStatement(parent) && parent.tryBlock === node)
      return parent.catchClause !== undefined && !parent.catchClause.variableDeclaration;
    const isCallback = ts.isCallExpression(parent) && parent.arguments[0] === node;
    return isCallback && GUARDS.test(ourFunction(code, parent.expression) ?? '');
  };
  return (
    hidesArguments(fn) ||
    ts.findAncestor(site, (node) => catches(node) || hidesArguments(node)) !== undefined
  );
}

export function leaksIn(code: Codebase, own: readonly SinkOption[], cwd: string): Sinks<Sink> {
  const { ts } = code;
  const sinkAt = (callee: ts.Node): Sink | undefined => sinkOf(code, bare(code, callee), own, cwd);

  /** `email.exec(console.log)` */
  const asCallback = (node: ts.Node | undefined): Output<Sink>[] | undefined => {
    if (node === undefined || !(ts.isIdentifier(node) || isMember(code, node))) return undefined;
    const steps = givenTo(code, node, 0, WHOLE);
    const sink = steps.length > 0 ? sinkAt(node) : undefined;
    return sink && [{ node, sink, steps }];
  };

  const isErrorMessage = (node: ts.Node): boolean =>
    isMember(code, node) &&
    keyOf(code, node) === 'message' &&
    alternativesOf(code, code.typeOf(node.expression)).some((type) => isError(code, type));

  const inError = (node: ts.Node): Output<Sink>[] => [{ node, sink: ERROR, steps: [whole(node)] }];

  return {
    seeks: ['raw'],
    fromValue: (node, part, variables) => [
      ...fromType(code, node, part),
      ...fromSyntax(code, variables, node, part),
    ],
    stopsAt: (call, sink) => sink.what === ERROR.what && isGuarded(code, call),
    outputsAt(node) {
      if (isInvocation(code, node)) {
        if (!node.arguments?.length) return undefined;
        const sink = sinkAt(node.expression);
        return sink ? outputsOf(code, sink, node.arguments) : asCallback(node.arguments[0]);
      }
      if (ts.isTaggedTemplateExpression(node)) {
        const sink = sinkAt(node.tag);
        return sink && outputsOf(code, sink, valuesIn(code, node.template));
      }
      if (ts.isThrowStatement(node)) return inError(node.expression);
      return isAssignment(code, node) && isErrorMessage(node.left)
        ? inError(node.right)
        : undefined;
    },
  };
}
