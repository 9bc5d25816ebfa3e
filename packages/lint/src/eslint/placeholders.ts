// What `no-placeholder` looks for, and where.
import type * as ts from 'typescript';
import { bare, declarationsOf } from '../program/compilation.js';
import { isBody, returnedBy } from '../program/functions.js';
import type { Codebase } from '../program/marks.js';
import { hasJsonInput, plainColumnsIn } from './columns.js';
import {
  type Destination,
  destinationOf,
  isNestHandler,
  RESPONSE,
  STRINGIFY,
} from './destinations.js';
import { builtinName, isReplacer } from './flow/builtins.js';
import { callsAt, valuesIn } from './flow/calls.js';
import type { Output, Sinks } from './flow/findings.js';
import { hasVaguePart, type Placeholder, placeholderIn } from './flow/json.js';
import { resultsOf } from './flow/results.js';
import { type Step, under, WHOLE, whole } from './flow/step.js';
import { isInvocation, isMember } from './flow/syntax.js';
import { fromSyntax } from './flow/values.js';
import { sinkOf } from './sinks.js';

/** These give the values that they were given, or those of a callback. */
const HANDS_ON = /^(?:(?:Readonly)?Array|Promise|Object)(?:Constructor)?\./;

function describe({ checker }: Codebase, { kind, type, trail }: Placeholder): string {
  const place = trail.length > 0 ? ` in \`${trail.join('.')}\`` : '';
  const name = type.getSymbol()?.name ?? checker.typeToString(type);
  return `The ${kind === 'record' ? 'marked record' : kind} \`${name}\`${place}`;
}

/** Whether the code shows how a value was made. An object literal may be typed as a marked class. */
function showsItsMaking(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (ts.isCallExpression(node)) return callsAt(code, node).length > 0;
  if (!ts.isIdentifier(node))
    return (
      ts.isAwaitExpression(node) ||
      ts.isObjectLiteralExpression(node) ||
      ts.isArrayLiteralExpression(node)
    );
  return declarationsOf(code, node).some(
    (each) => ts.isVariableDeclaration(each) && each.initializer !== undefined,
  );
}

/** What the handlers among a route's arguments return. */
function handlerResults(code: Codebase, argument: ts.Node): Step[] {
  const { ts } = code;
  if (!ts.isObjectLiteralExpression(argument)) return resultsOf(code, argument, WHOLE);
  return argument.properties
    .filter(({ name }) => name?.getText() === 'handler')
    .flatMap((each) =>
      resultsOf(
        code,
        ts.isPropertyAssignment(each) ? each.initializer : isBody(code, each) ? each : each.name,
        WHOLE,
      ),
    );
}

/** A placeholder does no harm in a log, and `declassify` would. */
function isInLog(code: Codebase, node: ts.Node): boolean {
  const call = code.ts.findAncestor(node, (each) =>
    code.ts.isFunctionLike(each)
      ? 'quit'
      : isInvocation(code, each) && sinkOf(code, each.expression, [], '') !== undefined,
  );
  return call !== undefined;
}

function outputsOf(
  code: Codebase,
  sink: Destination,
  callee: ts.Node,
  args: readonly ts.Node[],
): Output<Destination>[] {
  const output = (node: ts.Node, steps: Step[] = [whole(node)]): Output<Destination> => ({
    node,
    sink,
    steps,
  });
  switch (sink.takes) {
    case 'all':
      return args.map((node) => output(node));
    case 'rest':
      return args.slice(1).map((node) => output(node));
    case 'first':
      if (sink === STRINGIFY && (isReplacer(code, args[1]) || isInLog(code, callee))) return [];
      return args.slice(0, 1).map((node) => output(node));
    case 'rows': {
      const table = isMember(code, callee) ? callee.expression : callee;
      return args.map((value) =>
        output(
          value,
          plainColumnsIn(code, value, table).map((keys) => ({ value, part: under(keys, WHOLE) })),
        ),
      );
    }
    case 'results':
      return args.flatMap((node) =>
        handlerResults(code, node).map((step) =>
          output('value' in step && !step.enters ? step.value : node, [step]),
        ),
      );
  }
}

export function placeholdersIn(code: Codebase): Sinks<Destination> {
  const { ts } = code;
  return {
    seeks: ['container', 'record'],
    fromValue(node, part, variables) {
      const type = code.typeOf(node);
      const found = placeholderIn(code, type, part);
      if (found && (found.kind === 'container' || !showsItsMaking(code, node))) {
        return [{ is: found.kind, what: describe(code, found), node }];
      }
      if (!found && !hasVaguePart(code, type, part) && !hasJsonInput(code, type)) return [];
      // A library's function, `declassify` too, ends the trail.
      const isClosed =
        isInvocation(code, node) &&
        callsAt(code, node).length === 0 &&
        !HANDS_ON.test(builtinName(code, node.expression) ?? '');
      return isClosed ? [] : fromSyntax(code, variables, node, part);
    },
    outputsAt(node) {
      if (ts.isMethodDeclaration(node) && isBody(code, node) && isNestHandler(code, node)) {
        return returnedBy(code, node).map((value) => ({
          node: value,
          sink: RESPONSE,
          steps: [whole(value)],
        }));
      }
      const isTag = ts.isTaggedTemplateExpression(node);
      if (!isTag && !isInvocation(code, node)) return undefined;
      const args = isTag ? valuesIn(code, node.template) : (node.arguments ?? []);
      const callee = bare(code, isTag ? node.tag : node.expression);
      const sink = args.length > 0 ? destinationOf(code, callee) : undefined;
      return sink && outputsOf(code, sink, callee, args);
    },
  };
}
