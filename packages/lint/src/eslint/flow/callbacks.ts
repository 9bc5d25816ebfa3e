import type { TSESTree } from '@typescript-eslint/utils';
import type { TypedFile } from '../typed-file.js';
import type { Part, Step } from './step.js';

export type Callback =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

export function isCallback(node: TSESTree.Node | null | undefined): node is Callback {
  return /^(?:ArrowFunctionExpression|FunctionExpression|FunctionDeclaration)$/.test(
    node?.type ?? '',
  );
}

/** The function that an argument is or, within this file, names. */
function callbackOf(file: TypedFile, argument: TSESTree.Node | undefined): Callback | undefined {
  if (argument?.type !== 'Identifier') return isCallback(argument) ? argument : undefined;
  const { references } = file.source.getScope(argument);
  const declared = references.find((each) => each.identifier === argument)?.resolved?.defs.at(-1);
  if (declared?.type === 'Parameter') return undefined;
  const value = declared?.node.type === 'VariableDeclarator' ? declared.node.init : declared?.node;
  return isCallback(value) ? value : undefined;
}

/** Each place where a function is written or named. */
export function mentionsOf(file: TypedFile, fn: Callback): TSESTree.Node[] {
  const declaration = fn.parent.type === 'VariableDeclarator' ? fn.parent : fn;
  const variables = file.source
    .getDeclaredVariables(declaration)
    .filter(({ defs }) => defs.every(({ type }) => type !== 'Parameter'));
  return [fn, ...variables.flatMap(({ references }) => references.map((each) => each.identifier))];
}

function returnedIn(file: TypedFile, node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === 'ReturnStatement') return node.argument === null ? [] : [node.argument];
  if (!/(?:Statement|Clause|Case)$/.test(node.type)) return [];
  const fields = node as unknown as Record<string, TSESTree.Node | TSESTree.Node[] | null>;
  return (file.source.visitorKeys[node.type] ?? [])
    .flatMap((key) => fields[key] ?? [])
    .flatMap((child) => returnedIn(file, child));
}

/** `part` of what a callback returns. */
export function resultsOf(
  file: TypedFile,
  argument: TSESTree.Node | undefined,
  part: Part,
): Step[] {
  const body = callbackOf(file, argument)?.body;
  if (body === undefined) return [];
  const values = body.type === 'BlockStatement' ? returnedIn(file, body) : [body];
  return values.map((value) => ({ value, part }));
}
