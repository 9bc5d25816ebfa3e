import { builtinOf, isPlainObject } from './objects.js';
import { isObject } from './protocol.js';

/** The type that each kind stands for. */
export interface Kinds {
  string: string;
  integer: number;
  float: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  null: null;
  undefined: undefined;
  function: (...args: never[]) => unknown;
  array: unknown[];
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  bytes: ArrayBufferView | ArrayBufferLike;
  date: Date;
  url: URL;
  error: Error;
  object: object;
}

export type Kind = keyof Kinds;

export function kindOf(value: unknown): Kind {
  if (value === null) return 'null';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'float';
  if (!isObject(value)) return typeof value as Kind;
  const builtin = builtinOf(value);
  return builtin === undefined || builtin === 'boxed' ? 'object' : builtin;
}

/** Text and bytes have no size: a secret's length is a part of the secret. */
export function sizeOf(value: unknown): number | undefined {
  if (!isObject(value)) return undefined;
  const kind = kindOf(value);
  if (kind === 'array') return value.length as number;
  if (kind === 'map' || kind === 'set') return value.size as number;
  return isPlainObject(value) ? Object.keys(value).length : undefined;
}
