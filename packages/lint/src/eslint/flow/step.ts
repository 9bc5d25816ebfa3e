// The search runs backwards, from a sink towards whatever its argument was made of.
import type * as ts from 'typescript';
import type { Body } from '../../program/functions.js';

/** Any item of a list, or a field whose key is not known. A map is a list of [key, value] pairs. */
export const ANY = null;

/** What a function returns, as if it were one of its fields. */
export const RESULT = '()';

/** The names of an object's fields, as if they were one of them. They are data in a table by address. */
export const KEYS = '(keys)';

export type Key = string | typeof ANY;

/** The part of a value that reaches the sink. Logging `user.id` is no leak of `user.email`. */
export interface Part {
  readonly path: readonly Key[];
  /** Fields that are left out, where the path is empty. */
  readonly omit: readonly string[];
  /** How the value is taken apart on its way, where that passes its marks by. */
  readonly form?: 'copy' | 'json';
}

export const WHOLE: Part = { path: [], omit: [] };
export const AS_JSON: Part = { ...WHOLE, form: 'json' };

/** A longer path is cut, which keeps a loop such as `node = node.next` finite. */
const LONGEST_PATH = 4;

/** Where a raw value comes from, or one whose JSON is not its data. `what` names it in a message. */
export interface Source {
  readonly is: 'raw' | 'container' | 'record';
  readonly what: string;
  readonly node: ts.Node;
}

/** One use of a function of the project's. */
export interface Call {
  readonly fn: Body;
  readonly site: ts.Node;
  /** What `this` is. */
  readonly self?: ts.Node | undefined;
  /** None where the function is handed to another as a callback. */
  readonly args?: readonly ts.Node[];
}

/**
 * An expression to look at next or, as `target`, what was given a value: a name, a pattern, a
 * parameter, or a function for its `this`.
 */
export type Lead = ({ readonly value: ts.Node } | { readonly target: ts.Node }) & {
  readonly part: Part;
  /** The call whose function it is in. */
  readonly enters?: Call;
  /** Whether little or nothing of it may be left, as after `slice(-4)` or `settings[name]`. */
  readonly isCut?: boolean;
  /** Whether it is used as the name of a field. */
  readonly isKey?: boolean;
};

export type Step = Source | Lead;

/** Equal for equal parts. */
export function idOf(part: Part): string {
  const { path, omit, form = '' } = part;
  return path.length + omit.length === 0 ? form : JSON.stringify([path, omit, form]);
}

export function raw(what: string, node: ts.Node): Source {
  return { is: 'raw', what, node };
}

export function whole(value: ts.Node): Lead {
  return { value, part: WHOLE };
}

export function keysOf(value: ts.Node): Lead {
  return { value, part: under([KEYS], WHOLE) };
}

/** The computed name of a field, where `part` of its object shows that. */
export function asKey(value: ts.Node, part: Part | undefined): Lead[] {
  return part && (part.path.length === 0 || part.path[0] === KEYS)
    ? [{ ...whole(value), isKey: true }]
    : [];
}

export function cut(steps: readonly Step[]): Step[] {
  return steps.map((step) => ({ ...step, isCut: true }));
}

/** `part` of what is under `keys`, as a part of the object that holds it. */
export function under(keys: readonly Key[], part: Part): Part {
  return { path: [...keys, ...part.path].slice(0, LONGEST_PATH), omit: [] };
}

/** How much of `part` lies in what is under `keys`, if any. */
export function within(keys: readonly Key[], part: Part): Part | undefined {
  const { path, omit } = part;
  if (keys.length === 0) return part;
  if (path.length === 0) {
    if (omit.some((key) => key === keys[0])) return undefined;
    return part.form === 'json' ? AS_JSON : WHOLE;
  }
  const meets = keys.every((key, at) =>
    key === ANY ? path[at] !== KEYS : (path[at] ?? key) === key,
  );
  return meets ? { path: path.slice(keys.length), omit: [] } : undefined;
}

/** `part` of each item, where items may have moved. */
export function anyItem(part: Part): Part {
  return { path: [ANY, ...part.path.slice(1)], omit: [] };
}

/** What is left of `part` once the field `key` is replaced or removed, if any. */
export function without(key: Key, part: Part): Part | undefined {
  if (key === ANY || part.omit.includes(key)) return part;
  if (part.path.length === 0) return { ...part, omit: [...part.omit, key].sort() };
  return part.path[0] === key ? undefined : part;
}
