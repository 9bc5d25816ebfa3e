import type * as ts from 'typescript';
import type { Codebase } from '../../program/marks.js';
import { isMarked } from './fields.js';
import { ANY, anyItem, asKey, type Lead, type Part, type Step, within, without } from './step.js';
import { type Invocation, keyOf } from './syntax.js';

/** The fields of `value`, copied into a plain object. */
export function copied(value: ts.Node, part: Part): Lead {
  return { value, part: { ...part, form: 'copy' } };
}

export function fromObject(code: Codebase, node: ts.ObjectLiteralExpression, part: Part): Step[] {
  const { ts } = code;
  const steps: Step[] = [];
  let left: Part | undefined = part;
  // A later field replaces an earlier one: `{ ...order, email: token }`.
  for (const property of node.properties.toReversed()) {
    if (left === undefined) break;
    if (ts.isSpreadAssignment(property)) {
      steps.push(copied(property.expression, left));
      continue;
    }
    const { name } = property;
    const key = keyOf(code, name);
    const inner = within([key], left);
    const value = ts.isPropertyAssignment(property) ? property.initializer : name;
    if (inner !== undefined && !ts.isFunctionLike(property)) steps.push({ value, part: inner });
    if (ts.isComputedPropertyName(name)) steps.push(...asKey(name.expression, left));
    left = without(key, left);
  }
  return steps;
}

export function fromList({ ts }: Codebase, items: readonly ts.Node[], part: Part): Lead[] {
  const hasSpread = items.some(ts.isSpreadElement);
  return items.flatMap((value, at) => {
    if (ts.isSpreadElement(value)) return { value, part: anyItem(part) };
    const inner = within([hasSpread ? ANY : String(at)], part);
    return inner === undefined ? [] : { value, part: inner };
  });
}

/** What `Object.assign` copies, less what lands in a marked field of its target. */
export function assigned(code: Codebase, call: Invocation, part: Part): Step[] {
  const [target, ...sources] = call.arguments ?? [];
  if (target === undefined) return [];
  const type = code.typeOf(target);
  let left: Part | undefined = part;
  for (const { name } of type.getProperties()) {
    if (left !== undefined && isMarked(code, type, name)) left = without(name, left);
  }
  return sources.flatMap((source) => (left === undefined ? [] : copied(source, left)));
}
