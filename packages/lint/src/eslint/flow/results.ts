// Into the project's own functions, for what they return.
import type * as ts from 'typescript';
import { bare, nameOf, nodesIn } from '../../program/compilation.js';
import { bodiesOf, isBody, membersOf, returnedBy } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import { ANY, anyItem, type Call, type Lead, type Part, WHOLE, whole, within } from './step.js';

/** A function with such a name is trusted, though it may return a short or empty value as it is. */
const HIDES =
  /\b(?:mask|redact|censor|scrub|saniti[sz]e|obfuscate|(?:an|pseud)onymi[sz]e|hash|digest|encrypt|omit|without)(?:e?d)?\b/;

function hides(code: Codebase, { fn }: Call): boolean {
  const isAssigned = code.ts.isArrowFunction(fn) || code.ts.isFunctionExpression(fn);
  const name = nameOf(code, fn) ?? (isAssigned ? nameOf(code, fn.parent) : undefined) ?? '';
  return HIDES.test(name.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ').toLowerCase());
}

/** `part` of a generator's result, read as a list. */
function yieldedBy({ ts }: Codebase, fn: Call['fn'], part: Part): Lead[] {
  return [...nodesIn(fn.body)].flatMap((node) => {
    if (!ts.isYieldExpression(node) || ts.findAncestor(node, ts.isFunctionLike) !== fn) return [];
    const inner = node.asteriskToken ? anyItem(part) : within([ANY], part);
    return node.expression && inner ? { value: node.expression, part: inner } : [];
  });
}

/** `part` of what a call returns. */
export function resultOf(code: Codebase, call: Call, part: Part): Lead[] {
  if (hides(code, call)) return [];
  const leads = call.fn.asteriskToken
    ? yieldedBy(code, call.fn, part)
    : returnedBy(code, call.fn).map((value) => ({ value, part }));
  return leads.map((lead) => ({ ...lead, enters: call }));
}

/** `part` of what a callback returns: a function that the argument is, or names. */
export function resultsOf(code: Codebase, argument: ts.Node | undefined, part: Part): Lead[] {
  if (argument === undefined) return [];
  const site = bare(code, argument);
  if (isBody(code, site)) return returnedBy(code, site).map((value) => ({ value, part }));
  return bodiesOf(code, site).flatMap((fn) => resultOf(code, { fn, site }, part));
}

/** `part` of what a getter or a method of `self` gives, where the language calls it unasked. */
export function fromMember(
  code: Codebase,
  self: ts.Node,
  name: string,
  kind: 'getter' | 'method',
  part: Part,
): Lead[] {
  return membersOf(code, code.typeOf(self), name)
    .filter((fn) => code.ts.isGetAccessor(fn) === (kind === 'getter'))
    .flatMap((fn) => resultOf(code, { fn, site: self, self, args: [] }, part));
}

/** A value that is turned into text. */
export function asText(code: Codebase, value: ts.Node): Lead[] {
  return [whole(value), ...fromMember(code, value, 'toString', 'method', WHOLE)];
}
