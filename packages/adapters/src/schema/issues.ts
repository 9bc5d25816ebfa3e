// An issue is made anew from a message and a path. Each validator keeps the input in other fields of
// its own, and even an issue about a harmless field can hold the whole object around it.
import { isObject } from '@blackbar/classify';
import { branchesOf, EACH_ITEM, type FieldTree, typeAt } from './field-tree.js';
import type { SchemaIssue } from './standard-schema.js';

/** Where zod, ArkType and Valibot name the check that failed, the most exact first. */
const CHECK_FIELDS = ['format', 'code', 'type'];
/** A shorter text stands in harmless messages by chance. */
const SHORTEST_QUOTE = 3;

/** The texts and numbers at the classified paths of `input`, in lower case. */
function classifiedTexts(input: unknown, root: FieldTree): string[] {
  const values = new Set<unknown>();
  const visit = (value: unknown, tree: FieldTree): void => {
    if (typeAt(tree, value) !== undefined) values.add(value);
    else if (isObject(value))
      for (const [, field, branch] of branchesOf(value, tree)) visit(field, branch);
  };
  visit(input, root);
  for (const value of values) {
    if (isObject(value) && !ArrayBuffer.isView(value))
      for (const inner of Object.values(value)) values.add(inner);
  }
  return [...values]
    .filter((value) => /^(?:string|number|bigint)$/.test(typeof value))
    .map((value) => String(value).trim().toLowerCase())
    .filter((text) => text.length >= SHORTEST_QUOTE);
}

/**
 * `path` if it leads to a classified value or to something around one, and otherwise undefined.
 * It ends before the first key inside the value, since a dictionary's keys are part of it.
 */
function classifiedPath(path: PropertyKey[], tree: FieldTree, at = 0): PropertyKey[] | undefined {
  if (at === path.length) return path;
  const key = path[at];
  const isIndex = typeof key === 'number';
  if (tree.type !== undefined && !isIndex) return path.slice(0, at);
  // An index may also be that of a list which stands for an object, or of one inside the value.
  const next = [tree.below.get(String(key)), tree.below.get(EACH_ITEM), isIndex && tree];
  for (const branch of next) {
    const found = branch && classifiedPath(path, branch, at + 1);
    if (found) return found;
  }
  return undefined;
}

/** The keys of a path, up to the first that is none. That of a map can be any value. */
function keysOf({ path = [] }: SchemaIssue): PropertyKey[] {
  const keys = Array.from(path, (step): unknown => (isObject(step) ? step.key : step));
  const end = keys.findIndex((key) => !/^(?:string|number|symbol)$/.test(typeof key));
  return keys.slice(0, end < 0 ? undefined : end) as PropertyKey[];
}

/**
 * A message about a classified value is always replaced, as it can quote a fragment or an encoding.
 * One about another field is replaced if it quotes such a value, as a comparison of two fields may.
 */
export function withoutInputs(
  issues: readonly SchemaIssue[],
  input: unknown,
  root: FieldTree,
): SchemaIssue[] {
  const texts = classifiedTexts(input, root);
  const searched = new Map<string, boolean>();
  // A long list of bad items repeats a few messages.
  const quotes = (message: string): boolean => {
    const lower = message.toLowerCase();
    if (!searched.has(lower))
      searched.set(
        lower,
        texts.some((text) => lower.includes(text)),
      );
    return searched.get(lower)!;
  };
  return Array.from(issues, (issue) => {
    const keys = keysOf(issue);
    const path = classifiedPath(keys, root);
    if (path === undefined && !quotes(issue.message)) return { message: issue.message, path: keys };
    const check = CHECK_FIELDS.map((field): unknown => Reflect.get(issue, field)).find(
      (name) =>
        typeof name === 'string' &&
        /^[a-z][a-z_]*$/i.test(name) &&
        !texts.includes(name.toLowerCase()),
    );
    return { message: check ? `Invalid input (${check})` : 'Invalid input', path: path ?? keys };
  });
}
