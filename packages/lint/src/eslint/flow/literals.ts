import type { TSESTree } from '@typescript-eslint/utils';
import type { TypedFile } from '../typed-file.js';
import { copiedFields, isMarked, keyOf } from './fields.js';
import { ANY, anyItem, type Part, type Step, whole, within, without } from './step.js';

/** The fields of `value`, copied into a plain object. */
export function copied(file: TypedFile, value: TSESTree.Node, part: Part): Step[] {
  return [...copiedFields(file, value, file.typeOf(value), part), { value, part }];
}

export function fromObject(file: TypedFile, node: TSESTree.ObjectExpression, part: Part): Step[] {
  const steps: Step[] = [];
  let left: Part | undefined = part;
  // A later field replaces an earlier one: `{ ...order, email: token }`.
  for (const property of node.properties.toReversed()) {
    if (left === undefined) break;
    if (property.type === 'SpreadElement') {
      steps.push(...copied(file, property.argument, left));
      continue;
    }
    const key = keyOf(file, property);
    const inner = within([key], left);
    if (inner !== undefined) steps.push({ value: property.value, part: inner });
    if (property.computed && left.path.length === 0) steps.push(whole(property.key));
    left = without(key, left);
  }
  return steps;
}

export function fromList(items: readonly (TSESTree.Node | null)[], part: Part): Step[] {
  const hasSpread = items.some((item) => item?.type === 'SpreadElement');
  return items.flatMap((item, at) => {
    if (item?.type === 'SpreadElement') return { value: item.argument, part: anyItem(part) };
    const inner = within([hasSpread ? ANY : String(at)], part);
    return item === null || inner === undefined ? [] : { value: item, part: inner };
  });
}

/** What `Object.assign` copies, less what lands in a marked field of its target. */
export function assigned(
  file: TypedFile,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  part: Part,
): Step[] {
  const [target, ...sources] = call.arguments;
  if (target === undefined) return [];
  const type = file.typeOf(target);
  let left: Part | undefined = part;
  for (const { name } of type.getProperties()) {
    if (left !== undefined && isMarked(file, type, name)) left = without(name, left);
  }
  return sources.flatMap((source) => (left === undefined ? [] : copied(file, source, left)));
}
