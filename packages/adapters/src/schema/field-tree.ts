import { isObject, requireContainerType } from '@blackbar/classify';
import type { WrappingType } from '../shared/wrap-parsed.js';

export const EACH_ITEM = '*';

/** The classified paths, one key at a time. Only a leaf has a type. */
export interface FieldTree {
  type?: WrappingType;
  readonly below: Map<string, FieldTree>;
}

export function treeOf(fields: unknown): FieldTree {
  const entries = isObject(fields) ? Object.entries(fields) : [];
  if (entries.length === 0) {
    throw new TypeError(
      'classifyFields() needs paths and their types after the schema, as in { email: Email }.',
    );
  }
  const root: FieldTree = { below: new Map() };
  for (const [path, given] of entries) {
    const what = `classifyFields(), at ${path},`;
    const type = requireContainerType(given, what) as unknown as WrappingType;
    if ('reclassify' in type.prototype) {
      throw new TypeError(
        `${what} cannot make a Sensitive, which has no data class of its own. Pass a class with @classified.`,
      );
    }
    let tree = root;
    for (const key of path.split('.')) {
      if (key === '' || (key !== EACH_ITEM && key.includes(EACH_ITEM))) {
        throw new TypeError(`${what} needs keys joined by dots, with * for each item of a list.`);
      }
      if (tree.type !== undefined) break;
      if (!tree.below.has(key)) tree.below.set(key, { below: new Map() });
      tree = tree.below.get(key)!;
    }
    if (tree.type !== undefined || tree.below.size > 0) {
      throw new TypeError(`${what} has one classified path inside another. Keep one of them.`);
    }
    tree.type = type;
  }
  return root;
}

/** Undefined for what every object inherits, such as `constructor`. */
function fieldOf(holder: object, key: string): unknown {
  const isInherited = key in Object.prototype && !Object.hasOwn(holder, key);
  return isInherited ? undefined : (holder as Record<string, unknown>)[key];
}

/** The type that `value` gets at `tree`, if any. Where a list is expected, a single value counts as its item. */
export function typeAt(tree: FieldTree, value: unknown): WrappingType | undefined {
  const items = isObject(value) ? undefined : tree.below.get(EACH_ITEM);
  return items === undefined ? tree.type : typeAt(items, value);
}

/**
 * Each value that `holder` has for a branch of `tree`, with its key and that branch. Where an object
 * is expected, each object of a list counts as it. So an item can come more than once.
 */
export function* branchesOf(
  holder: object,
  tree: FieldTree,
): Generator<[key: string | number, value: unknown, branch: FieldTree]> {
  for (const [key, branch] of tree.below) {
    if (!Array.isArray(holder) || /^\d+$/.test(key)) {
      if (key !== EACH_ITEM) yield [key, fieldOf(holder, key), branch];
    } else if (key === EACH_ITEM) {
      for (const [at, item] of holder.entries()) yield [at, item, branch];
    } else {
      const around: FieldTree = { below: new Map([[key, branch]]) };
      for (const [at, item] of holder.entries()) if (!Array.isArray(item)) yield [at, item, around];
    }
  }
}
