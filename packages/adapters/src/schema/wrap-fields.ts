import { isContainer, isObject } from '@blackbar/classify';
import { wrapParsed } from '../shared/wrap-parsed.js';
import { branchesOf, EACH_ITEM, type FieldTree, typeAt } from './field-tree.js';
import type { SchemaIssue, SchemaResult } from './standard-schema.js';

/** A validator may give back its input, or parts of it, so nothing is written in place. */
function copyWith(holder: object, changes: ReadonlyMap<string, unknown>): object {
  if (Array.isArray(holder)) return holder.map((item, at) => changes.get(String(at)) ?? item);
  const changed = [...changes].map(([key, value]) => [
    key,
    { value, enumerable: true, writable: true, configurable: true },
  ]);
  return Object.create(Object.getPrototypeOf(holder), {
    ...Object.getOwnPropertyDescriptors(holder),
    ...Object.fromEntries(changed),
  });
}

/** A validator's output with its containers, or the issues of the values that could not be wrapped. */
export function wrapFields(output: unknown, root: FieldTree): SchemaResult<unknown> {
  const issues: SchemaIssue[] = [];
  const visit = (value: unknown, tree: FieldTree, path: PropertyKey[]): unknown => {
    const type = typeAt(tree, value);
    if (type !== undefined) {
      const result = wrapParsed(value, type);
      if ('value' in result) return result.value;
      issues.push({ message: result.refusal, path });
      return value;
    }
    if (!isObject(value) || isContainer(value)) return value;
    // A set or a dictionary would otherwise pass with its values raw.
    if (tree.below.size === 1 && tree.below.has(EACH_ITEM) && !Array.isArray(value)) {
      issues.push({ message: 'Expected a list, as a classified path has * here.', path });
    }
    const changes = new Map<string, unknown>();
    for (const [key, field, branch] of branchesOf(value, tree)) {
      const wrapped = visit(changes.get(String(key)) ?? field, branch, [...path, key]);
      if (!Object.is(wrapped, field)) changes.set(String(key), wrapped);
    }
    return changes.size === 0 ? value : copyWith(value, changes);
  };
  const value = visit(output, root, []);
  return issues.length === 0 ? { value } : { issues };
}
