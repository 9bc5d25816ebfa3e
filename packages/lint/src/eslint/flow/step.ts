// The search runs backwards, from a sink towards whatever its argument was made of.
import type { TSESTree } from '@typescript-eslint/utils';

/** Any item of a list, or a field whose key is not known. A map is a list of [key, value] pairs. */
export const ANY = null;

export type Key = string | typeof ANY;

/** The part of a value that reaches the sink. Logging `user.id` is no leak of `user.email`. */
export interface Part {
  readonly path: readonly Key[];
  /** Fields that are left out, where the path is empty. */
  readonly omit: readonly string[];
}

export const WHOLE: Part = { path: [], omit: [] };

/** A longer path is cut, which keeps a loop such as `node = node.next` finite. */
const LONGEST_PATH = 4;

/** Where a raw value comes from. `raw` completes "…, from". */
export interface Source {
  readonly raw: string;
  readonly node: TSESTree.Node;
}

/** An expression to look at next or, as `target`, a pattern or parameter that was given a value. */
export type Lead =
  | { readonly value: TSESTree.Node; readonly part: Part }
  | { readonly target: TSESTree.Node; readonly part: Part };

export type Step = Source | Lead;

export function whole(value: TSESTree.Node): Step {
  return { value: value.type === 'SpreadElement' ? value.argument : value, part: WHOLE };
}

/** `part` of what is under `keys`, as a part of the object that holds it. */
export function under(keys: readonly Key[], part: Part): Part {
  return { path: [...keys, ...part.path].slice(0, LONGEST_PATH), omit: [] };
}

/** How much of `part` lies in what is under `keys`, if any. */
export function within(keys: readonly Key[], part: Part): Part | undefined {
  const { path, omit } = part;
  if (keys.length === 0) return part;
  if (path.length === 0) return omit.some((key) => key === keys[0]) ? undefined : WHOLE;
  const meets = keys.every((key, at) => key === ANY || (path[at] ?? key) === key);
  return meets ? { path: path.slice(keys.length), omit: [] } : undefined;
}

/** `part` of each item, where items may have moved. */
export function anyItem(part: Part): Part {
  return { path: [ANY, ...part.path.slice(1)], omit: [] };
}

/** What is left of `part` once the field `key` is replaced or removed, if any. */
export function without(key: Key, part: Part): Part | undefined {
  if (key === ANY || part.omit.includes(key)) return part;
  if (part.path.length === 0) return { path: [], omit: [...part.omit, key].sort() };
  return part.path[0] === key ? undefined : part;
}
